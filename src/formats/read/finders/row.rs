//! One line of a grid, cut into cells.

use crate::formats::read::cells::Cell;
use crate::puzzle::Shape;

#[derive(Clone)]
pub struct Row<'a> {
    pub cells: Vec<Cell<'a>>,
    /// Which of the lines ahead it is.
    pub index: usize,
    /// The blank lines and the rules just above it.
    pub blanks: usize,
    pub rules: usize,
}

impl Row<'_> {
    /// How firmly it is set off from the row above.
    pub fn gap(&self) -> usize {
        self.blanks + self.rules
    }

    pub fn is_empty(&self) -> bool {
        self.cells.iter().all(Cell::is_empty)
    }

    /// Whether it has only words, as a spreadsheet saves a title: padded to the width of the grid.
    pub fn is_words(&self) -> bool {
        !self.is_empty() && self.cells.iter().all(|cell| cell.is_empty() || cell.is_word())
    }
}

/// The boxes that the gaps between the rows show.
pub fn drawn_boxes(rows: &[Row]) -> Option<Shape> {
    let tight = rows[1..].iter().map(Row::gap).min()?;
    let height = (1..rows.len()).find(|&at| rows[at].gap() > tight).filter(|&at| at > 1)?;
    let is_regular =
        (1..rows.len()).all(|at| (rows[at].gap() > tight) == at.is_multiple_of(height));
    Shape::new(height, rows.len() / height).ok().filter(|_| is_regular)
}
