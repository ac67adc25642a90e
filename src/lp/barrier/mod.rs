//! A primal-dual interior-point method, with Mehrotra's predictor and corrector.
//!
//! It minimises `cᵀx + q‖x‖²/2` over `Ax = 1, x ≥ 0`. At the optimum there are prices `y` for the
//! rules and slacks `s ≥ 0` with `Aᵀy + s = c + qx`, and each product `x·s` is 0. The method keeps
//! `x` and `s` positive, and takes Newton steps that lower all those products together.

mod front;
mod normal;

use super::Stop;
use crate::{budget::Budget, model::Model};
use front::dot;
use normal::Normal;

const MAX_ITERATIONS: usize = 60;
/// The rules are met to within this.
const FEASIBLE: f64 = 1e-8;
/// The mean product `x·s` at an optimum.
const OPTIMAL: f64 = 1e-9;
/// A value below this is 0.
const ZERO: f64 = 1e-6;

/// What to minimise. Each slice has a number for each column of the model.
#[derive(Clone, Copy, Debug)]
pub enum Objective<'a> {
    /// Nothing. The answer lies in the relative interior, near the analytic centre.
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

/// A point of the method, or a direction to move one.
struct Iterate {
    x: Vec<f64>,
    y: Vec<f64>,
    s: Vec<f64>,
}

/// The Newton system at one iterate.
struct Newton {
    /// `1 − Ax`.
    primal: Vec<f64>,
    /// `c + qx − Aᵀy − s`.
    dual: Vec<f64>,
    /// `1 / (q + s/x)`.
    weights: Vec<f64>,
}

fn build(length: usize, entry: impl Fn(usize) -> f64) -> Vec<f64> {
    (0..length).map(entry).collect()
}

fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, value| value.abs().max(most))
}

/// The share of `change`, at most all, that keeps `values` above `1 − reach` times themselves.
fn step_length(values: &[f64], change: &[f64], reach: f64) -> f64 {
    let steepest = values.iter().zip(change).fold(reach, |most, (v, c)| (-c / v).max(most));
    reach / steepest
}

