//! Branch and bound over LP relaxations.
//!
//! A node is the puzzle with some variables fixed. It is tightened, and its relaxation is solved.
//! If that is infeasible the node is dropped, and if the answer is a grid or rounds to one the
//! search is over. Otherwise a fractional variable is fixed to 1 in one child and to 0 in the
//! other. Every solution has the same cost, so infeasibility is the only bound.

mod branch;
mod dive;
mod probe;

use super::{
    Branch, Event, Fate, ModelSize,
    run::{End, Run, is_integral, rounded},
};
use crate::{
    budget::OutOfTime,
    lp::{Barrier, Objective, Stop},
    model::{Live, Model, Point, presolve},
    puzzle::{Candidates, Grid},
};

/// A presolved model with more variables than this goes to the barrier method. No 9×9 or 12×12 has
/// as many. `minilp` needs seconds for one relaxation of a nearly empty 25×25.
const MOST_FOR_MINILP: usize = 2000;

/// Under `plain_root`, this many levels of the tree are not probed. Probing cuts into the
/// relaxation, and often ends the search before there is any branching to show.
const PLAIN_LEVELS: usize = 3;

/// A part of the search that is still to do.
struct Node {
    candidates: Candidates,
    /// The place of its parent in the trace, and how it differs. The root has neither.
    origin: Option<(usize, Branch)>,
    depth: usize,
}

/// How a node ended, with the LP's answer where there was one.
enum Visit {
    Contradiction,
    Completed(Grid),
    Infeasible,
    Integral(Grid),
    Rounded(Vec<f64>, Grid),
    Branched(Vec<f64>, usize),
}

/// Depth-first search, with the child at 1 first.
pub fn solve(run: &mut Run) -> Result<End, Stop> {
    let mut stack = vec![Node { candidates: run.start.clone(), origin: None, depth: 0 }];
    while let Some(mut node) = stack.pop() {
        run.budget.report(run.outcome.steps)?;
        run.outcome.steps += 1;
        let visit = visit(run, &mut node)?;
        let place = run.outcome.trace.steps.len();
        record(run, &node, &visit);
        match visit {
            Visit::Contradiction | Visit::Infeasible => {}
            Visit::Completed(grid) | Visit::Integral(grid) | Visit::Rounded(_, grid) => {
                return Ok(End::Grid(grid));
            }
            Visit::Branched(_, variable) => stack.extend([false, true].map(|value| {
                let mut candidates = node.candidates.clone();
                candidates.fix(variable, value);
                Node {
                    depth: node.depth + 1,
                    candidates,
                    origin: Some((place, Branch { variable, value })),
                }
            })),
        }
    }
    Err(Stop::Infeasible)
}

fn visit(run: &mut Run, node: &mut Node) -> Result<Visit, OutOfTime> {
    let model = if run.presolves() {
        let live = match tighten(run, node) {
            Ok(live) => live,
            Err(Stop::Infeasible) => return Ok(Visit::Contradiction),
            Err(Stop::Timeout) => return Err(OutOfTime),
        };
        if let Some(grid) = live.solution() {
            keep_root(run, node, || Point::of_grid(&grid));
            return Ok(Visit::Completed(grid));
        }
        node.candidates = live.candidates();
        Model::reduced(&live)
    } else {
        let model = Model::whole(&node.candidates);
        run.outcome.reduced = ModelSize::of(&model);
        model
    };
    match relax(run, &model) {
        Ok(x) => follow(run, node, x),
        Err(Stop::Infeasible) => Ok(Visit::Infeasible),
        Err(Stop::Timeout) => Err(OutOfTime),
    }
}

fn tighten(run: &mut Run, node: &Node) -> Result<Live, Stop> {
    let mut live = presolve(&node.candidates)?;
    if node.origin.is_none() {
        run.outcome.reduced = ModelSize::of_reduced(&live);
    }
    if !run.options.plain_root || node.depth >= PLAIN_LEVELS {
        probe::probe(&mut live, run.budget)?;
    }
    Ok(live)
}

/// The N³ values of a point of the node's relaxation.
fn relax(run: &mut Run, model: &Model) -> Result<Vec<f64>, Stop> {
    let values = if run.presolves() && model.variables().len() > MOST_FOR_MINILP {
        run.barrier(model, |run| Barrier::new(model).solve(Objective::Inside, run.budget))?
    } else {
        run.vertex(model)?
    };
    Ok(model.expand(&values))
}

/// Takes the LP's answer as it is, or rounds it, or branches on it.
fn follow(run: &mut Run, node: &Node, x: Vec<f64>) -> Result<Visit, OutOfTime> {
    keep_root(run, node, || Point::new(&x));
    let grid = rounded(node.candidates.shape(), &x);
    if is_integral(&x) && node.candidates.solved_by(&grid) {
        return Ok(Visit::Integral(grid));
    }
    // Singles keep the polytope, and `x` is in it, so this fails only if an engine has gone wrong.
    let Ok(live) = Live::new(&node.candidates) else { return Ok(Visit::Infeasible) };
    if let Some(grid) = dive::dive(&live, &x, run.budget)? {
        return Ok(Visit::Rounded(x, grid));
    }
    let variable = branch::choose(&live, &x);
    Ok(Visit::Branched(x, variable))
}

fn keep_root(run: &mut Run, node: &Node, point: impl FnOnce() -> Point) {
    if run.options.plain_root && node.origin.is_none() {
        run.outcome.root = Some(point());
    }
}

fn record(run: &mut Run, node: &Node, visit: &Visit) {
    let point = || match visit {
        Visit::Contradiction | Visit::Infeasible => Point::of_candidates(&node.candidates),
        Visit::Completed(grid) | Visit::Integral(grid) => Point::of_grid(grid),
        Visit::Rounded(x, _) | Visit::Branched(x, _) => Point::new(x),
    };
    let fate = match visit {
        Visit::Contradiction => Fate::Contradiction,
        Visit::Completed(_) => Fate::Completed,
        Visit::Infeasible => Fate::Infeasible,
        Visit::Integral(_) => Fate::Integral,
        Visit::Rounded(..) => Fate::Rounded,
        Visit::Branched(..) => Fate::Branched,
    };
    let (parent, branch) = node.origin.unzip();
    run.record(Event::Node { parent, branch, fate }, point);
}
