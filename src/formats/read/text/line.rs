//! One line of input.

use super::bare::{Bare, error_value};
use super::lookalike::{FOREIGN, fold};
use crate::formats::ReadError;
use std::{cell::OnceCell, ops::Range};

/// A line folded to ASCII, so that it can be cut anywhere. It remembers enough of the original to
/// say where a fault is.
pub struct Line {
    pub text: String,
    /// From 1.
    pub number: usize,
    /// The characters before this piece, if the line is so long that it comes in pieces.
    indent: usize,
    folds: Vec<Fold>,
    bare: OnceCell<Bare>,
}

/// A character that was not ASCII, with the offset in the text and the column just past it.
struct Fold {
    original: char,
    start: usize,
    end: usize,
    column: usize,
}

/// What a line is to a grid that it stands in.
#[derive(Clone, Copy, PartialEq)]
pub enum LineKind {
    Blank,
    Comment,
    /// A horizontal part of a frame, unless it is a row of blanks written as dashes or stars.
    Rule,
    Content,
}

impl Line {
    pub fn new(original: &str, number: usize, indent: usize) -> Self {
        let (mut text, mut folds) = (String::with_capacity(original.len()), Vec::new());
        // Without an early exit this loop is vectorised.
        if original.bytes().fold(true, |plain, byte| plain & matches!(byte, b' '..=b'~')) {
            text.push_str(original);
        } else {
            for (original, column) in original.chars().zip(1..) {
                let (ascii, count) = fold(original);
                text.extend(std::iter::repeat_n(char::from(ascii), count));
                if !original.is_ascii() || count != 1 || ascii == FOREIGN {
                    folds.push(Fold {
                        original,
                        start: text.len() - count,
                        end: text.len(),
                        column,
                    });
                }
            }
        }
        Self { text, number, indent, folds, bare: OnceCell::new() }
    }

    /// The text with spaces in place of labels, comments, brackets, quotes and markup.
    pub fn bare(&self) -> &str {
        &self.stripped().text
    }

    /// Whether the line starts with a label such as `puzzle =`.
    pub fn is_labelled(&self) -> bool {
        self.stripped().is_labelled
    }

    fn stripped(&self) -> &Bare {
        self.bare.get_or_init(|| Bare::of(&self.text))
    }

    pub fn is_comment(&self) -> bool {
        let text = self.text.trim_start();
        let is_link = text.starts_with("#p=");
        !is_link
            && error_value(text).is_none()
            && (text.starts_with(['#', '%']) || text.starts_with("//"))
    }

    pub fn kind(&self) -> LineKind {
        if self.is_comment() {
            return LineKind::Comment;
        }
        let bare = self.bare();
        if bare.bytes().all(|byte| byte == b' ') {
            LineKind::Blank
        } else if bare.bytes().any(|byte| byte.is_ascii_alphanumeric())
            || self.text.contains('#') && bare.contains('~')
        {
            LineKind::Content
        } else if bare.contains(['-', '=', '+', '_', '*', '~']) {
            LineKind::Rule
        } else {
            LineKind::Content
        }
    }

    /// The line without the signs that make it a comment.
    pub fn uncommented(&self) -> Self {
        let start =
            self.text.len() - self.text.trim_start().trim_start_matches(['#', '%', '/', '!']).len();
        Self::new(&self.original(start..self.text.len()), self.number, self.column(start) - 1)
    }

    /// Whether the character at this offset stands for one that was not ASCII.
    pub fn is_folded(&self, offset: usize) -> bool {
        self.folds
            .get(self.folds.partition_point(|fold| fold.end <= offset))
            .is_some_and(|fold| fold.start <= offset)
    }

    /// A part of the line as it was written.
    pub fn original(&self, range: Range<usize>) -> String {
        let (mut text, mut at) = (String::new(), range.start);
        let folds = &self.folds[self.folds.partition_point(|fold| fold.start < range.start)..];
        for fold in folds
            .iter()
            .take_while(|fold| fold.end <= range.end)
            .filter(|fold| fold.start < fold.end)
        {
            text += &self.text[at..fold.start];
            text.push(fold.original);
            at = fold.end;
        }
        text + &self.text[at..range.end]
    }

    /// The column of an offset of the text, in characters from 1.
    pub fn column(&self, offset: usize) -> usize {
        let before = &self.folds[..self.folds.partition_point(|fold| fold.end <= offset)];
        self.indent + 1 + before.last().map_or(offset, |fold| fold.column + offset - fold.end)
    }

    /// A fault at this offset of the text.
    pub fn error(&self, offset: usize, cause: impl Into<String>) -> ReadError {
        ReadError::at(self.number, self.column(offset), cause)
    }

    /// A short part of the text in quotes, for a message.
    pub fn quote(&self, range: Range<usize>) -> String {
        const LONGEST: usize = 24;
        let character = |offset: usize| match self.text.as_bytes()[offset] {
            FOREIGN => self.folds[self.folds.partition_point(|fold| fold.end <= offset)].original,
            byte => byte.into(),
        };
        let printable = |c: char| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c };
        let rest = if range.len() > LONGEST { "…" } else { "" };
        let text: String = range.take(LONGEST).map(character).map(printable).collect();
        format!("\"{text}{rest}\"")
    }
}
