//! Text to puzzles.

use super::{Entry, ReadError};
use crate::puzzle::{Grid, Shape, Symbols};
use std::io::{BufRead, BufReader, Read};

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
    let shape = options.shape;
    let mut lines = BufReader::new(source).lines().map_while(Result::ok).zip(1..);
    let mut is_first = true;
    std::iter::from_fn(move || {
        let empty = std::mem::take(&mut is_first).then(|| Err(ReadError::new("no puzzle found")));
        let mut cells = String::new();
        let mut start = None;
        for (text, line) in lines.by_ref().filter(|(text, _)| !text.starts_with("quizzes")) {
            let mut fields = text.split([',', ':']);
            let first = fields.next().unwrap_or_default();
            cells.extend(first.chars().filter(|c| c.is_ascii_alphanumeric() || *c == '.'));
            let start = *start.get_or_insert(line);
            if let Ok(grid) = Grid::from_line(&cells, shape)
                && (start == line || cells.len() == 81)
            {
                let solution = fields.find_map(|f| Grid::from_line(f, Some(grid.shape())).ok());
                let entry = Entry::new(grid, Symbols::Standard, start, "one line");
                return Some(Ok(Entry { solution, ..entry }));
            }
            if cells.len() > 72 {
                break;
            }
        }
        let cause = format!("{} cells do not fill a grid", cells.len());
        start.filter(|_| !cells.is_empty()).map(|line| Err(ReadError::at(line, 1, cause))).or(empty)
    })
}

/// The puzzles of a text.
pub fn read_text<'a>(
    text: &'a str,
    options: &ReadOptions,
) -> impl Iterator<Item = Result<Entry, ReadError>> + use<'a> {
    read(text.as_bytes(), options)
}
