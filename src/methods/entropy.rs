//! Entropy minimisation, after Gunther and Moon (2012).
//!
//! Read as probabilities, the values have entropy `H(x) = −Σ x log x`, which is 0 just at the
//! integral points. The method walks down `H` inside the polytope until its point rounds to a grid.

use super::{
    EntropyStep, Event, Phase,
    run::{End, Run, rounded},
};
use crate::{
    lp::{Barrier, Objective, Stop},
    model::Point,
};

/// Values are kept above this inside the logarithm.
const CLAMP: f64 = 1e-6;
/// A step that moves no value by this much has gone nowhere.
const STILL: f64 = 1e-3;

fn entropy(x: &[f64]) -> f64 {
    x.iter().filter(|&&value| value > 0.0).map(|value| -value * value.ln()).sum()
}

pub fn solve(run: &mut Run) -> Result<End, Stop> {
    let model = run.relaxation()?;
    if model.variables().is_empty() {
        return Ok(End::Point(model.expand(&[])));
    }
    let settings = run.options.entropy;
    let mut barrier = Barrier::new(&model);
    let mut phase = Phase::Init;
    run.outcome.lp_solves = 1;
    let mut x = barrier.solve(Objective::Centre, run.budget)?;
    let mut still = false;
    loop {
        let point = model.expand(&x);
        run.record(Event::Entropy { phase, entropy: entropy(&x) }, || Point::new(&point));
        let grid = rounded(model.shape(), &point);
        if run.start.solved_by(&grid) {
            return Ok(End::Grid(grid));
        } else if run.outcome.steps >= settings.max_iterations.into() {
            return Ok(End::Point(point));
        }
        run.budget.report(run.outcome.steps)?;
        run.outcome.steps += 1;
        run.outcome.lp_solves += 1;
        phase = if still && phase == Phase::Down { Phase::Up } else { Phase::Down };
        let sign = if phase == Phase::Up { -1.0 } else { 1.0 };
        let slope: Vec<_> = x.iter().map(|value| sign * (-value.max(CLAMP).ln() - 1.0)).collect();
        let next = match settings.step {
            EntropyStep::Lp => barrier.solve(Objective::Linear(&slope), run.budget)?,
            EntropyStep::Projection => {
                let aim: Vec<_> =
                    x.iter().zip(&slope).map(|(x, y)| x - settings.alpha * y).collect();
                barrier.solve(Objective::Nearest(&aim), run.budget)?
            }
        };
        still = x.iter().zip(&next).all(|(old, new)| (old - new).abs() < STILL);
        x = next;
    }
}
