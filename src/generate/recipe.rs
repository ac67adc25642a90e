//! What kind of puzzle to make.

use super::{Difficulty, Strategy, Symmetry, Variant};
use crate::puzzle::Shape;
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// Everything but the seed that decides a puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recipe {
    pub shape: Shape,
    #[serde(default)]
    pub variant: Variant,
    pub strategy: Strategy,
    pub symmetry: Symmetry,
    /// Leave no clue (under a symmetry, no orbit of clues) that one solution does not need.
    pub minimal: bool,
    pub difficulty: Option<Difficulty>,
    pub max_clues: Option<usize>,
    /// For the whole puzzle. Without it the strategy takes as long as it needs, and the search for
    /// the other targets gets [`Recipe::usual_search_time`].
    pub time_limit: Option<Duration>,
}

/// No puzzle is generated with this many rows.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RecipeError {
    #[error("puzzles are generated with 4 to {max} rows, not {0}", max = Recipe::MAX_SIZE)]
    TooLarge(usize),
    #[error(
        "jigsaws are not generated with {0} rows: above 7 rows, the regions are cut from boxes"
    )]
    NoBoxes(usize),
}

impl Recipe {
    pub const MAX_SIZE: usize = 16;

    /// The strategy alone, with no further target.
    pub fn new(shape: Shape, strategy: Strategy) -> Result<Self, RecipeError> {
        Self { shape, strategy, ..Self::default() }.checked()
    }

    /// The same recipe, if its size and its variant can be generated.
    pub fn checked(self) -> Result<Self, RecipeError> {
        match self.shape.size() {
            size if size > Self::MAX_SIZE => Err(RecipeError::TooLarge(size)),
            size @ (11 | 13) if self.variant == Variant::Jigsaw => Err(RecipeError::NoBoxes(size)),
            _ => Ok(self),
        }
    }

    /// The shape that a number of rows and a box ask for. Either may be left out.
    pub fn shape_of(size: Option<usize>, boxes: Option<Shape>) -> Result<Shape, String> {
        match (size, boxes) {
            (Some(size), Some(shape)) if shape.size() != size => {
                Err(format!("boxes of {shape} make {} rows, not {size}", shape.size()))
            }
            (Some(size), None) => Shape::of_size(size).map_err(|error| error.to_string()),
            (_, shape) => Ok(shape.unwrap_or(Shape::CLASSIC)),
        }
    }

    /// The fewest clues that give a classic puzzle one solution, for the shapes where exhaustive search has shown
    /// it.
    pub fn fewest_clues(shape: Shape) -> Option<usize> {
        match (shape.box_height(), shape.box_width()) {
            (2, 2) => Some(4),
            (2, 3) | (3, 2) => Some(8),
            (3, 3) => Some(17),
            _ => None,
        }
    }

    pub fn usual_search_time(shape: Shape) -> Duration {
        Duration::from_secs(if shape.size() <= Shape::CLASSIC.size() { 10 } else { 60 })
    }
}

impl Default for Recipe {
    fn default() -> Self {
        Self {
            shape: Shape::CLASSIC,
            variant: Variant::Classic,
            strategy: Strategy::default(),
            symmetry: Symmetry::None,
            minimal: false,
            difficulty: None,
            max_clues: None,
            time_limit: None,
        }
    }
}
