//! Making puzzles.

use super::{Error, Puzzle};
use crate::{
    generate::{self, Difficulty, Strategy, Symmetry, Variant},
    puzzle::Shape,
};
use std::time::Duration;

/// What kind of puzzle [`generate`] makes. The default is a 9×9 with no further target.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Recipe(generate::Recipe);

impl Recipe {
    /// The size and the boxes, up to 16×16.
    pub fn shape(mut self, shape: Shape) -> Self {
        self.0.shape = shape;
        self
    }

    /// The rules.
    pub fn variant(mut self, variant: Variant) -> Self {
        self.0.variant = variant;
        self
    }

    /// How the LP picks each clue.
    pub fn strategy(mut self, strategy: Strategy) -> Self {
        self.0.strategy = strategy;
        self
    }

    /// The pattern of the clues.
    pub fn symmetry(mut self, symmetry: Symmetry) -> Self {
        self.0.symmetry = symmetry;
        self
    }

    /// With `true`, no clue is left that one solution does not need.
    pub fn minimal(mut self, minimal: bool) -> Self {
        self.0.minimal = minimal;
        self
    }

    /// What it must take to solve the puzzle.
    pub fn difficulty(mut self, difficulty: Difficulty) -> Self {
        self.0.difficulty = Some(difficulty);
        self
    }

    /// Searches for a puzzle with at most this many clues.
    pub fn max_clues(mut self, most: usize) -> Self {
        self.0.max_clues = Some(most);
        self
    }

    /// Settles for the closest puzzle after this long. By default the search takes at most 10 s,
    /// or a minute above 9×9.
    pub fn time_limit(mut self, limit: Duration) -> Self {
        self.0.time_limit = Some(limit);
        self
    }
}

/// Makes a puzzle with exactly one solution. Its [`warnings`](Puzzle::warnings) name any target
/// that was missed. If none was, the same recipe and seed give the same puzzle on every platform.
///
/// ```
/// use sudoku_lp::{Recipe, Settings, Symmetry, Verdict, check, generate};
///
/// let recipe = Recipe::default().shape("2x3".parse()?).symmetry(Symmetry::HalfTurn);
/// let puzzle = generate(&recipe, 7)?;
/// assert_eq!(check(&puzzle, &Settings::default()).verdict, Verdict::Unique);
/// assert!(generate(&recipe.shape("5x5".parse()?), 7).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the grid is too large, or is a jigsaw of 11 or 13 rows.
pub fn generate(Recipe(recipe): &Recipe, seed: u64) -> Result<Puzzle, Error> {
    recipe.checked().map_err(Error::new)?;
    let made = generate::generate(recipe, seed, &|_| {});
    Ok(Puzzle::new(made.puzzle.clone(), made.apology(recipe)))
}
