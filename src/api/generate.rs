//! Generating puzzles in a worker.

use super::{Job, Module, Port};
use crate::generate::{self, Made, Progress, Recipe};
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
    Puzzle(Made),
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
