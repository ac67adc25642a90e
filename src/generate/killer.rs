//! Killers: the LP says where to cut the cages afresh, until its interior point is integral.

use super::{
    Difficulty, Progress, Recipe, cages::Cages, dice::Dice, difficulty::interior, draft::Draft,
};
use crate::{
    budget::{Budget, OutOfTime},
    methods,
    model::Point,
    puzzle::{Candidates, Grid},
};

/// After this many cuts, new cages are as small as can be.
const FREE_CUTS: usize = 25;
/// After this many cuts in a row that gain nothing, the cages are stuck.
const IDLE_CUTS: usize = 30;
/// How many full grids are tried. Where the last is stuck, a digit is given, so that the cuts end.
const GRIDS: usize = 8;

/// A killer with one solution. If the time runs out before there is one, the error has the cages.
pub fn grow(
    recipe: &Recipe,
    dice: &mut Dice,
    budget: Budget,
    watch: &dyn Fn(Progress),
) -> Result<Draft, Draft> {
    for tried in 1.. {
        let solution = Draft::random_grid(recipe.shape, dice);
        let cages = Cages::new(&solution, recipe.symmetry, dice);
        let puzzle = Grid::empty(recipe.shape).with_rules(cages.rules());
        let draft = Draft { puzzle, solution: solution.clone() };
        let mut cutting = Cutting { recipe, budget, watch, cages, draft };
        match cutting.pin(tried == GRIDS, dice) {
            Err(OutOfTime) => return Err(cutting.draft),
            Ok(false) => continue,
            Ok(true) if recipe.difficulty == Some(Difficulty::Fractional) => {
                // Cut short, this still leaves one solution.
                cutting.loosen(dice).ok();
            }
            Ok(true) => {}
        }
        return Ok(cutting.draft);
    }
    unreachable!("given digits pin the last grid")
}

struct Cutting<'a> {
    recipe: &'a Recipe,
    budget: Budget<'a>,
    watch: &'a dyn Fn(Progress),
    cages: Cages<'a>,
    draft: Draft,
}

impl<'a> Cutting<'a> {
    /// Keeps each new cut that leaves no more variables fractional. Says whether none is left.
    fn pin(&mut self, may_give: bool, dice: &mut Dice) -> Result<bool, OutOfTime> {
        let (mut cages, mut open, mut cuts, mut idle) = (self.cages.clone(), Vec::new(), 0, 0);
        let mut fewest = usize::MAX;
        loop {
            let (puzzle, point) = self.relax(&cages)?;
            let fractional = fractional(&puzzle, point.as_ref());
            idle = if fractional.len() < fewest { 0 } else { idle + 1 };
            if fractional.len() <= fewest {
                (fewest, open) = (fractional.len(), fractional);
                self.keep(cages, puzzle, point);
            }
            let Some(variable) = dice.choose(&open) else { return Ok(true) };
            let (cell, _) = self.recipe.shape.cell_and_digit(variable);
            if idle < IDLE_CUTS {
                cages = self.cages.recut(cell, cuts >= FREE_CUTS, dice);
                cuts += 1;
            } else if may_give {
                self.draft.reveal(self.recipe.symmetry, cell);
                (cages, fewest) = (self.cages.clone(), usize::MAX);
            } else {
                return Ok(false);
            }
        }
    }

    /// Merges cages while one solution remains, until the LP is fractional.
    fn loosen(&mut self, dice: &mut Dice) -> Result<(), OutOfTime> {
        for wall in dice.shuffled(self.cages.walls()) {
            let Some(cages) = self.cages.merged(wall) else { continue };
            let start = Candidates::of_clues(&self.draft.puzzle).with_rules(cages.rules());
            if methods::count(&start, 2, self.budget)? == 1 {
                let (puzzle, point) = self.relax(&cages)?;
                let is_pinned = fractional(&puzzle, point.as_ref()).is_empty();
                self.keep(cages, puzzle, point);
                if !is_pinned {
                    break;
                }
            }
        }
        Ok(())
    }

    /// The puzzle with these cages, and its interior point unless the method stalls.
    fn relax(&self, cages: &Cages) -> Result<(Grid, Option<Point>), OutOfTime> {
        self.budget.check()?;
        let puzzle = self.draft.puzzle.clone().with_rules(cages.rules());
        let point = interior(&puzzle, self.budget)?.point();
        Ok((puzzle, point))
    }

    fn keep(&mut self, cages: Cages<'a>, puzzle: Grid, point: Option<Point>) {
        (self.cages, self.draft.puzzle) = (cages, puzzle.clone());
        if let Some(point) = point {
            (self.watch)(Progress::Cages { puzzle, point });
        }
    }
}

/// The variables of blank cells that the point does not settle.
fn fractional(puzzle: &Grid, point: Option<&Point>) -> Vec<usize> {
    let shape = puzzle.shape();
    let blank =
        (0..shape.variables()).filter(|variable| puzzle.cells()[variable / shape.size()] == 0);
    blank
        .filter(|&variable| point.is_none_or(|x| Point::is_fractional(x.values()[variable])))
        .collect()
}
