//! The first LP that `minilp` solves: its costs, and the pivots that lead to its vertex.

use super::{Options, run::Run};
use crate::{
    budget::{Budget, OutOfTime},
    lp::{self, Ending, Engine, Path, Simplex},
    model::{Model, Point},
    puzzle::Candidates,
};
use serde::{Deserialize, Serialize};

/// The textbook simplex method's way through the LP that `minilp` was given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Retrace {
    /// The values before the first pivot: 0, but for what presolve fixed to 1.
    pub origin: Point,
    pub path: Path,
    /// The cost of `minilp`'s vertex, if it found one.
    pub cost: Option<f64>,
    /// Whether the last pivot reaches that vertex.
    pub agrees: bool,
}

impl Retrace {
    /// The values after this many pivots.
    pub fn point(&self, pivots: usize) -> Point {
        self.origin.after(self.path.pivots.iter().take(pivots).map(|pivot| &pivot.changes))
    }
}

/// The model of the first LP, unless presolve leaves none to solve.
fn first_model(run: &mut Run) -> Option<Model> {
    run.relaxation().ok().filter(|model| !model.variables().is_empty())
}

/// What `minilp` is told that each of the N³ variables costs. One that it does not get costs 0.
pub fn costs(start: &Candidates, options: &Options) -> Option<Vec<f64>> {
    let mut run = Run::new(start, options, Budget::default());
    let model = first_model(&mut run)?;
    let simplex = Simplex::new(&model, run.form(), run.budget).ok()?;
    let mut costs = vec![0.0; start.shape().variables()];
    model.variables().iter().zip(simplex.costs()).for_each(|(&v, &cost)| costs[v] = cost);
    Some(costs)
}

/// The pivots of the first LP, unless presolve leaves none to solve. A 4×4 keeps its tableaux.
pub fn retrace(
    start: &Candidates,
    options: &Options,
    budget: Budget,
) -> Result<Option<Retrace>, OutOfTime> {
    let mut run = Run::new(start, options, budget);
    let Some(model) = first_model(&mut run) else { return Ok(None) };
    let simplex = Simplex::new(&model, run.form(), budget)?;
    let path = lp::walk(&model, simplex.costs(), start.shape().size() == 4, budget)?;
    let origin = Point::new(&model.expand(&[]));
    let mut retrace = Retrace { origin, path, cost: None, agrees: false };
    if retrace.path.ending != Ending::TooLarge
        && let (Engine::Minilp, Ok(vertex)) = simplex.solve(budget)
    {
        retrace.cost = Some(vertex.iter().zip(simplex.costs()).map(|(x, cost)| x * cost).sum());
        let end = retrace.point(retrace.path.pivots.len());
        let is_near = |(&a, b): (&f32, f64)| (f64::from(a) - b).abs() < 1e-5;
        retrace.agrees = end.values().iter().zip(model.expand(&vertex)).all(is_near);
    }
    Ok(Some(retrace))
}
