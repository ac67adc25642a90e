//! The ways to cut a line into cells. The finders try each and keep what makes a square.

use super::{Cell, Value};
use crate::formats::read::text::Line;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Split {
    /// Cells stand apart, as in `5 3 . | 10`.
    Words,
    /// Every character is a cell, as in `53.|.7.`.
    Characters,
    /// A delimiter ends each cell, which may be empty, as in `5,3,,`.
    Fields(u8),
    /// As fields, with a bar before the first too, as in Markdown.
    Framed,
}

fn is_separator(byte: u8) -> bool {
    b" \t,;:|!&/+=".contains(&byte)
}

/// The runs between separators.
fn words(text: &str, range: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut at = range.start;
    // numpy saves 5 as `5.000e+00`.
    let has_exponents = text[range.clone()].contains("0e+0");
    let parts = move |&byte: &u8| is_separator(byte) && !(has_exponents && byte == b'+');
    text.as_bytes()[range].split(parts).filter_map(move |word| {
        let start = at;
        at += word.len() + 1;
        (!word.is_empty()).then(|| start..start + word.len())
    })
}

impl Split {
    pub const ALL: [Self; 8] = [
        Self::Words,
        Self::Characters,
        Self::Fields(b'\t'),
        Self::Fields(b','),
        Self::Fields(b';'),
        Self::Fields(b'&'),
        Self::Framed,
        Self::Fields(b'|'),
    ];

    /// The cells of a line, unless it reads as prose. A remark may follow them.
    pub fn row(self, line: &Line) -> Option<Vec<Cell<'_>>> {
        let text = line.bare();
        let plausible = |end: usize| {
            let cells = self.cells(line, text, 0..end);
            (!cells.is_empty() && aliens(&cells) <= (cells.len() + 2) / 8).then_some(cells)
        };
        plausible(text.len()).or_else(|| {
            let is_remark = |word: &Range<usize>| {
                let word = &text[word.clone()];
                word.starts_with(char::is_alphabetic) && Value::of(word) == Value::Other
            };
            let remark = words(text, 0..text.len()).find(is_remark)?;
            plausible(remark.start).filter(|cells| cells.len() >= 4)
        })
    }

    /// The cells in `range` of `text`, which is the line as it is or bare.
    pub fn cells<'a>(self, line: &'a Line, text: &str, range: Range<usize>) -> Vec<Cell<'a>> {
        let cell = |range| Cell::reading(line, text, range);
        // A grid whose line breaks were lost still has its rules, among its cells.
        let has_rules = text[range.clone()].contains("--") && text.contains(['.', '0']);
        let is_rule = |word: &Range<usize>| {
            has_rules && word.len() > 2 && text[word.clone()].bytes().all(|byte| byte == b'-')
        };
        let words = words(text, range.clone()).filter(|word| !is_rule(word));
        match self {
            Self::Words => words.map(cell).collect(),
            Self::Characters => words.flatten().map(|at| cell(at..at + 1)).collect(),
            Self::Fields(delimiter) => fields(text, range, delimiter.into()).map(cell).collect(),
            Self::Framed => {
                fields(text, within_bars(text).unwrap_or(0..0), '|').map(cell).collect()
            }
        }
    }
}

/// LaTeX's sudoku package ends a row with a dot.
fn within_bars(text: &str) -> Option<Range<usize>> {
    let (first, last) = (text.find('|')?, text.rfind('|')?);
    let is_framed = text[..first].trim().is_empty() && matches!(text[last + 1..].trim(), "" | ".");
    (is_framed && first < last).then_some(first + 1..last)
}

fn fields(text: &str, range: Range<usize>, delimiter: char) -> impl Iterator<Item = Range<usize>> {
    let (mut at, inner) = (range.start, &text[range]);
    let has_fields = inner.contains(delimiter);
    inner.split(delimiter).filter(move |_| has_fields).map(move |field| {
        let start = at + field.len() - field.trim_start().len();
        at += field.len() + 1;
        start..start + field.trim().len()
    })
}

/// How many cells of a row could not be in any grid of its width. A typing slip makes one; prose
/// makes many, as its letters repeat, change case and run to the end of the alphabet.
pub fn aliens(row: &[Cell]) -> usize {
    let has_digits = row.iter().any(|cell| matches!(cell.value, Value::Number(1..)));
    let last_letter = if has_digits && row.len() <= 9 { 0 } else { row.len() };
    let is_one_row = row.len() <= 27;
    let is_name =
        |cell: &&Cell| cell.value == Value::Other && cell.text().starts_with(['c', 'C', 'V', 'x']);
    let is_heading = row.len() <= 12 && row.iter().filter(is_name).count() * 2 > row.len();
    let (mut seen, mut case) = (0u32, None);
    let is_alien = |cell: &&Cell| match cell.value {
        Value::X => false,
        Value::Letter(letter) => {
            let is_repeated = is_one_row && seen & 1 << letter != 0;
            seen |= 1 << letter;
            let is_upper = cell.text().starts_with(char::is_uppercase);
            is_repeated
                || usize::from(letter) > last_letter
                || *case.get_or_insert(is_upper) != is_upper
        }
        Value::Other => is_heading || !super::marks::may_be_marks(cell.text(), row.len()),
        _ => false,
    };
    row.iter().filter(is_alien).count()
}
