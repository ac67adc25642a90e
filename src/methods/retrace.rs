//! The first LP that `minilp` solves: its costs, and the pivots that lead to its vertex.

use super::{Options, run::Run};
use crate::{
    budget::{Budget, OutOfTime},
    lp::{self, Ending, Engine, Path, Simplex},
    model::{Objective, Point, System},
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

/// The system of the first LP, unless presolve leaves none to solve.
fn first_system(run: &mut Run) -> Option<System> {
    run.relaxation().ok().filter(|system| !system.variables().is_empty())
}

fn simplex<'a>(run: &Run, system: &'a System) -> Result<Simplex<'a>, OutOfTime> {
    Simplex::new(system, run.form(), run.costs.as_ref(), run.options.seed, run.budget)
}

/// What `minilp` is told that each variable of the model costs. One that it does not get costs 0.
pub fn costs(
    start: &Candidates,
    objective: Option<&Objective>,
    options: &Options,
) -> Option<Vec<f64>> {
    let mut run = Run::new(start, objective, options, Budget::default());
    let system = first_system(&mut run)?;
    let simplex = simplex(&run, &system).ok()?;
    let mut costs = vec![0.0; system.expand(&[]).len()];
    system.variables().iter().zip(simplex.costs()).for_each(|(&v, &cost)| costs[v] = cost);
    Some(costs)
}

/// The pivots of the first LP, unless presolve leaves none to solve. A 4×4 keeps its tableaux.
///
/// With an objective, each cost is given in its terms. It starts as the value that each cell's best
/// digit would give, and worsens as the rows are met.
pub fn retrace(
    start: &Candidates,
    objective: Option<&Objective>,
    options: &Options,
    budget: Budget,
) -> Result<Option<Retrace>, OutOfTime> {
    let mut run = Run::new(start, objective, options, budget);
    let Some(system) = first_system(&mut run) else { return Ok(None) };
    let simplex = simplex(&run, &system)?;
    let shown = run.costs.as_ref().map(|costs| (costs.shifted(&system), costs.unit));
    let cost_of = |x: &[f64]| match &shown {
        Some(((costs, shift), unit)) => Objective::tidy((shift + dot(x, costs)) * unit),
        None => dot(x, simplex.costs()),
    };
    let path = lp::walk(&system, simplex.costs(), &cost_of, start.shape().size() == 4, budget)?;
    let origin = Point::of_model(start.shape(), &system.expand(&[]));
    let mut retrace = Retrace { origin, path, cost: None, agrees: false };
    if retrace.path.ending != Ending::TooLarge
        && let (Engine::Minilp, Ok(vertex)) = simplex.solve(budget)
    {
        retrace.cost = Some(cost_of(&vertex));
        let end = retrace.point(retrace.path.pivots.len());
        let is_near = |(&a, b): (&f32, f64)| (f64::from(a) - b).abs() < 1e-5;
        retrace.agrees = end.values().iter().zip(system.expand(&vertex)).all(is_near);
    }
    Ok(Some(retrace))
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
