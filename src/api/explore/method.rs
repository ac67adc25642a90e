//! The jobs that run a method, or look into its first LP.

use crate::{
    api::{Job, Port},
    budget::Budget,
    methods::{self, Optimum, Options, Outcome, Prices, Retrace},
    model::Objective,
    puzzle::{Candidates, Grid},
};
use serde::{Deserialize, Serialize};
use std::{cell::Cell, time::Duration};
use web_time::Instant;

/// Runs one method.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RunMethod {
    pub start: Candidates,
    pub options: Options,
    /// A method that takes none passes it over.
    pub objective: Option<Objective>,
}

#[derive(Serialize, Deserialize)]
pub enum MethodNews {
    /// The nodes or iterations done so far.
    Progress(u64),
    /// A better grid, or a smaller gap.
    Improved(Box<Progress>),
    Finished(Box<Outcome>),
}

/// How far `ilp` has got with an objective.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub best: Option<Grid>,
    pub optimum: Optimum,
}

impl Job for RunMethod {
    const NAME: &'static str = "method";
    type Reply = MethodNews;

    fn run(self, port: Port<'_, MethodNews>) {
        const PAUSE: Duration = Duration::from_millis(200);
        let (last, unsent) = (Cell::new(Instant::now()), Cell::new(None));
        let listener = |done| {
            if last.get().elapsed() > PAUSE {
                last.set(Instant::now());
                (port.send)(MethodNews::Progress(done));
                unsent.take().map(MethodNews::Improved).into_iter().for_each(port.send);
            }
        };
        let watch = |now: &Outcome| {
            let best = now.solution.clone();
            unsent.set(now.optimum.map(|optimum| Box::new(Progress { best, optimum })));
        };
        let (Self { start, options, objective }, budget) =
            (&self, Budget::default().reporting(&listener));
        let outcome = methods::optimise_watched(start, objective.as_ref(), options, budget, &watch);
        (port.send)(MethodNews::Finished(Box::new(outcome)));
    }

    /// The same job with other costs for `minilp`. There are two such.
    fn retry(&self) -> Option<Self> {
        let options = Options { seed: self.options.seed + 1, ..self.options };
        (options.seed <= 2).then(|| Self { options, ..self.clone() })
    }
}

/// The pivots that lead to `minilp`'s first vertex, unless presolve leaves it no LP.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindPivots(pub RunMethod);

impl Job for FindPivots {
    const NAME: &'static str = "pivots";
    type Reply = Option<Retrace>;

    fn run(self, port: Port<'_, Self::Reply>) {
        let RunMethod { start, options, objective } = &self.0;
        (port.send)(
            methods::retrace(start, objective.as_ref(), options, Budget::default()).ok().flatten(),
        );
    }

    fn retry(&self) -> Option<Self> {
        self.0.retry().map(Self)
    }
}

/// The costs of the first LP that `minilp` gets, unless presolve leaves it none.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindCosts(pub RunMethod);

impl Job for FindCosts {
    const NAME: &'static str = "costs";
    type Reply = Option<Vec<f64>>;

    fn run(self, port: Port<'_, Self::Reply>) {
        let RunMethod { start, options, objective } = &self.0;
        (port.send)(methods::costs(start, objective.as_ref(), options));
    }
}

/// The price of each row at the LP's optimum, if there is an objective and a feasible point.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindPrices(pub RunMethod);

impl Job for FindPrices {
    const NAME: &'static str = "prices";
    type Reply = Option<Prices>;

    fn run(self, port: Port<'_, Self::Reply>) {
        let RunMethod { start, options, objective } = &self.0;
        (port.send)(
            objective.as_ref().and_then(|objective| methods::prices(start, objective, options)),
        );
    }
}
