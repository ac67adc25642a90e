//! Lines that hold no puzzle: which are bad rows of a list, and what to say if there is nothing
//! else.

use super::cells::{Split, count_error, side};
use super::context::Context;
use super::finders::{ONE_LINE, inline};
use super::found::Found;
use super::text::{Line, LineKind};
use super::{evidence::Setting, genre};
use crate::formats::{Entry, ReadError};

/// How many lines of other text may come with each puzzle of a plain list.
const TITLE_LINES: usize = 3;
/// A text with no more other lines than this is about its one grid.
const SHORT_TEXT: usize = 8;

#[derive(Default)]
pub struct Leftovers {
    finds: usize,
    /// The lines that no puzzle accounts for, and those of them that are numbers or words.
    strange_lines: usize,
    number_lines: usize,
    word_lines: usize,
    has_remarks: bool,
    /// Whether the line above is numbers that made no puzzle.
    pub is_amid_numbers: bool,
    /// Whether text has stood above a puzzle, so that text between puzzles is more of the same.
    has_titles: bool,
    /// The cells of the puzzle just above, if it was one line.
    list: Option<usize>,
    genre: Option<&'static str>,
    /// The best account so far of a text without a puzzle, and how many lines it takes.
    last_resort: Option<(Result<Entry, ReadError>, usize)>,
    /// The puzzles of the first comment that has any.
    pub commented: Vec<Found>,
}

impl Leftovers {
    pub fn pass_find(&mut self, result: &Result<Entry, ReadError>) {
        self.has_titles |= self.strange_lines > 0 && self.finds == 0;
        self.finds += 1;
        self.is_amid_numbers = false;
        if let Ok(entry) = result {
            self.list = (entry.form == ONE_LINE).then(|| entry.grid.cells().len());
        }
    }

    /// Takes note of lines that hold no puzzle.
    pub fn pass_text(&mut self, lines: &[Line]) {
        self.strange_lines += lines.len();
        let words = lines.iter().filter(|line| line.text.contains(char::is_alphabetic)).count();
        self.word_lines += words;
        self.number_lines += lines.len() - words;
        self.genre = self.genre.or_else(|| genre::of(&lines[0]));
        let is_numbers =
            |text: &str| !text.contains(char::is_alphabetic) && text.contains(char::is_numeric);
        self.is_amid_numbers = lines.last().is_some_and(|line| is_numbers(&line.text));
    }

    /// Takes note of a reading that was not taken.
    pub fn pass_reading(&mut self, setting: Setting) {
        self.strange_lines += setting.lines;
        self.is_amid_numbers = setting.is_bare;
    }

    /// Takes note of a blank line or a comment.
    pub fn pass_idle(&mut self, line: &Line) {
        self.is_amid_numbers = false;
        match line.text.trim().is_empty() {
            true => self.end_list(),
            false => self.has_remarks = true,
        }
    }

    pub fn pass_document(&mut self, genre: &'static str) {
        self.genre = self.genre.or(Some(genre).filter(|&genre| genre != "text"));
        self.has_remarks = true;
    }

    /// Keeps a doubtful reading, in case nothing better comes.
    pub fn hold(&mut self, result: Result<Entry, ReadError>, lines: usize) {
        self.last_resort.get_or_insert((result, lines));
    }

    /// Gives the one thing to say of the text, if nothing is found in it.
    pub fn refuse(&mut self, error: ReadError) {
        self.last_resort = Some((Err(error), usize::MAX));
    }

    /// From now on, only a reading that speaks for itself counts.
    pub fn be_wary(&mut self) {
        self.strange_lines += 1 << 20;
    }

    pub fn end_list(&mut self) {
        self.list = None;
    }

    pub fn has_found(&self) -> bool {
        self.finds > 0
    }

    /// Whether the text so far is puzzles with no more than their titles.
    pub fn is_quiet(&self) -> bool {
        self.strange_lines <= TITLE_LINES * (self.finds + 1)
    }

