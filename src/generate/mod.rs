//! Making puzzles: the LP chooses the clues, and an exact solver vouches for each.
//!
//! A seed must give the same puzzle everywhere. So every choice rests on [`dice::Dice`], on LP
//! values compared against a band, and on facts about the puzzle (no solution, one, several).
//! None rests on which solution a solver meets first.

mod cages;
mod dice;
mod difficulty;
mod draft;
mod fit;
mod grow;
mod jigsaw;
mod killer;
mod partition;
mod puzzle;
mod recipe;
mod search;
mod singles;
mod strategy;
mod swap;
mod symmetry;
#[cfg(test)]
mod tests;
mod variant;
mod walk;

pub use dice::{FRESH_SEEDS, nth_seed};
pub use difficulty::Difficulty;
pub use puzzle::{GeneratedPuzzle, Progress, Shortfall};
pub use recipe::Recipe;
pub use strategy::Strategy;
pub use symmetry::Symmetry;
pub use variant::Variant;

use crate::budget::Budget;
use dice::Dice;
use fit::Graded;

/// Makes one puzzle with exactly one solution. If it misses a part of the recipe, it says which.
pub fn generate(recipe: &Recipe, seed: u64, watch: &dyn Fn(Progress)) -> GeneratedPuzzle {
    let mut dice = Dice::new(seed);
    let limit = Budget::new(recipe.time_limit);
    match grow::grow(recipe, &mut dice, limit, watch) {
        Ok(grown) => {
            let usual = Budget::new(Some(Recipe::usual_search_time(recipe.shape)));
            let budget = if recipe.time_limit.is_some() { limit } else { usual };
            let report = |best: &Graded| {
                watch(Progress::Best(GeneratedPuzzle::new(best.clone(), recipe, seed)))
            };
            GeneratedPuzzle::new(
                search::search(grown, recipe, &mut dice, budget, &report),
                recipe,
                seed,
            )
        }
        Err(unfinished) => {
            let hurried = fit::hurry(unfinished, recipe, &mut dice);
            let mut made = GeneratedPuzzle::new(hurried, recipe, seed);
            made.shortfalls.insert(0, Shortfall::Strategy);
            made
        }
    }
}
