//! What `minilp` is told that each column costs.

use crate::model::{Objective, System};

/// With an objective, no cost is raised by more than twice this many of its units to break ties.
const TIE: f64 = 1e-6;
/// No cost is more than this many units.
const WIDEST: f64 = 1e7;

/// An objective as costs, which are to be low.
#[derive(Clone, Debug)]
pub struct Costs {
    /// For each of the N³ variables, in units.
    pub weights: Vec<f64>,
    /// What one unit adds to the objective. It is negative for one that is maximised.
    pub unit: f64,
}

impl Costs {
    pub fn of(objective: &Objective) -> Self {
        let weights = objective.weights();
        let largest = weights.iter().fold(0.0, |most, weight| weight.abs().max(most));
        let unit = objective.sense().sign() * objective.step().max(largest / WIDEST);
        Self { weights: weights.into_iter().map(|weight| weight / unit).collect(), unit }
    }

    /// The cost of a point, in units.
    pub fn at(&self, x: &[f64]) -> f64 {
        self.weights.iter().zip(x).map(|(weight, x)| weight * x).sum()
    }

    /// By how many units breaking ties may leave a vertex above the optimum.
    pub fn tolerance(system: &System) -> f64 {
        2.0 * TIE * system.rows().len() as f64
    }

    /// The cost of each column. A helper costs nothing.
    pub fn by_column(&self, system: &System) -> Vec<f64> {
        system.variables().iter().map(|&v| self.weights.get(v).copied().unwrap_or(0.0)).collect()
    }

    /// The same, less the cost of the cheapest digit of its cell. So none is negative, and every
    /// feasible point's cost changes by the same amount, which is given too.
    pub fn shifted(&self, system: &System) -> (Vec<f64>, f64) {
        let (mut costs, mut shift) = (self.by_column(system), self.at(&system.expand(&[])));
        for cell in system.cell_rows() {
            let free = || cell.columns.iter().copied().filter(|&column| !system.is_barred(column));
            let least = free().map(|column| costs[column]).reduce(f64::min).unwrap_or(0.0);
            cell.columns
                .iter()
                .for_each(|&column| costs[column] = (costs[column] - least).max(0.0));
            shift += least;
        }
        (costs, shift)
    }
}

/// Any vertex will do, so the costs favour the guess. The random part breaks ties, on which the
/// simplex method can stall.
pub fn toward(guess: &[f64], random: &mut fastrand::Rng) -> Vec<f64> {
    guess.iter().map(|x| (1.0 + random.f64()) / x.max(1e-3)).collect()
}

/// An objective has many ties, which these costs break in favour of the guess.
pub fn break_ties(costs: &mut [f64], guess: &[f64], random: &mut fastrand::Rng) {
    for (cost, x) in costs.iter_mut().zip(guess) {
        *cost += TIE * (random.f64() + 1.0 - x.min(1.0));
    }
}
