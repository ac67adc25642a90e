//! What a Sudoku is: its shape, its rules, its grid, the candidates left, and how digits are written.
//!
//! Inside the crate, rows, columns, boxes and cells count from 0, and digits from 1.

mod candidates;
mod grid;
mod rules;
mod shape;
mod symbols;

pub use candidates::{Candidate, Candidates, digits_in};
pub use grid::Grid;
pub use rules::{Kind, Rule, RuleError, Rules, WrittenRule};
pub use shape::{Shape, ShapeError};
pub use symbols::Symbols;
