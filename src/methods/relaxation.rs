//! The methods that stop at the relaxation, and the range of one variable in it.

use super::{
    Event,
    run::{End, Run},
};
use crate::{
    budget::Budget,
    lp::{Barrier, Objective, Stop},
    model::{Model, Point, presolve},
    puzzle::Candidates,
};

/// `simplex`: one vertex.
pub fn simplex(run: &mut Run) -> Result<End, Stop> {
    let model = run.relaxation()?;
    if model.variables().is_empty() {
        return Ok(End::Point(model.expand(&[])));
    }
    let x = model.expand(&run.vertex(&model)?);
    run.record(Event::Vertex, || Point::new(&x));
    Ok(End::Point(x))
}

/// `interior`: the analytic centre, which is 0 only where the whole polytope is.
pub fn interior(run: &mut Run) -> Result<End, Stop> {
    let model = run.relaxation()?;
    if model.variables().is_empty() {
        return Ok(End::Point(model.expand(&[])));
    }
    let values = run.barrier(&model, |run| {
        Barrier::new(&model).solve_watched(Objective::Centre, run.budget, |gap, values| {
            run.outcome.steps += 1;
            // The engine looks at the deadline itself.
            run.budget.report(run.outcome.steps).ok();
            run.record(Event::Barrier { gap }, || Point::new(&model.expand(&values())));
        })
    })?;
    Ok(End::Point(model.expand(&values)))
}

/// The least and greatest value of a variable in the relaxation, unless that is infeasible.
pub fn range(start: &Candidates, variable: usize) -> Option<(f64, f64)> {
    let model = Model::reduced(&presolve(start).ok()?);
    let mut barrier = Barrier::new(&model);
    let mut extreme = |sign: f64| {
        let cost = |&other: &usize| if other == variable { sign } else { 0.0 };
        let costs: Vec<_> = model.variables().iter().map(cost).collect();
        let values = barrier.solve(Objective::Linear(&costs), Budget::default()).ok()?;
        // The last digits are the engine's noise.
        Some((model.expand(&values).get(variable)? * 1e5).round() / 1e5)
    };
    Some((extreme(1.0)?, extreme(-1.0)?))
}
