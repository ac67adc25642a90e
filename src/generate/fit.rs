//! Bringing a puzzle closer to a recipe by adding and removing clues of its own solution.

use super::{
    Difficulty, Recipe, Shortfall,
    dice::Dice,
    draft::Draft,
    singles::{after_singles, singles_solve},
};
use crate::budget::{Budget, OutOfTime};

/// A draft with one solution, and what is known of it.
#[derive(Clone, Debug)]
pub struct Graded {
    pub draft: Draft,
    pub difficulty: Difficulty,
    /// Every orbit of clues has been shown to be needed.
    pub minimal: bool,
}

impl Graded {
    /// The parts of the recipe that it misses.
    pub fn shortfalls(&self, recipe: &Recipe) -> Vec<Shortfall> {
        let difficulty = recipe.difficulty.filter(|&wanted| wanted != self.difficulty);
        let clues = recipe.max_clues.filter(|&most| self.draft.clues() > most);
        let missed = [
            difficulty.map(|_| Shortfall::Difficulty),
            clues.map(|_| Shortfall::MaxClues),
            (recipe.minimal && !self.minimal).then_some(Shortfall::Minimal),
        ];
        missed.into_iter().flatten().collect()
    }

    /// Adds clues until it is no harder than the recipe asks, then removes clues until it meets
    /// the recipe or none can go. It stays true of its draft if the time runs out on the way.
    pub fn fit(
        &mut self,
        recipe: &Recipe,
        dice: &mut Dice,
        budget: Budget,
    ) -> Result<(), OutOfTime> {
        let hardest = recipe.difficulty.unwrap_or(Difficulty::Fractional);
        while self.difficulty > hardest {
            let mut draft = self.draft.clone();
            reveal_open_cell(&mut draft, recipe, dice);
            let difficulty = Difficulty::of(&draft.puzzle, budget)?;
            *self = Self { draft, difficulty, minimal: false };
        }
        // A clue that is needed stays needed as others go, so one pass is enough.
        let mut all_needed = true;
        for cell in dice.shuffled(self.draft.orbits(recipe.symmetry)) {
            if self.minimal || self.shortfalls(recipe).is_empty() {
                return Ok(());
            }
            if self.draft.can_spare(recipe.symmetry, cell, budget)? {
                all_needed &= self.remove(cell, recipe, budget)?;
            }
        }
        self.minimal = all_needed;
        Ok(())
    }

    /// Removes a spare orbit, unless that makes the puzzle harder than the recipe asks.
    fn remove(&mut self, cell: usize, recipe: &Recipe, budget: Budget) -> Result<bool, OutOfTime> {
        let draft = self.draft.without(recipe.symmetry, cell);
        // Fewer clues never make a puzzle easier, which saves most of the LPs.
        let difficulty = match (self.difficulty, recipe.difficulty) {
            (Difficulty::Fractional, _) => Difficulty::Fractional,
            (_, Some(Difficulty::Singles)) if !singles_solve(&draft.puzzle) => return Ok(false),
            _ => Difficulty::of(&draft.puzzle, budget)?,
        };
        let allowed = recipe.difficulty.is_none_or(|wanted| difficulty <= wanted);
        if allowed {
            *self = Self { draft, difficulty, minimal: false };
        }
        Ok(allowed)
    }
}

/// Finishes any draft at once and with no solver, by adding clues until singles are enough.
pub fn hurry(mut draft: Draft, recipe: &Recipe, dice: &mut Dice) -> Graded {
    for cell in Vec::from_iter(draft.puzzle.filled().map(|(cell, _)| cell)) {
        draft.reveal(recipe.symmetry, cell);
    }
    while reveal_open_cell(&mut draft, recipe, dice) {}
    Graded { draft, difficulty: Difficulty::Singles, minimal: false }
}

/// Adds a clue where singles get stuck, if they do.
fn reveal_open_cell(draft: &mut Draft, recipe: &Recipe, dice: &mut Dice) -> bool {
    let found = after_singles(&draft.puzzle).singles();
    let open = Vec::from_iter((0..draft.shape().cells()).filter(|&cell| found.cells()[cell] == 0));
    dice.choose(&open).map(|cell| draft.reveal(recipe.symmetry, cell)).is_some()
}
