//! Solving and checking.

use super::{Puzzle, Settings};
use crate::{
    api,
    budget::Budget,
    methods::{self, Check, Outcome, Status},
    puzzle::{Candidates, Grid},
};

/// What [`solve`] found.
#[derive(Clone, Debug)]
pub struct Answer(Outcome);

impl Answer {
    /// How the method ended.
    pub fn status(&self) -> Status {
        self.0.status
    }

    /// The full grid, checked against the rules, if the status is [`Status::Solved`]. With an
    /// objective and [`Status::Timeout`], the best grid so far.
    pub fn solution(&self) -> Option<&Grid> {
        self.0.solution.as_ref()
    }

    /// The N³ variables at the method's final point, if it has one. Digit `d` of row `r` and
    /// column `c`, all from 1, is at `((r - 1) * N + (c - 1)) * N + (d - 1)`.
    pub fn values(&self) -> Option<Vec<f64>> {
        api::values(&self.0)
    }

    /// The value of the puzzle's objective at the final point. Only [`Ilp`](crate::Method::Ilp) and
    /// [`Simplex`](crate::Method::Simplex) take one, and the other methods give `None`. With `Ilp`,
    /// [`Status::Solved`] means that no grid is better.
    pub fn objective(&self) -> Option<f64> {
        self.0.optimum?.value
    }

    /// The objective's best value over the relaxation.
    pub fn bound(&self) -> Option<f64> {
        self.0.optimum?.relaxation
    }

    /// By how much a grid might still beat the one that `Ilp` had when its time ran out.
    pub fn gap(&self) -> Option<f64> {
        self.0.optimum?.gap()
    }

    /// How many linear or quadratic programs were solved.
    pub fn lp_solves(&self) -> u64 {
        self.0.lp_solves
    }
}

/// Runs one method. A solution need not be the only one; [`check`] tells.
pub fn solve(puzzle: &Puzzle, settings: &Settings) -> Answer {
    let start = Candidates::of_clues(puzzle.grid());
    let (objective, budget) = (puzzle.objective.as_ref(), Budget::new(settings.time_limit));
    Answer(methods::optimise(&start, objective, &settings.options, budget))
}

/// Finds whether a puzzle has no solution, one or several. It always uses the fastest exact
/// method, so of the settings only the time limit matters.
pub fn check(puzzle: &Puzzle, settings: &Settings) -> Check {
    methods::check(puzzle.grid(), Budget::new(settings.time_limit))
}
