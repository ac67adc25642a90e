//! The best grid so far, and what a node must promise to be worth a look.

use crate::{
    model::Objective,
    puzzle::{Grid, Shape},
};

/// Values are counted here as costs, in whole steps of the objective: lower is better, and one grid
/// beats another by at least 1. With no objective, every grid costs 0.
pub struct Best {
    pub shape: Shape,
    /// The cost of each of the N³ variables, or nothing if there is no objective.
    pub weights: Vec<i64>,
    /// What one step of cost adds to the objective.
    step: f64,
    pub grid: Option<Grid>,
    /// Its cost, or `i64::MAX`.
    pub cost: i64,
}

impl Best {
    pub fn new(shape: Shape, objective: Option<&Objective>) -> Self {
        let step = objective.map_or(1.0, |objective| objective.sense().sign() * objective.step());
        let weights = objective.into_iter().flat_map(Objective::weights);
        let weights = weights.map(|weight| (weight / step).round() as i64).collect();
        Self { shape, weights, step, grid: None, cost: i64::MAX }
    }

    pub fn cost_of(&self, grid: &Grid) -> i64 {
        let weight = |(cell, digit)| self.weights.get(self.shape.variable(cell, digit));
        grid.filled().filter_map(weight).sum()
    }

    /// Keeps a grid if it is the best so far.
    pub fn offer(&mut self, grid: &Grid) {
        let cost = self.cost_of(grid);
        if cost < self.cost {
            (self.grid, self.cost) = (Some(grid.clone()), cost);
        }
    }

    /// The least cost of a grid, if the objective can be no better than `value`.
    pub fn cost_from(&self, value: f64) -> i64 {
        (value / self.step).ceil() as i64
    }

    /// A cost in the objective's own terms.
    pub fn value(&self, cost: i64) -> f64 {
        Objective::tidy(cost as f64 * self.step)
    }

    /// No grid costs less than each cell's cheapest digit.
    pub fn floor(&self) -> i64 {
        self.weights.chunks(self.shape.size()).filter_map(|cell| cell.iter().min()).sum()
    }
}
