//! A primal-dual interior-point method, with Mehrotra's predictor and corrector.
//!
//! It minimises `cᵀx + q‖x‖²/2` over `Ax = b, x ≥ 0`. At the optimum there are prices `y` for the
//! rules and slacks `s ≥ 0` with `Aᵀy + s = c + qx`, and each product `x·s` is 0. The method keeps
//! `x` and `s` positive, and takes Newton steps that lower all those products together.

mod centre;
mod equations;
mod front;
mod iterate;
mod normal;
mod order;
mod vector;

use super::Stop;
use crate::{budget::Budget, model::System};
use equations::Equations;
use iterate::Iterate;
use normal::Normal;
use vector::{build, largest};

/// The method needs about ten iterations, whatever the size. After this many it has stalled.
const MAX_ITERATIONS: usize = 100;
/// The rules are met to within this.
const FEASIBLE: f64 = 1e-8;
/// The mean product `x·s` at an optimum.
const OPTIMAL: f64 = 1e-9;
/// The same where the optimum's cost is shown, to six decimal places.
const EXACTLY_OPTIMAL: f64 = 1e-12;
/// A value below this is 0.
const ZERO: f64 = 1e-6;

/// What to minimise. Each slice has a number for each column of the model.
#[derive(Clone, Copy, Debug)]
pub enum Goal<'a> {
    /// Nothing. The answer lies in the relative interior: it is 0 only where every point is.
    Inside,
    /// The same, but going on to the analytic centre, where the product of the rest is greatest.
    Centre,
    /// These costs. Where several points tie, the answer lies in the middle of them.
    Linear(&'a [f64]),
    /// The distance from this point.
    Nearest(&'a [f64]),
}

/// The method, set up for one system. It can solve for many goals.
#[derive(Debug)]
pub struct Barrier<'a> {
    system: &'a System,
    equations: Equations,
    /// Missing if the system is too large to factor.
    normal: Option<Normal>,
    max_iterations: usize,
    optimal: f64,
    /// Those of the equations, at the last optimum.
    prices: Vec<f64>,
}

impl<'a> Barrier<'a> {
    pub fn new(system: &'a System) -> Self {
        let equations = Equations::new(system);
        let normal = Normal::new(system, &equations);
        let (max_iterations, optimal) = (MAX_ITERATIONS, OPTIMAL);
        Self { system, equations, normal, max_iterations, optimal, prices: Vec::new() }
    }

    /// The same, but going a step or two nearer to each optimum.
    pub fn exacting(system: &'a System) -> Self {
        Self { optimal: EXACTLY_OPTIMAL, ..Self::new(system) }
    }

    /// The value of each column of the system at the optimum.
    pub fn solve(&mut self, goal: Goal, budget: Budget) -> Result<Vec<f64>, Stop> {
        self.solve_watched(goal, budget, |_, _| {})
    }

    /// The price of each row of the system at the last optimum.
    pub fn prices(&self) -> Vec<f64> {
        self.prices.iter().zip(&self.equations.scales).map(|(price, scale)| price * scale).collect()
    }

    /// [`Barrier::solve`], giving `watch` the duality gap after each iteration, and a way to get
    /// the columns' values. The steps toward the analytic centre leave the gap as it is.
    pub fn solve_watched(
        &mut self,
        goal: Goal,
        budget: Budget,
        mut watch: impl FnMut(f64, &dyn Fn() -> Vec<f64>),
    ) -> Result<Vec<f64>, Stop> {
        let Self { system, equations, normal, max_iterations, optimal, prices } = self;
        if equations.is_void {
            return Err(Stop::Infeasible);
        }
        let (normal, columns) = (normal.as_mut().ok_or(Stop::Stalled)?, &equations.columns);
        let n = equations.width();
        // The tolerances suit costs of up to about a hundred.
        let scale =
            if let Goal::Linear(costs) = goal { largest(costs).max(100.0) / 100.0 } else { 1.0 };
        let by_column = |numbers: &[f64], factor: f64| {
            build(n, |j| columns.get(j).map_or(0.0, |&column| factor * numbers[column]))
        };
        let (costs, q, greatest_gap) = match goal {
            Goal::Inside | Goal::Centre => (vec![0.0; n], 0.0, f64::INFINITY),
            Goal::Linear(costs) => (by_column(costs, 1.0 / scale), 0.0, *optimal * n as f64),
            Goal::Nearest(aim) => (by_column(aim, -1.0), 1.0, *optimal * n as f64),
        };
        let mut at = Iterate::start(equations, costs, q);
        for iteration in 0.. {
            budget.check()?;
            if at.refutes(equations) {
                return Err(Stop::Infeasible);
            } else if at.gap() <= greatest_gap && largest(&equations.shortfall(&at.x)) < FEASIBLE {
                break;
            } else if iteration == *max_iterations || at.gap().is_nan() {
                return Err(Stop::Stalled);
            }
            at.step(equations, normal);
            watch(at.gap(), &|| spread(system, columns, &at.x));
        }
        let (gap, mut x) = (at.gap(), at.x);
        *prices = at.y.iter().map(|price| price * scale).collect();
        if matches!(goal, Goal::Centre) {
            let watch = |x: &[f64]| watch(gap, &|| spread(system, columns, x));
            centre::approach(equations, normal, &mut x, budget, watch)?;
        }
        Ok(spread(system, columns, &x))
    }
}

/// A value for every column of the system, with what is all but 0 or 1 made so.
fn spread(system: &System, columns: &[usize], x: &[f64]) -> Vec<f64> {
    let mut values = vec![0.0; system.variables().len()];
    for (&column, &value) in columns.iter().zip(x).filter(|&(_, &value)| value >= ZERO) {
        values[column] = if value > 1.0 - ZERO { 1.0 } else { value };
    }
    values
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lp::tests::inkala;

    #[test]
    fn the_iteration_limit_and_a_breakdown_give_no_point() {
        let (system, budget) = (inkala(), Budget::default());
        let mut hurried = Barrier { max_iterations: 2, ..Barrier::new(&system) };
        assert_eq!(hurried.solve(Goal::Centre, budget), Err(Stop::Stalled));
        let broken = Barrier::new(&system).solve(Goal::Linear(&[f64::NAN; 254]), budget);
        assert_eq!(broken, Err(Stop::Stalled));
    }
}
