//! A puzzle in the making, with a solution that vouches for it.

use super::{Symmetry, dice::Dice};
use crate::{
    budget::{Budget, OutOfTime},
    methods,
    puzzle::{Candidates, Grid, Rules, Shape},
};

/// Clues, and a full grid that keeps them. So a draft always has at least one solution.
#[derive(Clone, Debug)]
pub struct Draft {
    pub puzzle: Grid,
    pub solution: Grid,
}

impl Draft {
    /// No clues. Its solution shifts each row along by a box, and each band by one more.
    pub fn empty(shape: Shape) -> Self {
        let mut solution = Grid::empty(shape);
        for cell in 0..shape.cells() {
            let [row, column, _] = shape.houses_of(cell);
            let shift = row % shape.box_height() * shape.box_width() + row / shape.box_height();
            solution.set(cell, ((column + shift) % shape.size()) as u8 + 1);
        }
        Self { puzzle: Grid::empty(shape), solution }
    }

    /// No clues, under rules that some grid obeys.
    pub fn under(shape: Shape, rules: Rules) -> Option<Self> {
        let puzzle = Grid::empty(shape).with_rules(rules);
        let solution =
            methods::solutions(&Candidates::of_clues(&puzzle), 1, Budget::default()).ok()?.pop()?;
        Some(Self { puzzle, solution })
    }

    /// A full classic grid that only the dice decide.
    pub fn random_grid(shape: Shape, dice: &mut Dice) -> Grid {
        let mut draft = Self::empty(shape);
        for cell in 0..shape.cells() {
            let mut digits = dice.shuffled(shape.digits());
            digits.retain(|&digit| {
                !draft.puzzle.filled().any(|(at, clue)| clue == digit && shape.sees(at, cell))
            });
            let fits = |digit| draft.try_add(cell, digit, Budget::default()) == Ok(true);
            assert!(
                digits.into_iter().any(fits),
                "the draft's own solution has a digit for every blank"
            );
        }
        draft.solution
    }

    pub fn shape(&self) -> Shape {
        self.puzzle.shape()
    }

    pub fn clues(&self) -> usize {
        self.puzzle.filled().count()
    }

    /// Makes a clue of `digit` in the blank `cell` if some solution has it there.
    pub fn try_add(&mut self, cell: usize, digit: u8, budget: Budget) -> Result<bool, OutOfTime> {
        if self.solution.cells()[cell] != digit {
            let mut start = Candidates::of_clues(&self.puzzle);
            start.fix(self.shape().variable(cell, digit), true);
            match methods::solutions(&start, 1, budget)?.pop() {
                Some(solution) => self.solution = solution,
                None => return Ok(false),
            }
        }
        self.puzzle.set(cell, digit);
        Ok(true)
    }

    /// The first cell of each orbit of clues.
    pub fn orbits(&self, symmetry: Symmetry) -> impl Iterator<Item = usize> {
        let first = move |&cell: &usize| symmetry.leads(self.shape(), cell);
        self.puzzle.filled().map(|(cell, _)| cell).filter(first)
    }

    /// Makes clues of the solution's digits in the orbit of `cell`.
    pub fn reveal(&mut self, symmetry: Symmetry, cell: usize) {
        for at in symmetry.orbit(self.shape(), cell) {
            self.puzzle.set(at, self.solution.cells()[at]);
        }
    }

    /// The draft with the orbit of `cell` blank.
    pub fn without(&self, symmetry: Symmetry, cell: usize) -> Self {
        let mut thinner = self.clone();
        symmetry.orbit(self.shape(), cell).for_each(|at| thinner.puzzle.set(at, 0));
        thinner
    }

    /// A draft with one solution, less every orbit that it can spare. A clue that is needed stays
    /// needed as others go, so one pass is enough.
    pub fn thinned(
        mut self,
        symmetry: Symmetry,
        dice: &mut Dice,
        budget: Budget,
    ) -> Result<Self, OutOfTime> {
        for cell in dice.shuffled(self.orbits(symmetry)) {
            if self.can_spare(symmetry, cell, budget)? {
                self = self.without(symmetry, cell);
            }
        }
        Ok(self)
    }

    /// Whether a draft with one solution still has one without the orbit of `cell`. Any other
    /// solution would differ within the orbit, and looking only there is the quicker search.
    pub fn can_spare(
        &self,
        symmetry: Symmetry,
        cell: usize,
        budget: Budget,
    ) -> Result<bool, OutOfTime> {
        budget.check()?;
        let mut agreed = Candidates::of_clues(&self.without(symmetry, cell).puzzle);
        for at in symmetry.orbit(self.shape(), cell) {
            let variable = self.shape().variable(at, self.solution.cells()[at]);
            let mut differing = agreed.clone();
            differing.fix(variable, false);
            if !methods::solutions(&differing, 1, budget)?.is_empty() {
                return Ok(false);
            }
            agreed.fix(variable, true);
        }
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_empty_draft_of_every_shape_has_a_solution() {
        for (height, width) in [(2, 2), (1, 5), (5, 1), (2, 3), (3, 2), (3, 3), (2, 7), (4, 4)] {
            let draft = Draft::empty(Shape::new(height, width).unwrap());
            assert!(draft.solution.solves(&draft.puzzle), "{height}x{width}");
        }
    }
}