    /// The cells of the line above, if it was a puzzle.
    pub fn list(&self) -> Option<usize> {
        self.list
    }

    /// The fault of the first line, if it stands in a list where a puzzle should.
    pub fn bad_row(&mut self, lines: &[Line], context: &Context) -> Option<ReadError> {
        let (line, text) = (&lines[0], lines[0].text.trim());
        let start = line.text.len() - line.text.trim_start().len();
        let is_puzzle = |lines: &[Line]| {
            inline::find(lines, 0, context).hits.iter().any(|hit| hit.length.is_some())
        };
        let precedes_puzzle = || self.is_quiet() && lines.get(1..2).is_some_and(is_puzzle);
        let error = broken_cells(line, context);
        // Beside one-line puzzles, a run of cells is one too, unless it is a count or a number.
        let is_long = text.len() > 4 && !text.contains([' ', '-', ':', '/']);
        if error.is_some()
            && is_long
            && (self.list.is_some() || text.len() > 12 && precedes_puzzle())
        {
            return error;
        }
        let is_markup = text.contains(['<', '{', '}', '[', ']', '"', '`', '(', ')', '='])
            || text.ends_with([':', ';']);
        let is_title = self.has_titles
            || is_markup
            || line.kind() == LineKind::Rule
            || !text.contains(char::is_alphanumeric);
        let is_bad = self.list.is_some() && !is_title && precedes_puzzle();
        self.list = None;
        if is_bad {
            let cause = format!("{} is not a puzzle", line.quote(start..start + text.len()));
            return Some(line.error(start, cause));
        }
        if self.last_resort.is_none() {
            let cause =
                "no puzzle found: this link does not carry one; open it and copy the puzzle";
            let link = line.text.find("http").filter(|_| text.starts_with("http"));
            self.last_resort = error.or(link.map(|at| line.error(at, cause))).map(|e| (Err(e), 1));
        }
        None
    }

    /// The held reading, if the text is about nothing else.
    pub fn last_resort(&mut self) -> Option<Result<Entry, ReadError>> {
        let is_about_it = |(result, lines): &(Result<Entry, ReadError>, usize)| {
            let others = self.strange_lines.saturating_sub(*lines);
            let most = if *lines == 0 { 0 } else { SHORT_TEXT };
            others <= most && (result.is_err() || self.number_lines < 3)
        };
        self.last_resort.take().filter(is_about_it).map(|(result, _)| result)
    }

    /// What to say of a text in which nothing was found.
    pub fn nothing_found(&self) -> ReadError {
        const EXPECTED: &str = "expected its cells as a line, a grid, a table or an array, or a \
            list of its clues";
        let is_numbers =
            self.strange_lines > SHORT_TEXT && self.word_lines * 2 < self.strange_lines;
        ReadError::new(match self.genre.or(is_numbers.then_some("table of numbers")) {
            Some(genre) => format!("no puzzle found in this {genre}: {EXPECTED}"),
            None if self.strange_lines == 0 && !self.has_remarks => {
                "no puzzle found: the text is empty".into()
            }
            None => format!("no puzzle found in this text: {EXPECTED}"),
        })
    }
}

/// What is wrong with a line that is nothing but cells.
fn broken_cells(line: &Line, context: &Context) -> Option<ReadError> {
    let cells = Split::Characters.row(line).filter(|_| line.kind() == LineKind::Content)?;
    let plain =
        cells.iter().filter(|cell| cell.is_placeholder() || cell.number().is_some()).count();
    if plain * 10 < cells.len() * 9 || line.is_labelled() {
        return None;
    }
    if side(cells.len()).is_some() {
        return context.entry(&cells, None, ONE_LINE).err();
    }
    let largest = cells.iter().filter_map(|cell| cell.number()).max().unwrap_or(0);
    Some(cells[0].error(count_error(cells.len(), largest)))
}
