//! A step of a trace, in words.

use crate::{
    app::words::{self, counted, grouped},
    methods::{Branch, Event, Fate, Phase, Trace},
    puzzle::Shape,
};

/// Such as `5r1c2 = 1`.
pub fn branch(shape: Shape, branch: Branch) -> String {
    format!("{} = {}", words::name(shape, branch.variable), u8::from(branch.value))
}

pub fn fate(fate: Fate) -> &'static str {
    match fate {
        Fate::Branched => "still open, so the search branches",
        Fate::Infeasible => "its LP is infeasible: a dead end",
        Fate::Contradiction => "following the rules meets a contradiction: a dead end",
        Fate::Integral => "its LP is integral: a solution",
        Fate::Rounded => "rounding its LP reaches a solution",
        Fate::Completed => "following the rules fills the grid: a solution",
    }
}

/// The shown step, or the whole trace if none is shown.
pub fn step(shape: Shape, trace: &Trace, index: Option<usize>) -> String {
    let count = trace.steps.len();
    let Some(index) = index else {
        return match trace.dropped {
            _ if count == 0 => "There are no steps to replay.".into(),
            0 => format!("Replay the method’s {}.", counted(count as u64, "step")),
            more => format!("Replay the first {count} of {} steps.", grouped(count as u64 + more)),
        };
    };
    let step = &trace.steps[index];
    let open = counted(step.x.fractional_cells(shape) as u64, "cell");
    let what = match step.event {
        Event::Presolve => {
            format!("Presolve leaves {open} open; their candidates are drawn alike.")
        }
        Event::Vertex => format!("The simplex method ends on a vertex, with {open} fractional."),
        Event::Barrier { gap } => {
            format!("The duality gap, a bound on the error, is {}.", power(gap))
        }
        Event::Entropy { phase, entropy } => {
            let phase = match phase {
                Phase::Init => "INIT finds a feasible point",
                Phase::Down => "DOWN steps against the slope of H",
                Phase::Up => "UP steps out of a local minimum",
            };
            format!("{phase}: H = {entropy:.2}, {open} fractional.")
        }
        Event::Node { parent: None, fate: end, .. } => format!("The root: {}.", fate(end)),
        Event::Node { branch: None, fate: end, .. } => {
            format!("The rest of the search: {}.", fate(end))
        }
        Event::Node { branch: Some(taken), fate: end, .. } => {
            format!("With {}: {}.", branch(shape, taken), fate(end))
        }
    };
    format!("Step {} of {count}. {what}", index + 1)
}

fn power(number: f64) -> String {
    if number >= 0.01 { format!("{number:.2}") } else { format!("{number:.0e}") }
}
