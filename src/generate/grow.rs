//! The LP-guided generator: add clues until the interior point is integral.
//!
//! An integral interior point means that the polytope is one point, so there is one solution. A
//! positive value does not mean that some solution uses the variable, so each pick is checked
//! exactly and drawn again if it fails.

use super::{
    Progress, Recipe, Variant, dice::Dice, difficulty::interior, draft::Draft, jigsaw, killer,
};
use crate::{
    budget::{Budget, OutOfTime},
    model::Point,
    puzzle::{Kind, Rule, Rules, Shape},
};

/// Grows a puzzle from nothing. If the time runs out, the error holds the clues so far.
pub fn grow(
    recipe: &Recipe,
    dice: &mut Dice,
    budget: Budget,
    watch: &dyn Fn(Progress),
) -> Result<Draft, Draft> {
    let shape = recipe.shape;
    let draft = match recipe.variant {
        Variant::Classic => Draft::empty(shape),
        Variant::X => empty_x(shape),
        Variant::Jigsaw => jigsaw::empty(shape, dice),
        Variant::Killer => return killer::grow(recipe, dice, budget, watch),
    };
    // A search for another solution of a large, nearly empty jigsaw can take very long. So the picks
    // keep to the grid that its regions were cut for.
    let is_fixed = recipe.variant == Variant::Jigsaw && shape.size() > Shape::CLASSIC.size();
    let is_out = |(cell, digit): (usize, u8)| is_fixed && draft.solution.cells()[cell] != digit;
    let refuted =
        (0..shape.variables()).map(|variable| is_out(shape.cell_and_digit(variable))).collect();
    let mut growth = Growth { recipe, dice, budget, draft, refuted };
    match growth.run(watch) {
        Ok(()) => Ok(growth.draft),
        Err(OutOfTime) => Err(growth.draft),
    }
}

fn empty_x(shape: Shape) -> Draft {
    let diagonals = shape.diagonals().map(|cells| Rule::new(Kind::Diagonal, cells, None));
    let rules = Rules::new(shape, diagonals).expect("these are the long diagonals");
    Draft::under(shape, rules).expect("every shape has a grid with both diagonals")
}

struct Growth<'a> {
    recipe: &'a Recipe,
    dice: &'a mut Dice,
    budget: Budget<'a>,
    draft: Draft,
    /// The variables that no solution uses. More clues cannot bring one back. The LP is not told,
    /// since whoever solves the puzzle will have only the clues.
    refuted: Vec<bool>,
}

impl Growth<'_> {
    fn run(&mut self, watch: &dyn Fn(Progress)) -> Result<(), OutOfTime> {
        let shape = self.recipe.shape;
        // By symmetry, every variable has the same value at the centre of the empty grid.
        let mut x = vec![1.0 / shape.size() as f64; shape.variables()];
        // The cells that the symmetry still needs filled.
        let mut owed: Vec<usize> = Vec::new();
        loop {
            let (variable, redraws) = self.add_clue(&x, owed.last().copied())?;
            if owed.pop().is_none() {
                let (cell, _) = shape.cell_and_digit(variable);
                owed.extend(self.recipe.symmetry.orbit(shape, cell).skip(1));
            }
            let outcome = interior(&self.draft.puzzle, self.budget)?;
            let (puzzle, value) = (self.draft.puzzle.clone(), x[variable]);
            let point = outcome.point().unwrap_or_default();
            watch(Progress::Clue { puzzle, point, variable, value, redraws });
            let pinned = outcome.solution.is_some() || self.draft.puzzle.is_full();
            if pinned && owed.is_empty() {
                return Ok(());
            }
            x = outcome.fractions;
            x.resize(shape.variables(), 0.0);
            if let Some(solution) = outcome.solution {
                solution.filled().for_each(|(cell, digit)| x[shape.variable(cell, digit)] = 1.0);
            }
        }
    }

    /// Adds a clue, in `cell` if one is given. Returns its variable and how many picks failed.
    fn add_clue(&mut self, x: &[f64], cell: Option<usize>) -> Result<(usize, usize), OutOfTime> {
        let shape = self.recipe.shape;
        let blank = |at: usize| self.draft.puzzle.cells()[at] == 0 && cell.is_none_or(|c| c == at);
        let (mut fractional, mut settled): (Vec<_>, Vec<_>) = (0..shape.variables())
            .filter(|&variable| !self.refuted[variable] && blank(variable / shape.size()))
            .partition(|&variable| Point::is_fractional(x[variable] as f32));
        // The LP may have settled a cell that the symmetry needs: then its digit is tried first.
        settled.sort_by_key(|&variable| x[variable] > 0.5);
        let strategy = self.recipe.strategy.after(self.draft.clues(), shape);
        let mut redraws = 0;
        loop {
            let variable = (self.dice.choose(&strategy.band(x, &fractional)))
                .or_else(|| settled.pop())
                .expect("the draft's own solution has a digit for every blank");
            let (at, digit) = shape.cell_and_digit(variable);
            if self.draft.try_add(at, digit, self.budget)? {
                return Ok((variable, redraws));
            }
            self.refuted[variable] = true;
            fractional.retain(|&other| other != variable);
            redraws += 1;
        }
    }
}
