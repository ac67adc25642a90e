//! The JSON objects that the command line prints and the npm package returns.

use crate::{
    lp::{Basic, Pivot},
    methods::{Check, Count, Method, Optimum, Outcome, Retrace, Status, Verdict},
    model::Model,
    puzzle::{Candidate, Grid, Shape, WrittenRule},
};
use serde::Serialize;
use std::time::Duration;

/// What one method made of one puzzle.
#[derive(Serialize)]
pub struct SolveReport<'a> {
    puzzle: String,
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    shape: Option<Shape>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rules: Vec<WrittenRule>,
    method: Method,
    status: Status,
    solution: Option<String>,
    #[serde(flatten)]
    optimum: Option<OptimumReport>,
    lp_solves: u64,
    steps: u64,
    ms: f64,
    /// Left out unless asked for, and null if the method has no point.
    #[serde(skip_serializing_if = "Option::is_none")]
    x: Option<Option<Vec<f64>>>,
    #[serde(flatten)]
    pivots: Option<PivotsReport>,
    #[serde(skip)]
    outcome: &'a Outcome,
}

impl<'a> SolveReport<'a> {
    pub fn new(puzzle: &Grid, method: Method, outcome: &'a Outcome, time: Duration) -> Self {
        Self {
            puzzle: puzzle.to_string(),
            shape: unusual_shape(puzzle),
            rules: puzzle.rules().written(),
            method,
            status: outcome.status,
            solution: outcome.solution.as_ref().map(Grid::to_string),
            optimum: outcome.optimum.map(OptimumReport::new),
            lp_solves: outcome.lp_solves,
            steps: outcome.steps,
            ms: time.as_micros() as f64 / 1e3,
            x: None,
            pivots: None,
            outcome,
        }
    }

    pub fn with_layers(self, wanted: bool) -> Self {
        Self { x: wanted.then(|| values(self.outcome)), ..self }
    }

    pub fn with_pivots(self, pivots: Option<PivotsReport>) -> Self {
        Self { pivots, ..self }
    }
}

/// The values of an objective. Each is null where it is not known.
#[derive(Serialize)]
struct OptimumReport {
    objective: Option<f64>,
    bound: Option<f64>,
    gap: Option<f64>,
}

impl OptimumReport {
    fn new(optimum: Optimum) -> Self {
        Self { objective: optimum.value, bound: optimum.relaxation, gap: optimum.gap() }
    }
}

/// The way to `minilp`'s vertex.
#[derive(Default, Serialize)]
pub struct PivotsReport {
    /// Null if `minilp` found no vertex.
    cost: Option<f64>,
    pivots: Vec<PivotReport>,
}

#[derive(Serialize)]
struct PivotReport {
    enters: String,
    leaves: String,
    cost: f64,
}

impl PivotsReport {
    pub fn new(model: &Model, retrace: &Retrace) -> Self {
        let report = |pivot: &Pivot| PivotReport {
            enters: Basic::Variable(pivot.enters).name(model),
            leaves: pivot.leaves.name(model),
            cost: pivot.cost,
        };
        Self { cost: retrace.cost, pivots: retrace.path.pivots.iter().map(report).collect() }
    }
}

/// The N³ values of a method's final point, in double precision.
pub fn values(outcome: &Outcome) -> Option<Vec<f64>> {
    if outcome.solution.is_some() {
        outcome.point().map(|x| x.values().iter().copied().map(f64::from).collect())
    } else {
        // Adding 0 turns -0 into 0.
        let tidy = outcome.fractions.iter().map(|value| value.clamp(0.0, 1.0) + 0.0);
        (!outcome.fractions.is_empty()).then(|| tidy.collect())
    }
}

/// The verdict on one puzzle.
#[derive(Serialize)]
pub struct CheckReport {
    puzzle: String,
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    shape: Option<Shape>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rules: Vec<WrittenRule>,
    verdict: Verdict,
    solutions: Vec<String>,
    /// The names of its clues, and then of its rules.
    conflict: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    conflict_rules: Vec<WrittenRule>,
    #[serde(skip_serializing_if = "Option::is_none")]
    count: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    count_is_exact: Option<bool>,
}

impl CheckReport {
    pub fn new(puzzle: &Grid, check: &Check, tally: Option<Count>) -> Self {
        let names = check.conflict_rules.iter().map(|&rule| puzzle.rules().name(rule));
        Self {
            puzzle: puzzle.to_string(),
            shape: unusual_shape(puzzle),
            rules: puzzle.rules().written(),
            verdict: check.verdict,
            solutions: check.solutions.iter().map(Grid::to_string).collect(),
            conflict: check.conflict.iter().map(Candidate::to_string).chain(names).collect(),
            conflict_rules: puzzle.rules().only(|at| check.conflict_rules.contains(&at)).written(),
            count: tally.map(|tally| tally.count),
            count_is_exact: tally.map(|tally| tally.is_exact),
        }
    }
}

/// A line implies the usual boxes, so only others are named.
fn unusual_shape(puzzle: &Grid) -> Option<Shape> {
    Some(puzzle.shape()).filter(|shape| !shape.is_usual())
}
