//! What every method returns.

use super::Trace;
use crate::{
    model::{Live, Model, Point, distinct_rules},
    puzzle::Grid,
};
use serde::{Deserialize, Serialize};

/// How a method ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// On a grid that obeys every rule.
    Solved,
    /// On a point that is no grid.
    Fractional,
    /// With proof that there is no solution.
    Infeasible,
    /// At the time limit.
    Timeout,
}

/// The size of a model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ModelSize {
    pub variables: usize,
    pub rules: usize,
}

impl ModelSize {
    pub(super) fn of(model: &Model) -> Self {
        Self { variables: model.variables().len(), rules: model.rows().len() }
    }

    /// The size that [`Model::reduced`] would have, without building it.
    pub(super) fn of_reduced(live: &Live) -> Self {
        Self { variables: live.open_count(), rules: distinct_rules(live).count() }
    }
}

/// The result of one method on one puzzle.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub status: Status,
    /// The grid when solved, checked against the rules.
    pub solution: Option<Grid>,
    /// The N³ values of the last point when it is no grid, else empty.
    pub fractions: Vec<f64>,
    /// The answer of `ilp`'s first LP, under [`Options::plain_root`](super::Options::plain_root).
    pub root: Option<Point>,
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
            root: None,
            lp_solves: 0,
            steps: 0,
            reduced: ModelSize::default(),
            trace: Trace::default(),
        }
    }

    /// The method's final point, if it has one.
    pub fn point(&self) -> Option<Point> {
        let fractions = || (!self.fractions.is_empty()).then(|| Point::new(&self.fractions));
        self.solution.as_ref().map(Point::of_grid).or_else(fractions)
    }
}
