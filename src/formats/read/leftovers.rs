//! Lines that hold no puzzle: which are bad rows of a list, and what to say if there is nothing
//! else.

use super::cells::{Split, count_error};
use super::context::Context;
use super::finders::{self, ONE_LINE, inline};
use super::text::{Kind, Line};
use crate::formats::{Entry, ReadError};

#[derive(Default)]
pub struct Leftovers {
    has_found: bool,
    has_text: bool,
    has_remarks: bool,
    /// Whether text has stood above a puzzle, so that text between puzzles is more of the same.
    has_titles: bool,
    /// The cells of the puzzle just above, if it was one line.
    list: Option<usize>,
    /// The best account so far of a text without a puzzle.
    last_resort: Option<Result<Entry, ReadError>>,
}

impl Leftovers {
    pub fn pass_find(&mut self, result: &Result<Entry, ReadError>) {
        self.has_titles |= self.has_text && !self.has_found;
        self.has_found = true;
        if let Ok(entry) = result {
            self.list = (entry.form == ONE_LINE).then(|| entry.grid.cells().len());
        }
    }

    /// Whether the line above was a 4×4 or 5×5 of a list.
    pub fn is_in_list(&self) -> bool {
        self.list.is_some_and(|cells| cells <= 25)
    }

    /// A comment or a blank line is a puzzle only in a text that has no other.
    pub fn pass_idle(&mut self, line: &Line, context: &Context) {
        if line.text.trim().is_empty() {
            self.list = None;
        }
        if self.has_found || matches!(self.last_resort, Some(Ok(_))) {
            return;
        }
        self.has_remarks |= !line.text.trim().is_empty();
        let hits = inline::find(std::slice::from_ref(line), 0, context).hits;
        let commented = hits.into_iter().find_map(|hit| hit.result.ok());
        let commented = commented.map(|entry| entry.noting("It stands in a comment."));
        if let Some(entry) =
            commented.or_else(|| finders::spaced(line, 0..line.text.len(), context))
        {
            self.last_resort = Some(Ok(entry));
        }
    }

    /// The fault of the first line, if it stands in a list where a puzzle should.
    pub fn bad_row(&mut self, lines: &[Line], context: &Context) -> Option<ReadError> {
        let (line, text) = (&lines[0], lines[0].text.trim());
        let start = line.text.len() - line.text.trim_start().len();
        let is_puzzle = |lines: &[Line]| !inline::find(lines, 0, context).hits.is_empty();
        let precedes_puzzle = || lines.get(1..2).is_some_and(is_puzzle);
        let error = broken_cells(line, context);
        // Beside one-line puzzles, a run of cells is one too, unless it is a count or a number.
        let is_long = text.len() > 4 && !text.contains([' ', '-', ':', '/']);
        if error.is_some()
            && is_long
            && (self.list.is_some() || text.len() > 12 && precedes_puzzle())
        {
            return error;
        }
        let is_markup = text.contains(['<', '{', '}', '[', ']', '"', '`']) || text.ends_with(':');
        let is_title = self.has_titles
            || is_markup
            || line.kind() == Kind::Rule
            || !text.contains(char::is_alphanumeric);
        if self.list.take().is_some() && !is_title && precedes_puzzle() {
            let cause = format!("{} is not a puzzle", line.quote(start..start + text.len()));
            return Some(line.error(start, cause));
        }
        self.has_text |= !text.is_empty();
        if self.last_resort.is_none() {
            let cause =
                "no puzzle found: this link does not carry one; open it and copy the puzzle";
            let link = line.text.find("http").filter(|_| text.starts_with("http"));
            self.last_resort = error.or(link.map(|at| line.error(at, cause))).map(Err);
        }
        None
    }

    /// The one item of a text in which nothing was found.
    pub fn last_resort(&mut self) -> Option<Result<Entry, ReadError>> {
        let cause = match self.has_text || self.has_remarks {
            true => "no puzzle found: expected its cells as a line, a grid, a table or an array",
            false => "no puzzle found: the text is empty",
        };
        (!self.has_found).then(|| self.last_resort.take().unwrap_or(Err(ReadError::new(cause))))
    }
}

/// What is wrong with a line that is nothing but cells.
fn broken_cells(line: &Line, context: &Context) -> Option<ReadError> {
    let cells = Split::Characters.row(line).filter(|_| line.kind() == Kind::Content)?;
    let plain =
        cells.iter().filter(|cell| cell.is_placeholder() || cell.number().is_some()).count();
    if plain * 10 < cells.len() * 9 || line.is_labelled() {
        return None;
    }
    if super::cells::side(cells.len()).is_some() {
        return context.entry(&cells, None, ONE_LINE).err();
    }
    let largest = cells.iter().filter_map(|cell| cell.number()).max().unwrap_or(0);
    Some(cells[0].error(count_error(cells.len(), largest)))
}
