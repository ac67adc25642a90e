//! The jobs behind the page's Solve tab.

use super::{Job, Port};
use crate::{
    budget::Budget,
    methods::{self, Options, Outcome, Retrace, Verdict},
    model::Standings,
    puzzle::{Candidates, Grid},
};
use serde::{Deserialize, Serialize};
use std::{cell::Cell, time::Duration};
use web_time::Instant;

/// Decides a puzzle with the exact engine. The verdict comes first, because what follows it can
/// take much longer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Judge(pub Grid);

#[derive(Serialize, Deserialize)]
pub enum Finding {
    Verdict(Verdict, Vec<Grid>),
    /// The cells of a minimal conflict.
    Conflict(Vec<usize>),
    /// The number of solutions, up to [`Judge::cap`].
    Count(usize),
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
        let start = Candidates::of_clues(puzzle);
        let check = methods::decide(&start, budget);
        (port.send)(Finding::Verdict(check.verdict, check.solutions));
        let more = match check.verdict {
            Verdict::Multiple => {
                methods::count(&start, Self::cap(puzzle), budget).map(Finding::Count)
            }
            Verdict::None => methods::minimal_conflict(puzzle, budget).map(|clues| {
                Finding::Conflict(clues.iter().map(|clue| clue.cell(puzzle.shape())).collect())
            }),
            _ => return,
        };
        more.into_iter().for_each(port.send);
    }
}

/// Runs one method.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RunMethod {
    pub start: Candidates,
    pub options: Options,
}

#[derive(Serialize, Deserialize)]
pub enum MethodNews {
    /// The nodes or iterations done so far.
    Progress(u64),
    Finished(Box<Outcome>),
}

impl Job for RunMethod {
    const NAME: &'static str = "method";
    type Reply = MethodNews;

    fn run(self, port: Port<'_, MethodNews>) {
        const PAUSE: Duration = Duration::from_millis(200);
        let last = Cell::new(Instant::now());
        let listener = |done| {
            if last.get().elapsed() > PAUSE {
                last.set(Instant::now());
                (port.send)(MethodNews::Progress(done));
            }
        };
        let budget = Budget::default().reporting(&listener);
        let outcome = methods::solve(&self.start, &self.options, budget);
        (port.send)(MethodNews::Finished(Box::new(outcome)));
    }
}

/// The pivots that lead to `minilp`'s first vertex, unless presolve leaves it no LP.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindPivots(pub RunMethod);

impl Job for FindPivots {
    const NAME: &'static str = "pivots";
    type Reply = Option<Retrace>;

    fn run(self, port: Port<'_, Self::Reply>) {
        let RunMethod { start, options } = &self.0;
        (port.send)(methods::retrace(start, options, Budget::default()).ok().flatten());
    }
}

/// The costs of the first LP that `minilp` gets, unless presolve leaves it none.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindCosts(pub RunMethod);

impl Job for FindCosts {
    const NAME: &'static str = "costs";
    type Reply = Option<Vec<f64>>;

    fn run(self, port: Port<'_, Self::Reply>) {
        (port.send)(methods::costs(&self.0.start, &self.0.options));
    }
}

/// The least and greatest value that the LP allows a variable, unless the LP is infeasible.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindRange {
    pub start: Candidates,
    pub variable: usize,
}

impl Job for FindRange {
    const NAME: &'static str = "range";
    type Reply = Option<(f64, f64)>;

    fn run(self, port: Port<'_, Self::Reply>) {
        (port.send)(methods::range(&self.start, self.variable));
    }
}

/// What the clues and presolve remove from the model.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindStandings(pub Candidates);

impl Job for FindStandings {
    const NAME: &'static str = "standings";
    type Reply = Standings;

    fn run(self, port: Port<'_, Standings>) {
        (port.send)(Standings::of(&self.0));
    }
}
