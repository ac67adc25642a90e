//! A step of a trace, in words.

use super::{Recording, pivot};
use crate::{
    app::{
        state::State,
        words::{branch, counted, grouped, objective_value},
    },
    methods::{Bounds, Event, Fate, Phase, Trace},
    puzzle::Shape,
};

/// Where the replay stands.
pub fn position(state: &State, recording: &Recording) -> String {
    let (shape, count) = (state.document.grid.shape(), recording.count());
    match (recording, state.step.filter(|&step| step < count)) {
        (Recording::Nothing, _) if state.hides_answer() => {
            "The replay would show the answer, which is hidden.".into()
        }
        (Recording::Nothing, _) => String::new(),
        (Recording::Steps(outcome), index) => step(shape, &outcome.trace, index),
        (Recording::Pivots(retrace), Some(index)) => {
            let said = pivot::sentence(&state.model(), &retrace.path.pivots[index]);
            format!("Pivot {} of {count}. {said}", index + 1)
        }
        (Recording::Pivots(retrace), None) => pivot::ending(&state.model(), retrace),
        (Recording::Unasked | Recording::Finding, _) => {
            "The answer is minilp’s, but minilp hides its pivots. A textbook simplex method can \
             retrace the way, with the same costs."
                .into()
        }
    }
}

fn fate(fate: Fate) -> &'static str {
    match fate {
        Fate::Branched => "still open, so the search branches",
        Fate::Infeasible => "its LP is infeasible: a dead end",
        Fate::Contradiction => "following the rules meets a contradiction: a dead end",
        Fate::CutOff => "its bound cannot beat the best grid: cut off",
        Fate::Searched => "few grids are left, so a short search settles it",
        Fate::Integral => "its LP is integral: a solution",
        Fate::Rounded => "rounding its LP reaches a solution",
        Fate::Completed => "following the rules fills the grid: a solution",
    }
}

/// The shown step, or the whole trace if none is shown.
fn step(shape: Shape, trace: &Trace, index: Option<usize>) -> String {
    let count = trace.steps.len();
    let Some(index) = index else {
        return match trace.dropped {
            _ if count == 0 => "There are no steps to replay.".into(),
            0 if trace.steps[0].bounds.is_some() => format!(
                "Replay the {}. Each shows its bound; ★ is a new best grid, and ✂ is cut off.",
                counted(count as u64, "node")
            ),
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
    let bounds = step.bounds.map(bounds).unwrap_or_default();
    format!("Step {} of {count}. {what}{bounds}", index + 1)
}

fn bounds(Bounds { node, best, .. }: Bounds) -> String {
    let node = node.map(|bound| format!(" Its bound is {}.", objective_value(bound)));
    let best = best.map_or("There is no grid yet".into(), |best| {
        format!("The best grid so far has {}", objective_value(best))
    });
    format!("{} {best}.", node.unwrap_or_default())
}

fn power(number: f64) -> String {
    if number >= 0.01 { format!("{number:.2}") } else { format!("{number:.0e}") }
}