fn advance(values: &mut [f64], change: &[f64], length: f64) {
    values.iter_mut().zip(change).for_each(|(value, change)| *value += length * change);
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
    /// the columns' values.
    pub fn solve_watched(
        &mut self,
        objective: Objective,
        budget: Budget,
        mut watch: impl FnMut(f64, &dyn Fn() -> Vec<f64>),
    ) -> Result<Vec<f64>, Stop> {
        let n = self.columns.len();
        let (costs, q) = match objective {
            Objective::Centre => (vec![0.0; n], 0.0),
            Objective::Linear(costs) => (build(n, |j| costs[self.columns[j]]), 0.0),
            Objective::Nearest(point) => (build(n, |j| -point[self.columns[j]]), 1.0),
        };
        let mut at = self.start(&costs, q)?;
        for _ in 0..MAX_ITERATIONS {
            budget.check()?;
            let prices = self.normal.column_sums(&at.y);
            if self.refutes(&at.y, &prices) {
                return Err(Stop::Infeasible);
            }
            let newton = Newton {
                primal: self.normal.row_sums(&at.x).iter().map(|sum| 1.0 - sum).collect(),
                dual: build(n, |j| costs[j] + q * at.x[j] - prices[j] - at.s[j]),
                weights: build(n, |j| at.x[j] / (q * at.x[j] + at.s[j])),
            };
            let optimal =
                matches!(objective, Objective::Centre) || dot(&at.x, &at.s) <= OPTIMAL * n as f64;
            if optimal && largest(&newton.primal) < FEASIBLE {
                break;
            }
            self.step(&mut at, &newton, q);
            watch(dot(&at.x, &at.s), &|| self.values(&at.x));
        }
        Ok(self.values(&at.x))
    }

    /// Each cell shared equally among its digits, with prices that make the slacks positive.
    fn start(&self, costs: &[f64], q: f64) -> Result<Iterate, Stop> {
        let n = self.columns.len();
        let widths = self.normal.row_sums(&vec![1.0; n]);
        if widths.contains(&0.0) {
            return Err(Stop::Infeasible);
        }
        let (mut x, mut y, mut s) = (vec![0.0; n], vec![0.0; widths.len()], vec![0.0; n]);
        for (row, cell) in self.cells(&widths).enumerate() {
            let least = costs[cell.clone()].iter().copied().fold(f64::INFINITY, f64::min);
            y[row] = least - widths[row];
            for j in cell {
                x[j] = 1.0 / widths[row];
                s[j] = costs[j] + q * x[j] - y[row];
            }
        }
        Ok(Iterate { x, y, s })
    }

    fn cells(&self, widths: &[f64]) -> impl Iterator<Item = std::ops::Range<usize>> {
        let n = self.columns.len();
        widths.iter().scan(0, move |start, &width| {
            let cell = *start..*start + width as usize;
            *start = cell.end;
            (cell.end <= n).then_some(cell)
        })
    }

    /// Farkas's test. A feasible `x` has `Σy = (Aᵀy)ᵀx`, and no value of it exceeds 1. So prices
    /// whose sum exceeds all that is positive in `Aᵀy` prove that there is none.
    fn refutes(&self, y: &[f64], prices: &[f64]) -> bool {
        let reachable: f64 = prices.iter().map(|price| price.max(0.0)).sum();
        y.iter().sum::<f64>() - reachable > 1e-9 * (1.0 + largest(y))
    }

    /// One iteration. The predictor aims straight at products of 0. How far it gets sets the target
    /// of the corrector, which also makes up for the predictor's second-order error.
    fn step(&mut self, at: &mut Iterate, newton: &Newton, q: f64) {
        let n = at.x.len();
        self.normal.factor(&newton.weights);
        let predictor = self.direction(at, newton, &vec![0.0; n]);
        let lengths = |d: &Iterate, at: &Iterate, reach: f64| {
            let (primal, dual) = (step_length(&at.x, &d.x, reach), step_length(&at.s, &d.s, reach));
            if q == 0.0 { (primal, dual) } else { (primal.min(dual), primal.min(dual)) }
        };
        let (primal, dual) = lengths(&predictor, at, 1.0);
        let product =
            |j: usize| (at.x[j] + primal * predictor.x[j]) * (at.s[j] + dual * predictor.s[j]);
        let gap = dot(&at.x, &at.s);
        let kept = ((0..n).map(product).sum::<f64>() / gap).min(1.0);
        let target = kept.powi(3) * gap / n as f64;
        let corrector =
            self.direction(at, newton, &build(n, |j| target - predictor.x[j] * predictor.s[j]));
        let (primal, dual) = lengths(&corrector, at, 0.99);
        advance(&mut at.x, &corrector.x, primal);
        advance(&mut at.y, &corrector.y, dual);
        advance(&mut at.s, &corrector.s, dual);
    }

    /// The Newton direction that meets the rules and takes each product `x·s` to its target.
    fn direction(&mut self, at: &Iterate, newton: &Newton, targets: &[f64]) -> Iterate {
        let n = at.x.len();
        let pull = build(n, |j| targets[j] / at.x[j] - at.s[j]);
        let free = build(n, |j| newton.weights[j] * (pull[j] - newton.dual[j]));
        let mut y = newton.primal.clone();
        advance(&mut y, &self.normal.row_sums(&free), -1.0);
        self.normal.solve(&mut y);
        let prices = self.normal.column_sums(&y);
        let x = build(n, |j| free[j] + newton.weights[j] * prices[j]);
        let s = build(n, |j| pull[j] - at.s[j] * x[j] / at.x[j]);
        Iterate { x, y, s }
    }

    /// A value for every column of the model, with what is all but 0 made 0.
    fn values(&self, x: &[f64]) -> Vec<f64> {
        let mut values = vec![0.0; self.model.variables().len()];
        for (&column, &value) in self.columns.iter().zip(x).filter(|&(_, &value)| value >= ZERO) {
            values[column] = value.min(1.0);
        }
        values
    }
}
