//! The five ways to solve, behind one [`Outcome`], and the verdict on a puzzle.

pub mod alldiff;
mod entropy;
mod ilp;
mod options;
mod outcome;
mod relaxation;
mod retrace;
mod run;
#[cfg(test)]
mod tests;
mod trace;
mod verdict;

pub use alldiff::{Tally, count, solutions};
pub use options::{EntropyOptions, EntropyStep, Method, Options, UnknownMethod};
pub use outcome::{ModelSize, Outcome, Status};
pub use relaxation::range;
pub use retrace::{Retrace, costs, retrace};
pub use trace::{Branch, Event, Fate, FirstLp, Phase, Step, Trace};
pub use verdict::{Check, Verdict, check, decide, minimal_conflict};

use crate::{budget::Budget, puzzle::Candidates};

/// Runs one method. A solution that it reports has been checked against the rules.
pub fn solve(start: &Candidates, options: &Options, budget: Budget) -> Outcome {
    let method = match options.method {
        Method::Ilp => ilp::solve,
        Method::Simplex => relaxation::simplex,
        Method::Interior => relaxation::interior,
        Method::Entropy => entropy::solve,
        Method::Alldiff => return alldiff::solve(start, options.trace, budget),
    };
    let mut run = run::Run::new(start, options, budget);
    let end = method(&mut run);
    run.finish(end)
}
