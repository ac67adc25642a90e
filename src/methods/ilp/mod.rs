//! Branch and bound over LP relaxations.
//!
//! A node is the puzzle with some variables fixed. It is tightened, and its relaxation is solved.
//! The node is dropped if that is infeasible, or promises nothing better than the best grid so far.
//! Otherwise its answer is rounded, and a fractional variable is fixed to 1 in one child and to 0 in
//! the other. With no objective every grid is as good as any, so the first ends the search.

mod best;
mod branch;
mod dive;
mod floor;
mod node;
mod probe;
mod short;
mod state;
mod tighten;

use super::{
    Bounds, Branch, Event, Fate, Step,
    run::{End, Run},
};
use crate::{lp::Stop, model::Point};
use node::{Node, Visit, Visitor};
use std::{cmp::Reverse, collections::BTreeMap};

/// The open nodes, with the best bound first and then the newest. With no objective that is
/// depth-first search, with the child at 1 first.
type Open = BTreeMap<(i64, Reverse<(u64, bool)>), Node>;

pub fn solve(run: &mut Run) -> Result<End, Stop> {
    let candidates = run.start.clone();
    let mut visitor = Visitor::new(run);
    let root = Node { candidates, origin: None, depth: 0, floor: visitor.best.floor() };
    let mut open = Open::from([((root.floor, Reverse((0, true))), root)]);
    while let Some((_, mut node)) = open.pop_first() {
        let place = visitor.run.outcome.trace.steps.len();
        let visit = if node.floor < visitor.best.cost {
            let visited = visitor.run.outcome.steps;
            let visit = visitor.run.budget.report(visited).and_then(|()| {
                visitor.run.outcome.steps += 1;
                visitor.visit(&mut node)
            });
            let floor = least_floor(&open).min(node.floor);
            visit.inspect_err(|_| update(&mut visitor, floor))?
        } else if visitor.run.objective.is_some() {
            Visit::bare(Fate::CutOff)
        } else {
            break;
        };
        if let Some((_, variable)) = visit.split {
            for value in [false, true] {
                let mut candidates = node.candidates.clone();
                candidates.fix(variable, value);
                let origin = Some((place, Branch { variable, value }));
                let child = Node { candidates, origin, depth: node.depth + 1, floor: node.floor };
                open.insert((node.floor, Reverse((visitor.run.outcome.steps, value))), child);
            }
        }
        record(&mut visitor, &node, &visit, least_floor(&open));
        if let Some((x, variable)) = visit.split.filter(|_| visitor.run.options.one_node) {
            visitor.run.outcome.branch_on = Some(variable);
            return Ok(End::Point(x));
        }
    }
    visitor.best.grid.map(End::Grid).ok_or(Stop::Infeasible)
}

fn least_floor(open: &Open) -> i64 {
    open.first_key_value().map_or(i64::MAX, |(_, node)| node.floor)
}

/// Brings the outcome up to date, so that a time limit leaves the best grid and the gap.
fn update(Visitor { run, best, .. }: &mut Visitor, floor: i64) {
    let value = |cost: i64| (cost < i64::MAX).then(|| best.value(cost));
    let Some(optimum) = &mut run.outcome.optimum else { return };
    let before = *optimum;
    (optimum.value, optimum.limit) = (value(best.cost), value(floor.min(best.cost)));
    if *optimum != before {
        run.outcome.solution.clone_from(&best.grid);
        (run.watch)(&run.outcome);
    }
}

fn record(visitor: &mut Visitor, node: &Node, visit: &Visit, floor: i64) {
    if node.origin.is_none() {
        let outcome = &mut visitor.run.outcome;
        outcome.root = visit.point.clone().filter(|_| visitor.run.options.plain_root);
        outcome.optimum.iter_mut().for_each(|optimum| optimum.relaxation = visit.bound);
    }
    update(visitor, floor);
    let outcome = &mut visitor.run.outcome;
    let bounds = outcome.optimum.map(|optimum| Bounds {
        node: visit.bound.or((visit.fate == Fate::CutOff).then(|| visitor.best.value(node.floor))),
        best: optimum.value,
        limit: optimum.limit,
    });
    let (parent, branch) = node.origin.unzip();
    outcome.trace.record(|| Step {
        event: Event::Node { parent, branch, fate: visit.fate },
        x: visit.point.clone().unwrap_or_else(|| Point::of_candidates(&node.candidates)),
        bounds,
    });
}
