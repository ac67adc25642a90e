//! A grid of digits and blanks, and whether it obeys the rules.

use super::{Candidate, RuleError, Rules, Shape, Symbols, WrittenRule};
use serde::{Deserialize, Serialize};
use std::fmt;

/// A puzzle or a solution. It displays as a line: row by row, `.` for a blank, then `1`-`9`
/// and `A`-`P`.
///
/// A puzzle carries its rules, such as cages, which the line does not show. A solution has none of
/// its own.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "Line", try_from = "Line")]
pub struct Grid {
    shape: Shape,
    cells: Vec<u8>,
    rules: Rules,
}

/// Why a text is not a line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LineError {
    /// No grid of the wanted shape has this many cells.
    #[error("{0} cells do not fill the grid")]
    Length(usize),
    /// This character, at this position from 1, is no digit of the grid.
    #[error("{0:?} at position {1} is not a digit of this grid")]
    Symbol(char, usize),
    /// A rule that came with the line does not fit it.
    #[error(transparent)]
    Rule(#[from] RuleError),
}

impl Grid {
    pub(crate) fn empty(shape: Shape) -> Self {
        Self { shape, cells: vec![0; shape.cells()], rules: Rules::default() }
    }

    /// The grid with these digits, 0 for a blank, if they fit the shape.
    pub(crate) fn from_cells(shape: Shape, cells: Vec<u8>) -> Option<Self> {
        let fits = cells.len() == shape.cells()
            && cells.iter().all(|&digit| usize::from(digit) <= shape.size());
        fits.then_some(Self { shape, cells, rules: Rules::default() })
    }

    /// Reads a line strictly, with `0` as a second blank. Without a shape, takes the usual one.
    pub(crate) fn from_line(line: &str, shape: Option<Shape>) -> Result<Self, LineError> {
        let length = line.chars().count();
        let shape = shape
            .or_else(|| Shape::of_size(length.isqrt()).ok())
            .filter(|shape| shape.cells() == length)
            .ok_or(LineError::Length(length))?;
        let digit = |(index, symbol): (usize, char)| match symbol {
            '.' | '0' => Ok(0),
            _ => Symbols::Standard
                .digit(symbol)
                .filter(|digit| shape.digits().contains(digit))
                .ok_or(LineError::Symbol(symbol, index + 1)),
        };
        let cells = line.chars().enumerate().map(digit).collect::<Result<_, _>>()?;
        Ok(Self { shape, cells, rules: Rules::default() })
    }

    /// The same digits under these rules, which must have been made for this shape.
    pub(crate) fn with_rules(self, rules: Rules) -> Self {
        debug_assert!(rules.shape().is_none_or(|shape| shape == self.shape));
        Self { rules, ..self }
    }

    pub(crate) fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The size of the grid and its boxes.
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The digits row by row, with 0 for a blank.
    pub fn cells(&self) -> &[u8] {
        &self.cells
    }

    /// Writes `digit` in `cell`; 0 clears it.
    pub(crate) fn set(&mut self, cell: usize, digit: u8) {
        debug_assert!(usize::from(digit) <= self.shape.size());
        self.cells[cell] = digit;
    }

    /// The filled cells, each with its digit.
    pub(crate) fn filled(&self) -> impl Iterator<Item = (usize, u8)> + '_ {
        self.cells.iter().copied().enumerate().filter(|&(_, digit)| digit != 0)
    }

    /// The filled cells by name.
    pub(crate) fn clues(&self) -> impl Iterator<Item = Candidate> + '_ {
        self.filled().map(|(cell, digit)| Candidate::at(self.shape, cell, digit))
    }

    pub(crate) fn is_full(&self) -> bool {
        !self.cells.contains(&0)
    }

    /// The cells whose digits break a rule as they stand, in order.
    pub(crate) fn clashes(&self) -> Vec<usize> {
        self.clashes_under(&self.rules)
    }

    /// [`Grid::clashes`], under the rules of a puzzle of the same shape.
    pub(crate) fn clashes_under(&self, rules: &Rules) -> Vec<usize> {
        let mut cells = self.repeats(if rules.has_boxes() { 3 } else { 2 });
        cells.extend((0..rules.len()).flat_map(|index| rules.breach(index, &self.cells)));
        cells.sort_unstable();
        cells.dedup();
        cells
    }

    /// The cells whose digit stands again in one of the first `kinds` of row, column and box.
    fn repeats(&self, kinds: usize) -> Vec<usize> {
        let mut seen = [[0u32; Shape::MAX_SIZE]; 3];
        let mut twice = seen;
        for (cell, digit) in self.filled() {
            for (kind, house) in self.shape.houses_of(cell).into_iter().enumerate() {
                twice[kind][house] |= seen[kind][house] & 1 << digit;
                seen[kind][house] |= 1 << digit;
            }
        }
        if twice.as_flattened().iter().all(|&digits| digits == 0) {
            return Vec::new();
        }
        let repeated = |&(cell, digit): &(usize, u8)| {
            let mut houses = self.shape.houses_of(cell).into_iter().enumerate().take(kinds);
            houses.any(|(kind, house)| twice[kind][house] & 1 << digit != 0)
        };
        self.filled().filter(repeated).map(|(cell, _)| cell).collect()
    }

    /// Whether this grid is full, and obeys the rules and keeps the clues of `puzzle`.
    pub fn solves(&self, puzzle: &Grid) -> bool {
        self.shape == puzzle.shape
            && self.is_full()
            && puzzle.filled().all(|(cell, digit)| self.cells[cell] == digit)
            && self.clashes_under(&puzzle.rules).is_empty()
    }
}

impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let symbol = |&digit: &u8| char::from(b".123456789ABCDEFGHIJKLMNOP"[usize::from(digit)]);
        f.write_str(&self.cells.iter().map(symbol).collect::<String>())
    }
}

/// How a grid is serialised.
#[derive(Serialize, Deserialize)]
struct Line(
    String,
    Shape,
    #[serde(default, skip_serializing_if = "Vec::is_empty")] Vec<WrittenRule>,
);

impl From<Grid> for Line {
    fn from(grid: Grid) -> Self {
        Self(grid.to_string(), grid.shape, grid.rules.written())
    }
}

impl TryFrom<Line> for Grid {
    type Error = LineError;

    fn try_from(Line(line, shape, rules): Line) -> Result<Self, LineError> {
        let rules = Rules::from_written(shape, &rules)?;
        Ok(Self::from_line(&line, Some(shape))?.with_rules(rules))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::grid;

    #[test]
    fn a_bad_line_names_its_fault() {
        assert_eq!(Grid::from_line("123", None), Err(LineError::Length(3)));
        assert_eq!(Grid::from_line("..5.............", None), Err(LineError::Symbol('5', 3)));
    }

    #[test]
    fn clashes_are_found_in_rows_columns_and_boxes() {
        assert_eq!(grid("1..1...........2").clashes(), [0, 3]);
        assert_eq!(grid("1...........1...").clashes(), [0, 12]);
        assert_eq!(grid("1....1..........").clashes(), [0, 5]);
        assert!(grid("1.....1.........").clashes().is_empty());
    }

    #[test]
    fn a_solution_is_full_valid_and_keeps_the_clues() {
        let solution = grid("1234341221434321");
        assert!(solution.solves(&grid("1..............1")));
        assert!(!solution.solves(&grid("2...............")));
        assert!(!grid("123434122143432.").solves(&grid("................")));
        assert!(!grid("1234234134124123").solves(&grid("................")));
    }
}
