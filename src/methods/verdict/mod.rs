//! Whether a puzzle has no solution, one or several.

mod classic;
mod conflict;
#[cfg(test)]
mod tests;
mod variant;

pub use conflict::Conflict;

use super::alldiff::{Count, list, solutions};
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
    /// For a variant, the rules that are part of that conflict, as places in its list of rules.
    pub conflict_rules: Vec<usize>,
    /// Whether the conflict was found. It has no parts if the regions alone allow no grid.
    pub(crate) has_conflict: bool,
}

impl Check {
    /// Counts the solutions of the `start` that was checked, up to a `cap` of at least 2.
    pub(crate) fn tally(&self, start: &Candidates, cap: u64, budget: Budget) -> Count {
        let count = self.solutions.len() as u64;
        if self.verdict != Verdict::Multiple {
            return Count { count, is_exact: self.verdict != Verdict::Timeout };
        }
        let (_, more) = list(start, cap, budget);
        Count { count: more.count.max(count), ..more }
    }

    /// Makes `solutions` hold up to `cap` of those of the `start` that was checked.
    pub(crate) fn list(&mut self, start: &Candidates, cap: u64, budget: Budget) {
        if self.verdict == Verdict::Multiple && cap > 2 {
            let (more, _) = list(start, cap, budget);
            if more.len() > 2 {
                self.solutions = more;
            }
        }
        self.solutions.truncate(cap as usize);
    }
}

/// The verdict and its solutions, without the conflict, which can take much longer.
pub fn decide(start: &Candidates, budget: Budget) -> Check {
    let (verdict, solutions) = match solutions(start, 2, budget) {
        Ok(found) => ([Verdict::None, Verdict::Unique, Verdict::Multiple][found.len()], found),
        Err(OutOfTime) => (Verdict::Timeout, Vec::new()),
    };
    Check {
        verdict,
        solutions,
        conflict: Vec::new(),
        conflict_rules: Vec::new(),
        has_conflict: false,
    }
}

/// The verdict with all its evidence. A full grid is its own one solution, or has none.
pub fn check(puzzle: &Grid, budget: Budget) -> Check {
    check_in_stages(puzzle, budget, |_| {})
}

/// [`check`], which shows `decided` the verdict before it looks for a conflict.
pub fn check_in_stages(puzzle: &Grid, budget: Budget, decided: impl FnOnce(&Check)) -> Check {
    let mut check = decide(&Candidates::of_clues(puzzle), budget);
    decided(&check);
    if check.verdict == Verdict::None
        && let Ok(conflict) = minimal_conflict(puzzle, budget)
    {
        check.has_conflict = true;
        (check.conflict, check.conflict_rules) = (conflict.clues, conflict.rules);
    }
    check
}

/// The conflict of a puzzle that has no solution. The progress that it reports is the number of
/// clues and rules tried.
pub fn minimal_conflict(puzzle: &Grid, budget: Budget) -> Result<Conflict, OutOfTime> {
    if puzzle.rules().is_classic() {
        Ok(Conflict { clues: classic::minimal_conflict(puzzle, budget)?, rules: Vec::new() })
    } else {
        variant::minimal_conflict(puzzle, budget)
    }
}
