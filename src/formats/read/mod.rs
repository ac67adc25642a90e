//! Text to puzzles, without anyone naming a format.
//!
//! `text` makes lines of bytes, and `cells` cuts lines into cells. `scan` asks the `finders` what
//! starts at each line, and `join` gives each puzzle the solution and marks that follow it.

mod text;

mod cells;

mod context;

mod finders;

mod join;
mod leftovers;
mod scan;
mod table;

use super::{Entry, ReadError};
use crate::puzzle::{Shape, Symbols};
use join::Joined;
use scan::Scanner;
use std::io::Read;

/// What the user has said about a text.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    /// The boxes of every puzzle. Without it, each gets the usual boxes of its size.
    pub shape: Option<Shape>,
}

/// The puzzles of a stream, one by one. There is always at least one item.
pub fn read<R: Read>(
    source: R,
    options: &ReadOptions,
) -> impl Iterator<Item = Result<Entry, ReadError>> + use<R> {
    Joined::new(Scanner::new(source, options))
}

/// What [`read`] makes of a text that is one plain line and nothing else. It needs none of the other
/// readers, so the page can hold it.
pub fn read_plain(text: &str) -> Option<Entry> {
    let line =
        Some(text.trim_end_matches(['\r', '\n'])).filter(|line| line.len() > Shape::MAX_SIZE)?;
    Some(Entry::new(finders::plain(line, None)?, Symbols::Standard, 1, finders::ONE_LINE))
}

/// The puzzles of a text.
pub fn read_text<'a>(
    text: &'a str,
    options: &ReadOptions,
) -> impl Iterator<Item = Result<Entry, ReadError>> + use<'a> {
    read(text.as_bytes(), options)
}
