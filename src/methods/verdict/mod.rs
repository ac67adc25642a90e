//! Whether a puzzle has no solution, one or several.

mod conflict;
#[cfg(test)]
mod tests;

pub use conflict::minimal_conflict;

use super::alldiff::{Tally, solutions, tally};
use crate::{
    budget::{Budget, OutOfTime},
    puzzle::{Candidate, Candidates, Grid},
};
use serde::{Deserialize, Serialize};

/// How many solutions a puzzle has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// Exactly one.
    Unique,
    /// More than one.
    Multiple,
    /// None.
    None,
    /// The time ran out before it was known.
    Timeout,
}

#[cfg(feature = "page")]
impl Verdict {
    /// Its word in JSON.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Unique => "unique",
            Self::Multiple => "multiple",
            Self::None => "none",
            Self::Timeout => "timeout",
        }
    }
}

/// A verdict and its evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check {
    /// How many solutions there are.
    pub verdict: Verdict,
    /// One for [`Verdict::Unique`] and two for [`Verdict::Multiple`].
    pub solutions: Vec<Grid>,
    /// For [`Verdict::None`], clues that cannot stand together, and can without any one of them.
    /// It is empty if the time ran out before they were found.
    pub conflict: Vec<Candidate>,
}

impl Check {
    /// Counts the solutions of the `start` that was checked, up to a `cap` of at least 2.
    pub(crate) fn tally(&self, start: &Candidates, cap: u64, budget: Budget) -> Tally {
        let count = self.solutions.len() as u64;
        if self.verdict != Verdict::Multiple {
            return Tally { count, is_exact: self.verdict != Verdict::Timeout };
        }
        let more = tally(start, cap, budget);
        Tally { count: more.count.max(count), ..more }
    }
}

/// The verdict and its solutions, without the conflict, which can take much longer.
pub fn decide(start: &Candidates, budget: Budget) -> Check {
    let (verdict, solutions) = match solutions(start, 2, budget) {
        Ok(found) => ([Verdict::None, Verdict::Unique, Verdict::Multiple][found.len()], found),
        Err(OutOfTime) => (Verdict::Timeout, Vec::new()),
    };
    Check { verdict, solutions, conflict: Vec::new() }
}

/// The verdict with all its evidence. A full grid is its own one solution, or has none.
pub fn check(puzzle: &Grid, budget: Budget) -> Check {
    let mut check = decide(&Candidates::of_clues(puzzle), budget);
    if check.verdict == Verdict::None {
        check.conflict = minimal_conflict(puzzle, budget).unwrap_or_default();
    }
    check
}
