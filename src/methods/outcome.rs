//! What every method returns.

use super::{Optimum, Trace};
use crate::{
    model::{Live, Point, System, distinct_rules},
    puzzle::Grid,
};
use serde::{Deserialize, Serialize};

/// How a method ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// On a grid that obeys every rule. If there is an objective, no grid is better.
    Solved,
    /// On a point that is no grid.
    Fractional,
    /// With proof that there is no solution.
    Infeasible,
    /// At the time limit.
    Timeout,
    /// With no answer: the interior-point engine did not converge, or the LP is too large for it.
    Stalled,
}

/// The size of a model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ModelSize {
    pub variables: usize,
    pub rules: usize,
}

impl ModelSize {
    pub(super) fn of(system: &System) -> Self {
        Self { variables: system.variables().len(), rules: system.rows().len() }
    }

    /// The size that [`System::reduced`] would have, without building it.
    pub(super) fn of_reduced(live: &Live) -> Self {
        Self { variables: live.open_count(), rules: distinct_rules(live).count() }
    }
}

/// The result of one method on one puzzle.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub status: Status,
    /// The grid when solved, or the best so far at a time limit. It is checked against the rules.
    pub solution: Option<Grid>,
    /// The N³ values of the last point when it is no grid, else empty.
    pub fractions: Vec<f64>,
    /// The values of the helpers at that point.
    pub helpers: Vec<f64>,
    /// The answer of `ilp`'s first LP, under [`Options::plain_root`](super::Options::plain_root).
    pub root: Option<Point>,
    /// If there was an objective.
    pub optimum: Option<Optimum>,
    /// What `ilp` would branch on next, under [`Options::one_node`](super::Options::one_node).
    pub branch_on: Option<usize>,
    /// The linear or quadratic programs that an engine solved.
    pub lp_solves: u64,
    /// Nodes for `ilp`, guesses for `alldiff`, iterations for `interior` and `entropy`.
    pub steps: u64,
    /// What was left for the engine after presolve.
    pub reduced: ModelSize,
    /// Empty unless [`Options::trace`](super::Options::trace) is on.
    pub trace: Trace,
}

impl Outcome {
    /// An outcome with no point and no work counted.
    pub fn bare(status: Status) -> Self {
        Self {
            status,
            solution: None,
            fractions: Vec::new(),
            helpers: Vec::new(),
            root: None,
            optimum: None,
            branch_on: None,
            lp_solves: 0,
            steps: 0,
            reduced: ModelSize::default(),
            trace: Trace::default(),
        }
    }

    /// The method's final point, if it has one.
    pub fn point(&self) -> Option<Point> {
        let fractions = || {
            (!self.fractions.is_empty())
                .then(|| Point::with_helpers(&self.fractions, &self.helpers))
        };
        self.solution.as_ref().map(Point::of_grid).or_else(fractions)
    }
}
