//! One puzzle put to each method.

use crate::{
    budget::Budget,
    formats::Entry,
    methods::{self, Options, Outcome, Status},
    puzzle::{Candidates, Grid},
};
use serde::{Deserialize, Serialize};
use std::time::Duration;
use web_time::Instant;

/// A puzzle of a set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Case {
    /// Where it stands in its file, from 1.
    pub line: usize,
    pub puzzle: Grid,
    /// The solution that the file gives, right or wrong.
    pub listed: Option<Grid>,
}

impl From<Entry> for Case {
    fn from(entry: Entry) -> Self {
        Self { line: entry.line, puzzle: entry.grid, listed: entry.solution }
    }
}

impl Case {
    pub fn clues(&self) -> usize {
        self.puzzle.filled().count()
    }

    /// What is wrong with the listed solution, if anything.
    pub fn listed_fault(&self) -> Option<String> {
        let listed = self.listed.as_ref().filter(|listed| !listed.solves(&self.puzzle))?;
        let shape = self.puzzle.shape();
        if listed.shape() != shape {
            return Some("the listed solution is of another size".to_owned());
        }
        let blank = listed.cells().iter().position(|&digit| digit == 0);
        let changed = self.puzzle.filled().find(|&(cell, digit)| listed.cells()[cell] != digit);
        let (fault, cell) = (blank.map(|cell| ("has a blank", cell)))
            .or(changed.map(|(cell, _)| ("changes the clue", cell)))
            .or(listed.clashes().first().map(|&cell| ("repeats the digit", cell)))?;
        let [row, column, _] = shape.houses_of(cell).map(|house| house + 1);
        Some(format!("the listed solution {fault} in row {row}, column {column}"))
    }
}

/// How one method did on one puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub status: Status,
    /// Whether its solution is the listed one, when there are both.
    pub matches: Option<bool>,
    pub ms: f64,
    /// Nodes, guesses or iterations.
    pub steps: u32,
    /// How many LPs it solved on the way.
    pub lp_solves: u32,
}

impl Trial {
    pub fn new(outcome: &Outcome, listed: Option<&Grid>, time: Duration) -> Self {
        Self {
            status: outcome.status,
            matches: outcome.solution.as_ref().zip(listed).map(|(found, listed)| found == listed),
            ms: time.as_secs_f64() * 1e3,
            steps: outcome.steps.try_into().unwrap_or(u32::MAX),
            lp_solves: outcome.lp_solves.try_into().unwrap_or(u32::MAX),
        }
    }
}

/// The methods to compare, and the terms.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Contest {
    pub entrants: Vec<Options>,
    /// For each method on each puzzle.
    pub time_limit: Option<Duration>,
    /// A solve that is quicker than this is repeated until this much has passed, and the time is
    /// shared out. A browser's clock is too coarse to time one quick solve.
    pub least_timed: Duration,
}

impl Contest {
    /// One trial for each entrant, in their order.
    pub fn run(&self, case: &Case) -> Vec<Trial> {
        self.entrants.iter().map(|options| self.trial(case, options)).collect()
    }

    fn trial(&self, case: &Case, options: &Options) -> Trial {
        let start = Candidates::of_clues(&case.puzzle);
        let solve = || methods::solve(&start, options, Budget::new(self.time_limit));
        let began = Instant::now();
        let outcome = solve();
        let (mut runs, mut elapsed) = (1, began.elapsed());
        while elapsed < self.least_timed {
            std::hint::black_box(solve());
            (runs, elapsed) = (runs + 1, began.elapsed());
        }
        Trial::new(&outcome, case.listed.as_ref(), elapsed / runs)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        methods::Method,
        testing::{INKALA, grid},
    };

    fn case(puzzle: &str, listed: &str) -> Case {
        Case { line: 1, puzzle: grid(puzzle), listed: Some(grid(listed)) }
    }

    #[test]
    fn a_wrong_listed_solution_is_named_with_its_place() {
        let fault = |listed| case("1...............", listed).listed_fault();
        assert_eq!(fault("1234341221434321"), None);
        for (listed, expected) in [
            ("123434122143432.", "has a blank in row 4, column 4"),
            ("2134342112434312", "changes the clue in row 1, column 1"),
            ("1234341221434312", "repeats the digit in row 2, column 3"),
            (INKALA, "is of another size"),
        ] {
            assert_eq!(fault(listed), Some(format!("the listed solution {expected}")));
        }
    }

    #[test]
    fn a_solution_is_compared_with_the_listed_one() {
        let entrants = [Method::Alldiff, Method::Interior].map(Options::of).to_vec();
        let contest = Contest { entrants, ..Contest::default() };
        let matches = |listed| {
            let trials = contest.run(&case("..343412..434321", listed));
            Vec::from_iter(trials.iter().map(|trial| (trial.status, trial.matches)))
        };
        let both = [matches("1234341221434321"), matches("2134341212434321")];
        assert_eq!(both.iter().filter(|each| each[0] == (Status::Solved, Some(true))).count(), 1);
        assert_eq!(both.iter().filter(|each| each[0] == (Status::Solved, Some(false))).count(), 1);
        assert!(both.iter().all(|each| each[1] == (Status::Fractional, None)));
    }

    #[test]
    fn entropy_needs_a_cap_of_exactly_the_steps_that_it_reports() {
        let Some(set) = crate::testing::puzzle_set("small2.csv") else { return };
        let mut slow = 0;
        for (puzzle, _) in set.into_iter().take(40) {
            let case = Case { line: 1, puzzle, listed: None };
            let with_cap = |cap| {
                let mut options = Options::of(Method::Entropy);
                options.entropy.max_iterations = cap;
                Contest::default().trial(&case, &options)
            };
            let Trial { status: Status::Solved, steps: steps @ 2.., .. } = with_cap(100) else {
                continue;
            };
            assert_eq!(with_cap(steps).status, Status::Solved);
            assert_eq!(with_cap(steps - 1).status, Status::Fractional);
            slow += 1;
        }
        assert!(slow > 0);
    }
}
