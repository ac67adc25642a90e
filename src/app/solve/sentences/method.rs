//! What the method did.

use crate::{
    app::{solve::answer::relaxation, words::counted},
    methods::{Event, Fate, Method, Options, Outcome, Status},
    puzzle::Shape,
};

/// What the method's steps are called.
pub fn step_noun(method: Method) -> &'static str {
    match method {
        Method::Ilp => "node",
        Method::Alldiff => "guess",
        _ => "iteration",
    }
}

pub fn method(shape: Shape, options: &Options, outcome: &Outcome) -> String {
    let method = options.method;
    // The tree also has the nodes that a bound cut off before their turn.
    let trace = &outcome.trace;
    let nodes = trace.steps.iter().filter(|step| matches!(step.event, Event::Node { .. })).count();
    let count = if method == Method::Ilp { nodes as u64 + trace.dropped } else { 0 };
    let steps = counted(count.max(outcome.steps), step_noun(method));
    let point = relaxation(method, outcome);
    let fractional = point.as_ref().map_or(0, |point| point.fractional_cells(shape));
    let cells = counted(fractional as u64, "cell");
    let last = outcome.trace.steps.last().map(|step| &step.event);
    let is_rounded = matches!(last, Some(Event::Node { fate: Fate::Rounded, .. }));
    match (method, outcome.status) {
        (_, Status::Timeout) => format!("{method} stopped before its end, after {steps}."),
        (_, Status::Stalled) => format!(
            "The interior-point engine stopped short of an answer, so {method} has no point to show."
        ),
        (Method::Alldiff, Status::Solved) => {
            format!("Propagation and search took {steps}, and no LP.")
        }
        (Method::Alldiff, _) => {
            format!("Propagation and search ruled out every grid in {steps}, with no LP.")
        }
        (_, Status::Solved) if outcome.lp_solves == 0 => "Presolve alone filled the grid.".into(),
        _ if outcome.lp_solves == 0 => "Presolve alone met a contradiction.".into(),
        _ if point.is_none() => "The LP is infeasible: not even fractions meet every rule.".into(),
        (Method::Ilp, Status::Fractional) => format!("This node’s LP leaves {cells} fractional."),
        (Method::Ilp, Status::Solved) if fractional == 0 && outcome.steps == 1 => {
            "The LP came out integral, so no branching was needed.".into()
        }
        (Method::Ilp, Status::Solved) if outcome.steps == 1 && is_rounded => format!(
            "The LP left {cells} fractional. Rounding them one by one reached a solution, so no \
             branching was needed."
        ),
        (Method::Ilp, Status::Solved) => {
            format!("The LP left {cells} fractional; branch and bound finished in {steps}.")
        }
        (Method::Ilp, _) => format!(
            "The LP left {cells} fractional; branch and bound ruled out every grid in {steps}."
        ),
        (Method::Simplex, Status::Solved) => {
            "The LP’s vertex is integral. That can be luck, as other vertices may not be.".into()
        }
        (Method::Simplex, _) => format!("The LP’s vertex leaves {cells} fractional."),
        (Method::Interior, Status::Solved) => {
            "The interior point is integral, so the LP alone pins the puzzle down. Unlike at a \
             vertex this is never luck: the LP has no other answer."
                .into()
        }
        (Method::Interior, _) => format!(
            "The interior point leaves {cells} fractional, so the LP alone does not pin the puzzle \
             down."
        ),
        (Method::Entropy, Status::Solved) if outcome.steps == 0 => {
            "The first point already rounds to a grid, so the entropy needed no lowering.".into()
        }
        (Method::Entropy, Status::Solved) => {
            format!("Lowering the entropy reached a grid in {steps}.")
        }
        (Method::Entropy, _) => {
            format!("Lowering the entropy left {cells} fractional after {steps}.")
        }
    }
}
