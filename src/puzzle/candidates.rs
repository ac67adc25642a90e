//! The digits that each cell may still hold.

use super::{Grid, RuleError, Rules, Shape, WrittenRule};
use serde::{Deserialize, Serialize};
use std::fmt;

/// A digit in a cell. It displays as its name: `5r1c2` is digit 5 in row 1, column 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Candidate {
    row: u8,
    column: u8,
    digit: u8,
}

impl Candidate {
    pub(crate) fn at(shape: Shape, cell: usize, digit: u8) -> Self {
        let [row, column, _] = shape.houses_of(cell);
        Self { row: row as u8 + 1, column: column as u8 + 1, digit }
    }

    pub(crate) fn of_variable(shape: Shape, variable: usize) -> Self {
        let (cell, digit) = shape.cell_and_digit(variable);
        Self::at(shape, cell, digit)
    }

    pub(crate) fn cell(self, shape: Shape) -> usize {
        (self.row() - 1) * shape.size() + self.column() - 1
    }

    /// The row, from 1.
    pub fn row(self) -> usize {
        self.row.into()
    }

    /// The column, from 1.
    pub fn column(self) -> usize {
        self.column.into()
    }

    /// The digit, from 1.
    pub fn digit(self) -> u8 {
        self.digit
    }
}

impl fmt::Display for Candidate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}r{}c{}", self.digit, self.row, self.column)
    }
}

/// The digits of a mask, least first. Bit `d - 1` stands for digit `d`.
pub fn digits_in(mut mask: u32) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let digit = (mask != 0).then(|| mask.trailing_zeros() as u8 + 1);
        mask &= mask.wrapping_sub(1);
        digit
    })
}

/// For each cell, a mask of the digits it may hold. This is what every method starts from: a clue
/// is a cell with one digit, and a variable fixed to 0 is a missing digit. The puzzle's rules come
/// with it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "Written", try_from = "Written")]
pub struct Candidates {
    shape: Shape,
    masks: Vec<u32>,
    rules: Rules,
}

impl Candidates {
    /// One digit for a clue and every digit for a blank. Nothing is deduced.
    pub fn of_clues(grid: &Grid) -> Self {
        let shape = grid.shape();
        let mask = |&digit: &u8| if digit == 0 { shape.all_digits() } else { 1 << (digit - 1) };
        Self { shape, masks: grid.cells().iter().map(mask).collect(), rules: grid.rules().clone() }
    }

    /// The candidates with these masks and classic rules, if they fit the shape.
    pub fn from_masks(shape: Shape, masks: Vec<u32>) -> Option<Self> {
        let fits = masks.len() == shape.cells() && masks.iter().all(|&m| m <= shape.all_digits());
        fits.then_some(Self { shape, masks, rules: Rules::default() })
    }

    /// The same masks under these rules, which must have been made for this shape.
    pub fn with_rules(self, rules: Rules) -> Self {
        debug_assert!(rules.shape().is_none_or(|shape| shape == self.shape));
        Self { rules, ..self }
    }

    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    pub fn masks(&self) -> &[u32] {
        &self.masks
    }

    pub fn allows(&self, variable: usize) -> bool {
        let (cell, digit) = self.shape.cell_and_digit(variable);
        self.masks[cell] & 1 << (digit - 1) != 0
    }

    /// Fixes a variable to 0, or to 1 by removing the other digits of its cell.
    pub fn fix(&mut self, variable: usize, value: bool) {
        let (cell, digit) = self.shape.cell_and_digit(variable);
        let bit = 1 << (digit - 1);
        self.masks[cell] &= if value { bit } else { !bit };
    }

    /// The grid of the cells that have exactly one digit left. It carries no rules.
    pub fn singles(&self) -> Grid {
        let mut grid = Grid::empty(self.shape);
        for (cell, mask) in self.masks.iter().enumerate().filter(|(_, m)| m.is_power_of_two()) {
            grid.set(cell, mask.trailing_zeros() as u8 + 1);
        }
        grid
    }

    /// Whether `grid` is full, obeys every rule and uses only these candidates.
    pub fn solved_by(&self, grid: &Grid) -> bool {
        grid.shape() == self.shape
            && grid.is_full()
            && grid.filled().all(|(cell, digit)| self.masks[cell] & 1 << (digit - 1) != 0)
            && grid.clashes_under(&self.rules).is_empty()
    }
}

/// How candidates are serialised.
#[derive(Serialize, Deserialize)]
struct Written {
    shape: Shape,
    masks: Vec<u32>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    rules: Vec<WrittenRule>,
}

impl From<Candidates> for Written {
    fn from(Candidates { shape, masks, rules }: Candidates) -> Self {
        Self { shape, masks, rules: rules.written() }
    }
}

impl TryFrom<Written> for Candidates {
    type Error = RuleError;

    fn try_from(Written { shape, masks, rules }: Written) -> Result<Self, RuleError> {
        Ok(Self { shape, masks, rules: Rules::from_written(shape, &rules)? })
    }
}
