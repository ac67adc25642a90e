//! The methods that stop at the relaxation, and questions about it.

use super::{
    Event,
    run::{End, Run, is_integral},
};
use crate::{
    budget::Budget,
    lp::{Barrier, Goal, Stop},
    model::{Formulation, Model, Point, System, houses},
    puzzle::Candidates,
};
use serde::{Deserialize, Serialize};

/// `simplex`: one vertex.
pub fn simplex(run: &mut Run) -> Result<End, Stop> {
    let system = run.relaxation()?;
    if system.variables().is_empty() {
        return Ok(End::Point(system.expand(&[])));
    }
    let x = system.expand(&run.vertex(&system)?);
    run.record(Event::Vertex, || Point::of_model(system.shape(), &x));
    Ok(End::Point(x))
}

/// `interior`: the analytic centre, which is 0 only where the whole polytope is.
pub fn interior(run: &mut Run) -> Result<End, Stop> {
    let system = run.relaxation()?;
    if system.variables().is_empty() {
        return Ok(End::Point(system.expand(&[])));
    }
    let values = run.barrier(&system, |run| {
        Barrier::new(&system).solve_watched(Goal::Centre, run.budget, |gap, values| {
            run.outcome.steps += 1;
            // The engine looks at the deadline itself.
            run.budget.report(run.outcome.steps).ok();
            run.record(Event::Barrier { gap }, || {
                Point::of_model(system.shape(), &system.expand(&values()))
            });
        })
    })?;
    Ok(End::Point(system.expand(&values)))
}

/// The least and greatest value of a variable in the relaxation, unless that is infeasible.
pub fn range(start: &Candidates, variable: usize, formulation: Formulation) -> Option<(f64, f64)> {
    let system = System::presolved(start, formulation).ok()?;
    let mut barrier = Barrier::new(&system);
    let mut extreme = |sign: f64| {
        let cost = |&other: &usize| if other == variable { sign } else { 0.0 };
        let costs: Vec<_> = system.variables().iter().map(cost).collect();
        let values = barrier.solve(Goal::Linear(&costs), Budget::default()).ok()?;
        // The last digits are the engine's noise.
        Some((system.expand(&values).get(variable)? * 1e5).round() / 1e5)
    };
    Some((extreme(1.0)?, extreme(-1.0)?))
}

/// How much the LP of one formulation rules out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuledOut {
    pub formulation: Formulation,
    /// The size of its whole model.
    pub variables: usize,
    pub rows: usize,
    /// The candidates of the open cells that no clue in their row, column or box takes away.
    pub candidates: usize,
    /// How many of those are 0 all over the relaxation. There is no count if it is infeasible.
    pub ruled_out: Option<usize>,
    /// Whether the relaxation is just one grid.
    pub is_pinned: bool,
}

/// Fails only if the engine stalls or the time runs out.
pub fn ruled_out(
    start: &Candidates,
    formulation: Formulation,
    budget: Budget,
) -> Result<RuledOut, Stop> {
    let (shape, masks) = (start.shape(), start.masks());
    let mut left: Vec<_> =
        masks.iter().map(|&mask| if mask.is_power_of_two() { 0 } else { mask }).collect();
    for house in houses(shape, start.rules()) {
        let clues = house.iter().map(|&cell| masks[cell]).filter(|mask| mask.is_power_of_two());
        let taken = clues.fold(0, |taken, clue| taken | clue);
        house.iter().for_each(|&cell| left[cell] &= !taken);
    }
    let candidates =
        || (0..shape.variables()).filter(|v| left[v / shape.size()] >> (v % shape.size()) & 1 == 1);
    let centre = System::presolved(start, formulation)
        .map_err(Stop::from)
        .and_then(|system| Ok(system.expand(&Barrier::new(&system).solve(Goal::Centre, budget)?)));
    let x = match centre {
        Err(Stop::Infeasible) => None,
        centre => Some(centre?),
    };
    let model = Model::of(shape, start.rules(), formulation);
    Ok(RuledOut {
        formulation,
        variables: model.variables(),
        rows: model.rows().len(),
        candidates: candidates().count(),
        ruled_out: x.as_ref().map(|x| candidates().filter(|&v| x[v] == 0.0).count()),
        is_pinned: x.is_some_and(|x| is_integral(&x)),
    })
}
