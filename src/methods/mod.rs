//! The five ways to solve, behind one [`Outcome`], and the verdict on a puzzle.

pub mod alldiff;
mod entropy;
mod ilp;
mod optimum;
mod options;
mod outcome;
mod relaxation;
mod retrace;
mod run;
#[cfg(test)]
pub mod tests;
mod trace;
mod verdict;

pub use alldiff::{Count, count, solutions};
pub use optimum::{Optimum, Prices, prices};
pub use options::{EntropyOptions, EntropyStep, Method, Options, UnknownMethod};
pub use outcome::{ModelSize, Outcome, Status};
pub use relaxation::{RuledOut, range, ruled_out};
pub use retrace::{Retrace, costs, retrace};
pub use trace::{Bounds, Branch, Event, Fate, FirstLp, Phase, Step, Trace};
pub use verdict::{Check, Conflict, Verdict, check, check_in_stages, decide, minimal_conflict};

use crate::{budget::Budget, model::Objective, puzzle::Candidates};

/// Runs one method. A solution that it reports has been checked against the rules.
pub fn solve(start: &Candidates, options: &Options, budget: Budget) -> Outcome {
    optimise(start, None, options, budget)
}

/// [`solve`], with an objective for the methods that take one.
pub fn optimise(
    start: &Candidates,
    objective: Option<&Objective>,
    options: &Options,
    budget: Budget,
) -> Outcome {
    optimise_watched(start, objective, options, budget, &|_| {})
}

/// [`optimise`], showing `watch` the outcome so far whenever the best grid or the gap changes.
pub fn optimise_watched(
    start: &Candidates,
    objective: Option<&Objective>,
    options: &Options,
    budget: Budget,
    watch: &dyn Fn(&Outcome),
) -> Outcome {
    let method = match options.method {
        Method::Ilp => ilp::solve,
        Method::Simplex => relaxation::simplex,
        Method::Interior => relaxation::interior,
        Method::Entropy => entropy::solve,
        Method::Alldiff => return alldiff::solve(start, options.trace, budget),
    };
    let mut run = run::Run { watch, ..run::Run::new(start, objective, options, budget) };
    let end = method(&mut run);
    run.finish(end)
}
