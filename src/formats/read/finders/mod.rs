//! The general readers. Each looks for one arrangement of cells at the start of the lines ahead.

mod array;
mod columns;
mod headings;
pub mod inline;
mod link;
mod margins;
mod rows;
mod run;
mod syntax;
mod triples;
mod word;

use super::cells::Split;
use super::{context::Context, text::Line};
use crate::formats::{Entry, ReadError};

pub use columns::lost_blanks;
pub use run::{short_line, spaced};
pub use word::plain;

/// The form of a puzzle that is one run of characters.
pub const ONE_LINE: &str = "one line";

/// What a finder made of the lines ahead.
pub struct Attempt {
    pub result: Result<Entry, ReadError>,
    /// How many lines it takes, at least 1.
    pub lines: usize,
    /// How many cells bear it out. If every finder fails, the heaviest says why.
    pub weight: usize,
}

/// The puzzle that starts on the first line and fills whole lines, or the best account of what is
/// wrong with it, or `None` if nothing there looks like a puzzle.
pub fn block(lines: &[Line], context: &Context) -> Option<Attempt> {
    let grids = Split::ALL.into_iter().filter_map(|split| rows::find(lines, split, context));
    let others = [columns::find, triples::find, run::find];
    let mut best: Option<Attempt> = None;
    for attempt in grids.chain(others.into_iter().filter_map(|find| find(lines, context))) {
        if attempt.result.is_ok() {
            return Some(attempt);
        }
        best = best.filter(|best| best.weight >= attempt.weight).or(Some(attempt));
    }
    best
}
