//! Entropy minimisation, after Gunther and Moon (2012).
//!
//! Read as probabilities, the values have entropy `H(x) = −Σ x log x`, which is 0 just at the
//! integral points. The method walks down `H` inside the polytope until its point rounds to a grid.
//! At a local minimum it takes one step up, and goes down again.
//!
//! As published, that step reverses the gradient, and the walk soon repeats itself. The escape
//! changes only the costs of the steps: it never fixes a variable, propagates or searches.

use super::{
    EntropyOptions, EntropyStep, Event, Phase,
    run::{End, Run, rounded},
};
use crate::{
    budget::Budget,
    lp::{Barrier, Goal, Stop},
    model::Point,
};

/// Values are kept above this inside the logarithm.
const CLAMP: f64 = 1e-6;
/// A step that moves no value by this much has gone nowhere.
const STILL: f64 = 1e-3;
/// A longer projection step than this ends where the LP step does, and would only lose precision.
const LONGEST_ALPHA: f64 = 1e4;

/// The logarithm is so steep near 0 that a variable which gets there never comes back. Clamping at
/// a half holds on to the digits that lead their cells, and leaves the others free.
const ESCAPE_CLAMP: f64 = 0.5;
/// While escaping, a descent is over once a step keeps this share of `H`.
const ESCAPE_STALL: f64 = 0.9;
/// An escaping step up has random costs from 0 to this.
const ESCAPE_SPREAD: f64 = 5.0;
/// Those costs fall by this times the value at the analytic centre, to favour likely digits.
const ESCAPE_BIAS: f64 = 1.5;

pub fn solve(run: &mut Run) -> Result<End, Stop> {
    let system = run.relaxation()?;
    if system.variables().is_empty() {
        return Ok(End::Point(system.expand(&[])));
    }
    let mut walk = run.barrier(&system, |run| {
        Walk::start(Barrier::new(&system), run.options.entropy, run.budget)
    })?;
    loop {
        let point = system.expand(&walk.x);
        let event = Event::Entropy { phase: walk.phase, entropy: entropy(&walk.x) };
        run.record(event, || Point::of_model(system.shape(), &point));
        let grid = rounded(system.shape(), &point);
        if run.start.solved_by(&grid) {
            return Ok(End::Grid(grid));
        } else if run.outcome.steps >= walk.settings.max_iterations.into() {
            return Ok(End::Point(point));
        }
        run.budget.report(run.outcome.steps)?;
        run.outcome.steps += 1;
        run.outcome.lp_solves += 1;
        walk.step(run.budget)?;
    }
}

fn entropy(x: &[f64]) -> f64 {
    x.iter().filter(|&&value| value > 0.0).fold(0.0, |sum, value| sum - value * value.ln())
}

/// A feasible point on its way down.
struct Walk<'a> {
    barrier: Barrier<'a>,
    settings: EntropyOptions,
    x: Vec<f64>,
    /// The kind of step that led to `x`.
    phase: Phase,
    /// Whether that step was down, and found a local minimum.
    stalled: bool,
    /// Whether the escape has taken over, which it does at the first local minimum.
    escaping: bool,
    centre: Vec<f64>,
    random: fastrand::Rng,
}

impl<'a> Walk<'a> {
    /// INIT.
    fn start(
        mut barrier: Barrier<'a>,
        settings: EntropyOptions,
        budget: Budget,
    ) -> Result<Self, Stop> {
        let centre = barrier.solve(Goal::Centre, budget)?;
        let (x, random) = (centre.clone(), fastrand::Rng::with_seed(1));
        let phase = Phase::Init;
        Ok(Self { barrier, settings, x, phase, stalled: false, escaping: false, centre, random })
    }

    /// DOWN, or UP from a local minimum.
    fn step(&mut self, budget: Budget) -> Result<(), Stop> {
        self.phase = if self.stalled { Phase::Up } else { Phase::Down };
        self.escaping |= self.stalled && self.settings.escape;
        let costs = self.costs();
        let next = self.follow(&costs, budget)?;
        let still = self.x.iter().zip(&next).all(|(old, new)| (old - new).abs() < STILL);
        let slow = self.escaping && entropy(&next) > ESCAPE_STALL * entropy(&self.x);
        self.stalled = self.phase == Phase::Down && (still || slow);
        self.x = next;
        Ok(())
    }

    /// What the next step tries to lower.
    fn costs(&mut self) -> Vec<f64> {
        let gradient = |clamp: f64| self.x.iter().map(move |value| -value.max(clamp).ln() - 1.0);
        let random = |centre: &f64| ESCAPE_SPREAD * self.random.f64() - ESCAPE_BIAS * centre;
        match (self.phase, self.escaping) {
            (Phase::Up, false) => gradient(CLAMP).map(|slope| -slope).collect(),
            (Phase::Up, true) => self.centre.iter().map(random).collect(),
            (_, false) => gradient(CLAMP).collect(),
            (_, true) => gradient(ESCAPE_CLAMP).collect(),
        }
    }

    /// The feasible point of least cost, or the one nearest to a step against the costs.
    fn follow(&mut self, costs: &[f64], budget: Budget) -> Result<Vec<f64>, Stop> {
        match self.settings.step {
            EntropyStep::Lp => self.barrier.solve(Goal::Linear(costs), budget),
            EntropyStep::Projection => {
                let alpha = self.settings.alpha;
                let alpha = if alpha > 0.0 { alpha.min(LONGEST_ALPHA) } else { 0.0 };
                let aim: Vec<_> = self.x.iter().zip(costs).map(|(x, y)| x - alpha * y).collect();
                self.barrier.solve(Goal::Nearest(&aim), budget)
            }
        }
    }
}
