//! How much reasoning a puzzle needs.

use super::singles::singles_solve;
use crate::{
    budget::{Budget, OutOfTime},
    methods::{self, Method, Options, Outcome, Status},
    puzzle::{Candidates, Grid},
};
use serde::{Deserialize, Serialize};

/// The weakest reasoning that solves a puzzle, easiest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Difficulty {
    /// Naked and hidden singles are enough.
    Singles,
    /// The LP is enough, and singles are not.
    Lp,
    /// The LP is fractional, so it takes more: chains, cases or a search.
    Fractional,
}

impl Difficulty {
    pub(crate) const ALL: [Self; 3] = [Self::Singles, Self::Lp, Self::Fractional];

    /// A clause that describes a puzzle of this difficulty.
    pub(crate) fn describe(self) -> &'static str {
        match self {
            Self::Singles => "singles are enough",
            Self::Lp => "the LP is enough",
            Self::Fractional => "the LP is fractional",
        }
    }

    /// The difficulty of a puzzle that has one solution.
    pub fn of(puzzle: &Grid, budget: Budget) -> Result<Self, OutOfTime> {
        if singles_solve(puzzle) {
            return Ok(Self::Singles);
        }
        let pinned = interior(puzzle, budget)?.status == Status::Solved;
        Ok(if pinned { Self::Lp } else { Self::Fractional })
    }
}

/// The interior point of a puzzle's LP.
pub fn interior(puzzle: &Grid, budget: Budget) -> Result<Outcome, OutOfTime> {
    let start = Candidates::of_clues(puzzle);
    let outcome = methods::solve(&start, &Options::of(Method::Interior), budget);
    if matches!(outcome.status, Status::Timeout | Status::Stalled) {
        Err(OutOfTime)
    } else {
        Ok(outcome)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::puzzle_set;

    #[test]
    fn top95_and_small2_have_their_known_difficulties() {
        for (name, expected) in [("top95.txt", [0, 29, 66]), ("small2.csv", [222, 103, 686])] {
            let Some(set) = puzzle_set(name) else { return };
            let mut counts = [0; 3];
            for (puzzle, _) in set {
                counts[Difficulty::of(&puzzle, Budget::default()).unwrap() as usize] += 1;
            }
            assert_eq!(counts, expected, "{name}");
        }
    }
}
