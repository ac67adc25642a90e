//! The jobs that the exact engine answers.

use crate::{
    api::{Job, Port},
    budget::Budget,
    methods::{self, Verdict},
    puzzle::{Candidates, Grid},
};
use serde::{Deserialize, Serialize};

/// Decides a puzzle. The verdict comes first, because what follows it can take much longer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Judge(pub Grid);

#[derive(Serialize, Deserialize)]
pub enum Finding {
    Verdict(Verdict, Vec<Grid>),
    Conflict(Conflict),
    /// The number of solutions, up to [`Judge::cap`].
    Count(usize),
}

/// A minimal conflict.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conflict {
    /// The cells of its clues.
    pub clues: Vec<usize>,
    /// The places of its rules.
    pub rules: Vec<usize>,
}

impl Judge {
    /// Where counting stops. A solution of a large grid costs far more to find.
    pub fn cap(puzzle: &Grid) -> usize {
        if puzzle.shape().size() <= 12 { 1000 } else { 100 }
    }
}

impl Job for Judge {
    const NAME: &'static str = "judge";
    type Reply = Finding;

    fn run(self, port: Port<'_, Finding>) {
        let (puzzle, budget) = (&self.0, Budget::default());
        let check = methods::check_in_stages(puzzle, budget, |check| {
            (port.send)(Finding::Verdict(check.verdict, check.solutions.clone()));
        });
        if check.verdict == Verdict::Multiple {
            let tally =
                check.tally(&Candidates::of_clues(puzzle), Self::cap(puzzle) as u64, budget);
            (port.send)(Finding::Count(tally.count as usize));
        } else if check.verdict == Verdict::None {
            let clues = check.conflict.iter().map(|clue| clue.cell(puzzle.shape())).collect();
            (port.send)(Finding::Conflict(Conflict { clues, rules: check.conflict_rules }));
        }
    }
}

/// Up to `cap` solutions. The first two are those of the verdict.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListSolutions {
    pub start: Candidates,
    pub cap: usize,
}

impl Job for ListSolutions {
    const NAME: &'static str = "solutions";
    type Reply = Vec<Grid>;

    fn run(self, port: Port<'_, Vec<Grid>>) {
        (port.send)(
            methods::solutions(&self.start, self.cap, Budget::default()).unwrap_or_default(),
        );
    }
}
