//! A primal-dual interior-point method, with Mehrotra's predictor and corrector.
//!
//! It minimises `cᵀx + q‖x‖²/2` over `Ax = 1, x ≥ 0`. At the optimum there are prices `y` for the
//! rules and slacks `s ≥ 0` with `Aᵀy + s = c + qx`, and each product `x·s` is 0. The method keeps
//! `x` and `s` positive, and takes Newton steps that lower all those products together.

mod centre;
mod front;
mod iterate;
mod normal;
mod vector;

use super::Stop;
use crate::{budget::Budget, model::Model};
use iterate::Iterate;
use normal::Normal;
use vector::{build, largest};

/// A guard against a hang. The method needs about ten iterations, whatever the size.
const MAX_ITERATIONS: usize = 100;
/// The rules are met to within this.
const FEASIBLE: f64 = 1e-8;
/// The mean product `x·s` at an optimum.
const OPTIMAL: f64 = 1e-9;
/// A value below this is 0.
const ZERO: f64 = 1e-6;

/// What to minimise. Each slice has a number for each column of the model.
#[derive(Clone, Copy, Debug)]
pub enum Objective<'a> {
    /// Nothing. The answer lies in the relative interior: it is 0 only where every point is.
    Inside,
    /// The same, but going on to the analytic centre, where the product of the rest is greatest.
    Centre,
    /// These costs. Where several points tie, the answer lies in the middle of them.
    Linear(&'a [f64]),
    /// The distance from this point.
    Nearest(&'a [f64]),
}

/// The method, set up for one model. It can solve for many objectives.
#[derive(Debug)]
pub struct Barrier<'a> {
    model: &'a Model,
    /// The columns that are not barred.
    columns: Vec<usize>,
    normal: Normal,
}

impl<'a> Barrier<'a> {
    pub fn new(model: &'a Model) -> Self {
        let columns: Vec<_> =
            (0..model.variables().len()).filter(|&c| !model.is_barred(c)).collect();
        Self { model, normal: Normal::new(model, &columns), columns }
    }

    /// The value of each column of the model at the optimum.
    pub fn solve(&mut self, objective: Objective, budget: Budget) -> Result<Vec<f64>, Stop> {
        self.solve_watched(objective, budget, |_, _| {})
    }

    /// [`Barrier::solve`], giving `watch` the duality gap after each iteration, and a way to get
    /// the columns' values. The steps toward the analytic centre leave the gap as it is.
    pub fn solve_watched(
        &mut self,
        objective: Objective,
        budget: Budget,
        mut watch: impl FnMut(f64, &dyn Fn() -> Vec<f64>),
    ) -> Result<Vec<f64>, Stop> {
        let Self { model, columns, normal } = self;
        let n = columns.len();
        let (costs, q, greatest_gap) = match objective {
            Objective::Inside | Objective::Centre => (vec![0.0; n], 0.0, f64::INFINITY),
            Objective::Linear(costs) => (build(n, |j| costs[columns[j]]), 0.0, OPTIMAL * n as f64),
            Objective::Nearest(aim) => (build(n, |j| -aim[columns[j]]), 1.0, OPTIMAL * n as f64),
        };
        let mut at = Iterate::start(normal, costs, q).ok_or(Stop::Infeasible)?;
        for _ in 0..MAX_ITERATIONS {
            budget.check()?;
            if at.refutes(normal) {
                return Err(Stop::Infeasible);
            } else if at.gap() <= greatest_gap && largest(&normal.shortfall(&at.x)) < FEASIBLE {
                break;
            }
            at.step(normal);
            watch(at.gap(), &|| spread(model, columns, &at.x));
        }
        let gap = at.gap();
        let mut x = at.x;
        if matches!(objective, Objective::Centre) {
            centre::approach(normal, &mut x, budget, |x| {
                watch(gap, &|| spread(model, columns, x))
            })?;
        }
        Ok(spread(model, columns, &x))
    }
}

/// A value for every column of the model, with what is all but 0 or 1 made so.
fn spread(model: &Model, columns: &[usize], x: &[f64]) -> Vec<f64> {
    let mut values = vec![0.0; model.variables().len()];
    for (&column, &value) in columns.iter().zip(x).filter(|&(_, &value)| value >= ZERO) {
        values[column] = if value > 1.0 - ZERO { 1.0 } else { value };
    }
    values
}
