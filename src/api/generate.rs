//! Generating puzzles in a worker.

use super::{Job, Port};
use crate::generate::{self, Made, Progress, Recipe};
use serde::{Deserialize, Serialize};

/// Makes one puzzle for each seed, in order.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Generate {
    pub recipe: Recipe,
    pub seeds: Vec<u64>,
    /// Whether to send each step on the way.
    pub watch: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Generated {
    Step(Progress),
    Puzzle(Made),
}

impl Job for Generate {
    const NAME: &'static str = "generate";
    type Reply = Generated;

    fn run(self, port: Port<'_, Generated>) {
        let watch = |step| {
            if self.watch {
                (port.send)(Generated::Step(step));
            }
        };
        for &seed in &self.seeds {
            (port.send)(Generated::Puzzle(generate::generate(&self.recipe, seed, &watch)));
        }
    }
}
