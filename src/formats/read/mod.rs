//! Text to puzzles, without anyone naming a format.
//!
//! `README.md` in this folder says how the parts fit together.

mod attempt;
mod cells;
mod clues;
mod context;
mod documents;
mod evidence;
mod finders;
mod found;
mod genre;
mod harvest;
mod join;
mod leftovers;
mod model;
mod order;
mod pace;
mod scan;
mod search;
mod sites;
mod table;
mod text;
mod variants;
mod walk;

use super::{Entry, ReadError};
use crate::puzzle::Shape;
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
    Joined::new(Scanner::new(documents::Unzipped::new(source), options))
}

/// What [`read`] makes of a text that is one plain line and nothing else. It needs none of the other
/// readers, so the page can hold it.
pub fn read_plain(text: &str) -> Option<Entry> {
    finders::plain_line(text.trim_end_matches(['\r', '\n']), 1, None, false)
}

/// The puzzles of a text.
pub fn read_text<'a>(
    text: &'a str,
    options: &ReadOptions,
) -> impl Iterator<Item = Result<Entry, ReadError>> + use<'a> {
    read(text.as_bytes(), options)
}
