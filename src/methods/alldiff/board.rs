//! What a search needs of a board.

use crate::puzzle::{Candidates, Grid, Shape};

/// The candidates at one node of the search.
pub trait Board: Clone {
    /// The dead ends in a row after which a search should try another way.
    fn patience(&self) -> u32;

    /// Removes what the rules rule out. False on a contradiction.
    fn propagate(&mut self) -> bool;

    /// The cell to guess in next, unless the grid is complete.
    fn open_cell(&self) -> Option<usize>;

    /// The digits that a cell may hold.
    fn mask(&self, cell: usize) -> u32;

    /// Removes these digits from a cell.
    fn remove(&mut self, cell: usize, digits: u32);

    /// What is left, with no rules.
    fn candidates(&self, shape: Shape) -> Candidates {
        let masks = (0..shape.cells()).map(|cell| self.mask(cell)).collect();
        Candidates::from_masks(shape, masks).expect("a board only loses digits")
    }

    /// The grid of a board that is complete.
    fn grid(&self, shape: Shape) -> Grid {
        let mut grid = Grid::empty(shape);
        (0..shape.cells()).for_each(|c| grid.set(c, self.mask(c).trailing_zeros() as u8 + 1));
        grid
    }
}
