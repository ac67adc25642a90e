//! The verifier's own reading of candidates and rules, straight from their names.

use crate::{proof::format::quoted, puzzle::Shape};
use std::fmt;

/// A candidate, as `5r1c2`. All three count from 1.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mark {
    pub row: usize,
    pub column: usize,
    pub digit: usize,
}

/// A rule, as its name has it: `r1c2`, `5r1`, `5c2` or `5b3`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rule {
    Cell(usize, usize),
    Row(usize, usize),
    Column(usize, usize),
    Box(usize, usize),
}

/// A number from 1 to N in plain decimal, so that nothing has two names.
fn number(text: &str, shape: Shape) -> Option<usize> {
    let value = text.parse().ok().filter(|value| (1..=shape.size()).contains(value));
    value.filter(|_| !text.starts_with(['0', '+']))
}

/// The numbers on either side of `letter`.
fn pair(text: &str, letter: char, shape: Shape) -> Option<(usize, usize)> {
    let (left, right) = text.split_once(letter)?;
    Some((number(left, shape)?, number(right, shape)?))
}

impl Mark {
    pub fn parse(name: &str, shape: Shape) -> Result<Self, String> {
        let mark = name.split_once('r').and_then(|(digit, cell)| {
            let (row, column) = pair(cell, 'c', shape)?;
            Some(Self { row, column, digit: number(digit, shape)? })
        });
        mark.ok_or_else(|| format!("{} is not a candidate of this grid", quoted(name)))
    }

    pub fn cell(self) -> Rule {
        Rule::Cell(self.row, self.column)
    }

    pub fn rules(self, shape: Shape) -> [Rule; 4] {
        let Self { row, column, digit } = self;
        let boxes_across = shape.size() / shape.box_width();
        let (down, across) = ((row - 1) / shape.box_height(), (column - 1) / shape.box_width());
        let block = down * boxes_across + across + 1;
        [self.cell(), Rule::Row(digit, row), Rule::Column(digit, column), Rule::Box(digit, block)]
    }
}

impl fmt::Display for Mark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}r{}c{}", self.digit, self.row, self.column)
    }
}

impl Rule {
    pub fn parse(name: &str, shape: Shape) -> Result<Self, String> {
        let read = |text, letter, rule: fn(usize, usize) -> Self| {
            pair(text, letter, shape).map(|(left, right)| rule(left, right))
        };
        name.strip_prefix('r')
            .and_then(|cell| read(cell, 'c', Self::Cell))
            .or_else(|| read(name, 'r', Self::Row))
            .or_else(|| read(name, 'c', Self::Column))
            .or_else(|| read(name, 'b', Self::Box))
            .ok_or_else(|| format!("{} is not a rule of this grid", quoted(name)))
    }

    /// The candidates that add up to 1.
    pub fn marks(self, shape: Shape) -> impl Iterator<Item = Mark> {
        let (height, width) = (shape.box_height(), shape.box_width());
        let boxes_across = shape.size() / width;
        (0..shape.size()).map(move |i| match self {
            Self::Cell(row, column) => Mark { row, column, digit: i + 1 },
            Self::Row(digit, row) => Mark { row, column: i + 1, digit },
            Self::Column(digit, column) => Mark { row: i + 1, column, digit },
            Self::Box(digit, block) => Mark {
                row: (block - 1) / boxes_across * height + i / width + 1,
                column: (block - 1) % boxes_across * width + i % width + 1,
                digit,
            },
        })
    }
}
