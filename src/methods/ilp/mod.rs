//! Branch and bound over LP relaxations.

mod dive;
mod probe;

use super::{
    Branch, Event, Fate, ModelSize,
    run::{End, Run, is_integral, rounded},
};
use crate::{
    lp::{self, Barrier, Objective, Stop},
    model::{Live, Model, Point, presolve},
    puzzle::Candidates,
};

pub fn solve(run: &mut Run) -> Result<End, Stop> {
    let mut stack: Vec<(Candidates, Option<usize>, Option<Branch>)> =
        vec![(run.start.clone(), None, None)];
    while let Some((mut node, parent, branch)) = stack.pop() {
        run.budget.report(run.outcome.steps)?;
        run.outcome.steps += 1;
        let index = run.outcome.trace.steps.len();
        let event = |fate| Event::Node { parent, branch, fate };
        let plain = parent.is_none() && run.options.plain_root;
        let model = if run.options.presolve {
            let tightened = presolve(&node).map_err(Stop::from).and_then(|mut live| {
                if parent.is_none() {
                    run.outcome.reduced = ModelSize::of(&Model::reduced(&live));
                }
                if !plain {
                    probe::probe(&mut live, run.budget)?;
                }
                Ok(live)
            });
            let live = match tightened {
                Err(Stop::Infeasible) => {
                    run.record(event(Fate::Contradiction), || Point::of_candidates(&node));
                    continue;
                }
                other => other?,
            };
            if let Some(grid) = live.solution() {
                run.outcome.root = run.outcome.root.take().or(plain.then(|| Point::of_grid(&grid)));
                run.record(event(Fate::Completed), || Point::of_grid(&grid));
                return Ok(End::Grid(grid));
            }
            node = live.candidates();
            Model::reduced(&live)
        } else {
            let model = Model::whole(&node);
            run.outcome.reduced = ModelSize::of(&model);
            model
        };
        run.outcome.lp_solves += 1;
        let answer = if run.options.presolve && model.variables().len() > 400 {
            Barrier::new(&model).solve(Objective::Centre, run.budget)
        } else {
            lp::any_vertex(&model, run.budget)
        };
        let x = match answer {
            Err(Stop::Infeasible) => {
                run.record(event(Fate::Infeasible), || Point::of_candidates(&node));
                continue;
            }
            other => model.expand(&other?),
        };
        if plain {
            run.outcome.root = Some(Point::new(&x));
        }
        let grid = rounded(node.shape(), &x);
        if is_integral(&x) && node.solved_by(&grid) {
            run.record(event(Fate::Integral), || Point::new(&x));
            return Ok(End::Grid(grid));
        }
        if let Some(grid) = Live::new(&node).ok().and_then(|live| dive::dive(live, &x)) {
            run.record(event(Fate::Rounded), || Point::new(&x));
            return Ok(End::Grid(grid));
        }
        run.record(event(Fate::Branched), || Point::new(&x));
        let variable = (0..x.len())
            .min_by(|&a, &b| (x[a] - 0.5).abs().total_cmp(&(x[b] - 0.5).abs()))
            .unwrap_or(0);
        for value in [false, true] {
            let mut child = node.clone();
            child.fix(variable, value);
            stack.push((child, Some(index), Some(Branch { variable, value })));
        }
    }
    Err(Stop::Infeasible)
}
