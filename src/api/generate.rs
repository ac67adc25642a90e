//! Generating puzzles in a worker, and the JSON of a generated puzzle.

use super::{Job, Module, Port};
use crate::{
    generate::{self, Difficulty, GeneratedPuzzle, Progress, Recipe, Shortfall},
    puzzle::{Rules, Shape},
};
use serde::{Deserialize, Serialize};

/// Makes one puzzle for each seed, in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Generate {
    pub recipe: Recipe,
    pub seeds: Vec<u64>,
    /// Whether to send each clue with its point, as well as the search's progress.
    pub each_clue: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Generated {
    Step(Progress),
    Puzzle(GeneratedPuzzle),
}

impl Job for Generate {
    const NAME: &'static str = "generate";
    const MODULE: Module = Module::Toolbox;
    type Reply = Generated;

    fn run(self, port: Port<'_, Generated>) {
        let watch = |step| {
            if self.each_clue || matches!(step, Progress::Best(_)) {
                (port.send)(Generated::Step(step));
            }
        };
        for &seed in &self.seeds {
            (port.send)(Generated::Puzzle(generate::generate(&self.recipe, seed, &watch)));
        }
    }
}

#[derive(Serialize)]
pub struct GenerateReport<'a> {
    puzzle: String,
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    shape: Option<Shape>,
    #[serde(skip_serializing_if = "Rules::is_classic")]
    rules: &'a Rules,
    solution: String,
    clues: usize,
    difficulty: Difficulty,
    seed: u64,
    shortfalls: &'a [Shortfall],
}

impl<'a> GenerateReport<'a> {
    pub fn new(made: &'a GeneratedPuzzle) -> Self {
        Self {
            puzzle: made.puzzle.to_string(),
            shape: Some(made.puzzle.shape()).filter(|shape| !shape.is_usual()),
            rules: made.puzzle.rules(),
            solution: made.solution.to_string(),
            clues: made.clues(),
            difficulty: made.difficulty,
            seed: made.seed,
            shortfalls: &made.shortfalls,
        }
    }
}
