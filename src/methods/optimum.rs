//! What is known of an objective's best value, and the prices that prove the relaxation's.

use super::{Options, run::Run};
use crate::{
    budget::Budget,
    lp::{self, Barrier, Costs, Form, Goal, Simplex},
    model::{Objective, System},
    puzzle::Candidates,
};
use serde::{Deserialize, Serialize};

/// Values of the objective.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Optimum {
    /// At the final point, or at the best grid so far.
    pub value: Option<f64>,
    /// The best over the relaxation.
    pub relaxation: Option<f64>,
    /// No grid is better than this. Only `ilp` has one.
    pub limit: Option<f64>,
}

impl Optimum {
    /// By how much a grid might still beat the best so far.
    pub fn gap(self) -> Option<f64> {
        Some(Objective::tidy((self.value? - self.limit?).abs()))
    }
}

/// The dual solution of the whole LP, with the clues as bounds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prices {
    /// For each row of the model, what the optimum gains for each unit added to its side. Many
    /// lists of prices prove the same bound, and this is one of them.
    pub rows: Vec<f64>,
    /// The sum of each price times its row's side, which equals the LP's optimum.
    pub bound: f64,
}

/// There are no prices if the LP has no answer.
pub fn prices(start: &Candidates, objective: &Objective, options: &Options) -> Option<Prices> {
    let (system, costs) = (System::whole(start, options.formulation), Costs::of(objective));
    let (exact, budget) = (costs.shifted(&system).0, Budget::default());
    let simplex = Simplex::new(&system, Form::Plain, Some(&costs), options.seed, budget).ok()?;
    let mut in_units = lp::prices(&system, simplex.costs(), &exact).or_else(|| {
        let mut barrier = Barrier::new(&system);
        barrier.solve(Goal::Linear(&exact), budget).ok().map(|_| barrier.prices())
    })?;
    // What was taken off each cell's costs belongs to the price of its row.
    for (price, cell) in in_units.iter_mut().zip(&system.rows()[..start.shape().cells()]) {
        let free = cell.columns.iter().find(|&&column| !system.is_barred(column))?;
        *price += costs.weights[*free] - exact[*free];
    }
    let rounded = |price: f64| (price * costs.unit * 1e10).round() / 1e10 + 0.0;
    let rows: Vec<_> = in_units.into_iter().map(rounded).collect();
    let worth = rows.iter().zip(system.rows()).map(|(price, row)| price * f64::from(row.side));
    Some(Prices { bound: Objective::tidy(worth.sum()), rows })
}

impl Run<'_> {
    /// What the last LP's answer proves: no grid of the system is better than this. It allows for
    /// the engine's error.
    pub fn promise(&self, system: &System, x: &[f64]) -> Option<f64> {
        let costs = self.costs.as_ref()?;
        let largest = costs.weights.iter().fold(0.0, |most, weight| weight.abs().max(most));
        let noise = if self.engine == lp::Engine::Minilp { 1e-8 } else { 1e-4 };
        Some((costs.at(x) - Costs::tolerance(system) - noise * largest) * costs.unit)
    }
}
