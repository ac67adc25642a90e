//! One method on one puzzle, as work that a time limit can stop.

use crate::{
    budget::Budget,
    cli::limit::{self, Task},
    methods::{self, Method, Options, Outcome, Status},
    model::Objective,
    puzzle::{Candidates, Grid},
};
use serde::{Deserialize, Serialize};
use std::time::Duration;

#[derive(Clone, Serialize, Deserialize)]
pub struct Solving {
    pub puzzle: Grid,
    pub objective: Option<Objective>,
    pub options: Options,
}

impl Solving {
    /// The outcome and the time that it took, within a limit that always holds.
    pub fn within(self, limit: Option<Duration>) -> Result<(Outcome, Duration), String> {
        let optimum = self.objective.as_ref().map(|_| Default::default());
        let (outcome, time) = match self.options.method {
            // It calls no LP engine, so it stops by itself.
            Method::Alldiff => limit::run_here(self, limit),
            _ => limit::run(self, limit)?,
        };
        Ok((outcome.unwrap_or_else(|| Outcome { optimum, ..Outcome::bare(Status::Timeout) }), time))
    }
}

impl Task for Solving {
    const NAME: &'static str = "solve";
    type Output = Outcome;

    fn run(self, budget: Budget, so_far: &dyn Fn(Outcome)) -> Outcome {
        let (start, watch) =
            (Candidates::of_clues(&self.puzzle), |now: &Outcome| so_far(now.clone()));
        methods::optimise_watched(&start, self.objective.as_ref(), &self.options, budget, &watch)
    }
}
