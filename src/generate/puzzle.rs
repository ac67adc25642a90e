//! What the generator gives back, on the way and at the end.

use super::{Difficulty, Recipe, Variant, fit::Graded};
use crate::{model::Point, puzzle::Grid};
use serde::{Deserialize, Serialize};

/// A puzzle with exactly one solution.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GeneratedPuzzle {
    pub puzzle: Grid,
    pub solution: Grid,
    pub difficulty: Difficulty,
    /// With the same recipe, this seed makes the same puzzle, unless there are shortfalls.
    pub seed: u64,
    pub shortfalls: Vec<Shortfall>,
}

/// A part of the recipe that was not met in time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shortfall {
    /// The strategy did not pick all of the clues.
    Strategy,
    Difficulty,
    MaxClues,
    Minimal,
}

/// A sign of life from the generator.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Progress {
    /// `variable`, which had this `value`, became a clue after `redraws` picks with no solution.
    /// `point` is the interior point of the puzzle that has it.
    Clue { puzzle: Grid, point: Point, variable: usize, value: f64, redraws: usize },
    /// A killer has these cages now, and this interior point.
    Cages { puzzle: Grid, point: Point },
    /// The search for the recipe's other targets has this as its best so far.
    Best(GeneratedPuzzle),
}

impl GeneratedPuzzle {
    pub(super) fn new(graded: Graded, recipe: &Recipe, seed: u64) -> Self {
        let shortfalls = graded.shortfalls(recipe);
        let (puzzle, solution) = (graded.draft.puzzle, graded.draft.solution);
        assert!(solution.solves(&puzzle), "a draft's solution keeps its clues");
        Self { puzzle, solution, difficulty: graded.difficulty, seed, shortfalls }
    }

    pub fn clues(&self) -> usize {
        self.puzzle.filled().count()
    }

    /// A sentence on what the puzzle lacks, if it lacks anything.
    pub fn apology(&self, recipe: &Recipe) -> Option<String> {
        let explain = |shortfall: &Shortfall| match shortfall {
            Shortfall::Strategy => "the last clues were picked without the LP".to_owned(),
            Shortfall::Difficulty => match recipe.difficulty {
                Some(Difficulty::Lp) => "it found none that needs the LP and no more".to_owned(),
                Some(Difficulty::Fractional) => "it found none whose LP is fractional".to_owned(),
                _ => "it found none that singles solve".to_owned(),
            },
            Shortfall::MaxClues => {
                let most = recipe.max_clues.unwrap_or_default();
                let fewest = Recipe::fewest_clues(recipe.shape)
                    .filter(|&fewest| most < fewest && recipe.variant == Variant::Classic);
                let bound = fewest.map(|n| format!(" (no puzzle of this size has fewer than {n})"));
                let clues = self.clues();
                format!("it has {clues} clues, not {most} or fewer{}", bound.unwrap_or_default())
            }
            Shortfall::Minimal => "some clues may be redundant".to_owned(),
        };
        let reasons = Vec::from_iter(self.shortfalls.iter().map(explain)).join("; ");
        (!reasons.is_empty()).then(|| format!("The search fell short: {reasons}."))
    }
}
