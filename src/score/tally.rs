//! One method's trials, added up.

use super::{Case, Times, Trial};
use crate::methods::{Method, Status};
use std::collections::BTreeMap;

/// So many solved out of so many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Share {
    pub solved: u64,
    pub total: u64,
}

impl Share {
    fn add(&mut self, solved: bool) {
        self.solved += u64::from(solved);
        self.total += 1;
    }

    /// From 0 to 100, and 0 of nothing.
    pub fn percent(self) -> f64 {
        100.0 * self.solved as f64 / self.total.max(1) as f64
    }

    /// The percentage to one decimal, which reads 100 or 0 only when it is so.
    pub fn show_percent(self) -> String {
        let between = 0 < self.solved && self.solved < self.total;
        format!("{:.1}%", if between { self.percent().clamp(0.1, 99.9) } else { self.percent() })
    }
}

/// The running totals of one method.
#[derive(Clone, Debug, PartialEq)]
pub struct Tally {
    pub method: Method,
    pub share: Share,
    pub timeouts: u64,
    pub lp_solves: u64,
    pub times: Times,
    pub by_clues: BTreeMap<usize, Share>,
    any_listed: bool,
    matching: u64,
    differing: u64,
    /// For `entropy`, how many puzzles were solved at each iteration.
    solved_at: BTreeMap<u32, u64>,
}

impl Tally {
    pub fn new(method: Method) -> Self {
        Self {
            method,
            share: Share::default(),
            timeouts: 0,
            lp_solves: 0,
            times: Times::default(),
            by_clues: BTreeMap::new(),
            any_listed: false,
            matching: 0,
            differing: 0,
            solved_at: BTreeMap::new(),
        }
    }

    pub fn add(&mut self, case: &Case, trial: &Trial) {
        let solved = trial.status == Status::Solved;
        self.share.add(solved);
        self.by_clues.entry(case.clues()).or_default().add(solved);
        self.timeouts += u64::from(trial.status == Status::Timeout);
        self.lp_solves += u64::from(trial.lp_solves);
        self.times.add(trial.ms);
        self.any_listed |= case.listed.is_some();
        self.matching += u64::from(trial.matches == Some(true));
        self.differing += u64::from(trial.matches == Some(false));
        if solved && self.method == Method::Entropy {
            *self.solved_at.entry(trial.steps).or_default() += 1;
        }
    }

    /// The solutions equal to the listed one, if the set lists any.
    pub fn matches_listed(&self) -> Option<u64> {
        self.any_listed.then_some(self.matching)
    }

    /// The valid solutions that are not the listed one, if the set lists any.
    pub fn differs_from_listed(&self) -> Option<u64> {
        self.any_listed.then_some(self.differing)
    }

    /// What `entropy` would have solved under a lower cap. Its path does not depend on the cap, so
    /// one run answers for all.
    pub fn within(&self, cap: u32) -> Share {
        Share { solved: self.solved_at.range(..=cap).map(|(_, count)| count).sum(), ..self.share }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{EASY, INKALA, grid};

    #[test]
    fn trials_are_counted_by_kind_clues_and_iterations() {
        let mut tally = Tally::new(Method::Entropy);
        let mut add = |puzzle, status, matches: Option<bool>, steps| {
            let case =
                Case { line: 1, puzzle: grid(puzzle), listed: matches.map(|_| grid(puzzle)) };
            tally.add(&case, &Trial { status, matches, ms: 1.0, steps, lp_solves: 2 });
            (tally.matches_listed(), tally.differs_from_listed())
        };
        assert_eq!(add(EASY, Status::Solved, None, 0), (None, None));
        assert_eq!(add(EASY, Status::Solved, Some(true), 3), (Some(1), Some(0)));
        assert_eq!(add(INKALA, Status::Solved, Some(false), 7), (Some(1), Some(1)));
        add(INKALA, Status::Timeout, None, 2);
        assert_eq!((tally.share, tally.timeouts), (Share { solved: 3, total: 4 }, 1));
        assert_eq!(tally.lp_solves, 8);
        assert_eq!(tally.by_clues[&21], Share { solved: 1, total: 2 });
        assert_eq!([0, 2, 3, 100].map(|cap| tally.within(cap).solved), [1, 1, 2, 3]);
    }

    #[test]
    fn one_failure_in_many_does_not_show_as_100_percent() {
        let shown =
            [0, 1, 9_999, 10_000].map(|solved| Share { solved, total: 10_000 }.show_percent());
        assert_eq!(shown, ["0.0%", "0.1%", "99.9%", "100.0%"]);
    }
}
