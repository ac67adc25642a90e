//! Every way to give a puzzle one solution by adding one orbit of clues.

use super::{Symmetry, dice::Dice, draft::Draft, singles::after_singles};
use crate::{
    budget::{Budget, OutOfTime},
    methods,
    puzzle::{Candidates, Grid, digits_in},
};

/// The ways are found one at a time, in an order that only the dice decide.
pub struct Swaps {
    base: Draft,
    symmetry: Symmetry,
    /// What singles leave of the base.
    left: Candidates,
    /// The first cell of each blank orbit that is still to be tried.
    orbits: Vec<usize>,
    /// The orbit at hand, and its digits that are still to be tried.
    cells: Vec<usize>,
    fillings: Vec<Vec<u8>>,
    /// The solutions met so far. Digits that two of them share need no search, which is most.
    known: Vec<Grid>,
}

impl Swaps {
    pub fn new(base: Draft, symmetry: Symmetry, dice: &mut Dice) -> Self {
        let shape = base.shape();
        let left = after_singles(&base.puzzle);
        let blank = |&cell: &usize| base.puzzle.cells()[cell] == 0 && symmetry.leads(shape, cell);
        let orbits = dice.shuffled((0..shape.cells()).filter(blank));
        let known = vec![base.solution.clone()];
        Self { base, symmetry, left, orbits, cells: Vec::new(), fillings: Vec::new(), known }
    }

    pub fn next(&mut self, budget: Budget) -> Result<Option<Draft>, OutOfTime> {
        loop {
            while let Some(digits) = self.fillings.pop() {
                if let Some(draft) = self.attempt(&digits, budget)? {
                    return Ok(Some(draft));
                }
            }
            budget.check()?;
            let Some(first) = self.orbits.pop() else { return Ok(None) };
            self.cells = self.symmetry.orbit(self.base.shape(), first).collect();
            self.fillings = self.cells.iter().fold(vec![Vec::new()], |starts, &cell| {
                let digits = || digits_in(self.left.masks()[cell]);
                let longer = |start: Vec<u8>| digits().map(move |d| [&start[..], &[d]].concat());
                starts.into_iter().flat_map(longer).collect()
            });
        }
    }

    /// The puzzle with these digits in the orbit at hand, if it has one solution.
    fn attempt(&mut self, digits: &[u8], budget: Budget) -> Result<Option<Draft>, OutOfTime> {
        let clues = || self.cells.iter().copied().zip(digits.iter().copied());
        let agrees = |grid: &&Grid| clues().all(|(cell, digit)| grid.cells()[cell] == digit);
        let mut agreeing = self.known.iter().filter(agrees);
        let (first, None) = (agreeing.next().cloned(), agreeing.next()) else { return Ok(None) };
        budget.check()?;
        let mut start = self.left.clone();
        clues().for_each(|(cell, digit)| start.fix(start.shape().variable(cell, digit), true));
        let found = methods::solutions(&start, 2, budget)?;
        self.known.extend(found.iter().filter(|&grid| Some(grid) != first.as_ref()).cloned());
        let Ok([solution]) = <[Grid; 1]>::try_from(found) else { return Ok(None) };
        let mut puzzle = self.base.puzzle.clone();
        clues().for_each(|(cell, digit)| puzzle.set(cell, digit));
        Ok(Some(Draft { puzzle, solution }))
    }
}
