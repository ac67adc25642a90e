//! A vertex of the relaxation, from the simplex method.

use super::{Barrier, Objective, Program, Relation, Stop};
use crate::{budget::Budget, model::Model};

/// The value of each column at some vertex.
pub fn any_vertex(model: &Model, budget: Budget) -> Result<Vec<f64>, Stop> {
    let mut random = fastrand::Rng::with_seed(1);
    let costs: Vec<_> = model.variables().iter().map(|_| 1.0 + random.f64()).collect();
    vertex(model, &costs, budget)
}

/// The value of each column at a vertex of least cost.
pub fn vertex(model: &Model, costs: &[f64], budget: Budget) -> Result<Vec<f64>, Stop> {
    budget.check()?;
    let mut program = Program::default();
    for (column, &cost) in costs.iter().enumerate() {
        program.variable(cost, (0.0, if model.is_barred(column) { 0.0 } else { f64::INFINITY }));
    }
    for row in model.rows() {
        program.constrain(row.columns.iter().map(|&column| (column, 1.0)), Relation::Equal, 1.0);
    }
    match program.minimise() {
        Ok(x) if model.violation(&x) < 1e-6 => Ok(x),
        _ => Barrier::new(model).solve(Objective::Linear(costs), budget),
    }
}
