//! What a dive and the choice of a branch need: fixing a variable, and following what that forces.

use crate::{
    methods::alldiff::{Board, Variant},
    model::{Contradiction, Live},
    puzzle::{Grid, Shape, digits_in},
};

pub trait State: Clone {
    fn fix(&mut self, variable: usize, value: bool) -> Result<(), Contradiction>;
    fn copy_from(&mut self, other: &Self);
    /// The variables that are fixed to neither 0 nor 1.
    fn open_variables(&self) -> impl Iterator<Item = usize>;
    fn open_count(&self) -> usize;
    /// The variables of the open cell with the fewest digits, or none if the grid is full.
    fn narrowest(&self) -> impl Iterator<Item = usize>;
    fn solution(&self) -> Option<Grid>;
}

impl State for Live {
    fn fix(&mut self, variable: usize, value: bool) -> Result<(), Contradiction> {
        self.fix(variable, value)
    }

    fn copy_from(&mut self, other: &Self) {
        self.copy_from(other);
    }

    fn open_variables(&self) -> impl Iterator<Item = usize> {
        self.open_variables()
    }

    fn open_count(&self) -> usize {
        self.open_count()
    }

    fn narrowest(&self) -> impl Iterator<Item = usize> {
        let cell = self.open_cells().min_by_key(|&cell| self.width(cell));
        cell.into_iter().flat_map(|cell| self.members(cell))
    }

    fn solution(&self) -> Option<Grid> {
        self.solution()
    }
}

/// A variant's board, which has been propagated.
#[derive(Clone)]
pub struct Propagated<'a>(pub Shape, pub Variant<'a>);

impl Propagated<'_> {
    fn open_cells(&self) -> impl Iterator<Item = (usize, u32)> {
        self.1.masks().iter().copied().enumerate().filter(|(_, mask)| !mask.is_power_of_two())
    }

    fn members(&self, (cell, mask): (usize, u32)) -> impl Iterator<Item = usize> {
        digits_in(mask).map(move |digit| self.0.variable(cell, digit))
    }
}

impl State for Propagated<'_> {
    fn fix(&mut self, variable: usize, value: bool) -> Result<(), Contradiction> {
        let (cell, digit) = self.0.cell_and_digit(variable);
        let bit = 1 << (digit - 1);
        self.1.remove(cell, if value { !bit } else { bit });
        if self.1.propagate() { Ok(()) } else { Err(Contradiction) }
    }

    fn copy_from(&mut self, other: &Self) {
        self.clone_from(other);
    }

    fn open_variables(&self) -> impl Iterator<Item = usize> {
        self.open_cells().flat_map(|cell| self.members(cell))
    }

    fn open_count(&self) -> usize {
        self.open_cells().map(|(_, mask)| mask.count_ones() as usize).sum()
    }

    fn narrowest(&self) -> impl Iterator<Item = usize> {
        let cell = self.open_cells().min_by_key(|(_, mask)| mask.count_ones());
        cell.into_iter().flat_map(|cell| self.members(cell))
    }

    fn solution(&self) -> Option<Grid> {
        self.open_cells().next().is_none().then(|| self.1.grid(self.0))
    }
}
