//! The steps that a method took, for replay.

use crate::puzzle::Shape;
use crate::{lp::Engine, model::Point};
use serde::{Deserialize, Serialize};
use web_time::Instant;

/// The steps in order. A trace that is off records nothing and builds nothing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    #[serde(skip)]
    on: bool,
    pub steps: Vec<Step>,
    /// The steps past [`Trace::CAP`], which were counted and not kept.
    pub dropped: u64,
    /// The first LP of each engine that ran, in order.
    pub first_lps: Vec<FirstLp>,
}

/// What an engine was given, and how long it took.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FirstLp {
    pub engine: Engine,
    pub variables: usize,
    pub rules: usize,
    pub ms: f64,
}

impl Trace {
    pub const CAP: usize = 400;

    pub fn new(on: bool) -> Self {
        Self { on, ..Self::default() }
    }

    /// The time now, for [`Trace::note_lp`]. A trace that is off reads no clock.
    pub fn clock(&self) -> Option<Instant> {
        self.on.then(Instant::now)
    }

    /// Notes an LP of this many variables and rules, begun at `start`, if it is its engine's first.
    pub fn note_lp(&mut self, start: Option<Instant>, engine: Engine, size: [usize; 2]) {
        if let Some(start) = start.filter(|_| self.first_lps.iter().all(|lp| lp.engine != engine)) {
            let ([variables, rules], ms) = (size, start.elapsed().as_secs_f64() * 1e3);
            self.first_lps.push(FirstLp { engine, variables, rules, ms });
        }
    }

    /// Adds a step. `step` runs only if it will be kept.
    pub fn record(&mut self, step: impl FnOnce() -> Step) {
        if !self.on {
            return;
        }
        if self.steps.len() < Self::CAP {
            self.steps.push(step());
        } else {
            self.dropped += 1;
        }
    }
}

/// One thing that happened, and the cube after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub event: Event,
    /// An LP's answer where the step has one. Otherwise each cell's open candidates share 1
    /// equally.
    pub x: Point,
    /// For a node of `ilp` with an objective.
    pub bounds: Option<Bounds>,
}

impl Step {
    pub fn new(event: Event, x: Point) -> Self {
        Self { event, x, bounds: None }
    }
}

/// Values of the objective, once a node has been dealt with.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    /// The optimum of its LP. A node that is cut off before its LP has the bound of its parent,
    /// rounded to a value that a grid could have. One with no feasible point has none.
    pub node: Option<f64>,
    /// The best grid so far.
    pub best: Option<f64>,
    /// No grid is better than this. There is none once it is known that there is no grid.
    pub limit: Option<f64>,
}

/// What a step did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Event {
    /// Presolve or propagation removed what the clues rule out.
    Presolve,
    /// The simplex method reached its vertex.
    Vertex,
    /// One interior-point iteration, with its duality gap.
    Barrier { gap: f64 },
    /// One entropy iteration, with H at its end.
    Entropy { phase: Phase, entropy: f64 },
    /// A node of a search tree, in `ilp` or `alldiff`. `parent` is the index of an earlier step.
    Node { parent: Option<usize>, branch: Option<Branch>, fate: Fate },
}

/// The phases of the entropy method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Phase {
    Init,
    Down,
    Up,
}

/// A variable fixed to 0 or 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Branch {
    pub variable: usize,
    pub value: bool,
}

impl Branch {
    /// Reads `5r1c2:1`.
    pub fn parse(shape: Shape, text: &str) -> Option<Self> {
        let (name, value) = text.split_once(':')?;
        let (digit, cell) = name.split_at(name.find('r')?);
        let digit = digit.parse().ok().filter(|digit| shape.digits().contains(digit))?;
        let variable = shape.variable(shape.cell_named(cell)?, digit);
        Some(Self { variable, value: ["0", "1"].iter().position(|&known| known == value)? == 1 })
    }
}

/// What became of a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fate {
    /// It stayed open, so the search went on below it.
    Branched,
    /// Its LP has no solution.
    Infeasible,
    /// Propagation or probing met a contradiction, with no LP.
    Contradiction,
    /// Its LP's answer is a grid.
    Integral,
    /// Following its LP's values with propagation reached a grid.
    Rounded,
    /// Propagation or probing completed the grid, with no LP.
    Completed,
    /// Its bound is no better than the best grid so far.
    CutOff,
    /// A short search settled it, with no more LPs.
    Searched,
}
