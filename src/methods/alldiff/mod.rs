//! The all-different model: one variable for each cell, and no digit twice in a house.
//!
//! Propagation and depth-first search decide most grids in microseconds. A search that meets dead
//! end after dead end is repeating one mistake, so it gives up early and clause learning takes
//! over. Sums make poor clauses, so a variant that has them starts again instead, with the cells that
//! were hardest.

mod board;
mod boards;
mod classic;
mod general;
mod learning;
mod matching;
mod search;
#[cfg(test)]
pub mod tests;
mod variant;

pub use board::Board;
pub use boards::{Boards, OnBoard};
pub use matching::narrow;
pub use variant::{Network, Variant};

use super::{Event, Fate, ModelSize, Outcome, Status, Step, Trace};
use crate::{
    budget::{Budget, OutOfTime},
    model::{Point, constraints, houses},
    puzzle::{Candidates, Grid},
};
use learning::Learner;
use search::{End, Search};

/// The `alldiff` method: the first solution, or proof that there is none.
pub fn solve(start: &Candidates, trace: bool, budget: Budget) -> Outcome {
    let mut search = Search::new(1, Trace::new(trace), budget);
    let status = match exhaust(&mut search, start) {
        Ok(()) if search.found.is_empty() => Status::Infeasible,
        Ok(()) => Status::Solved,
        Err(OutOfTime) => Status::Timeout,
    };
    let variables = start.masks().iter().filter(|mask| !mask.is_power_of_two()).count();
    let (shape, rules) = (start.shape(), start.rules());
    let rules = houses(shape, rules).len() + constraints(shape, rules).len();
    Outcome {
        solution: search.found.pop(),
        steps: search.guesses,
        reduced: ModelSize { variables, rules },
        trace: search.trace,
        ..Outcome::bare(status)
    }
}

/// Different solutions: `limit` of them, or all if there are fewer.
pub fn solutions(start: &Candidates, limit: usize, budget: Budget) -> Result<Vec<Grid>, OutOfTime> {
    let mut search = Search::new(limit, Trace::default(), budget);
    exhaust(&mut search, start)?;
    Ok(search.found)
}

/// The number of solutions, or `cap` if there are at least that many.
pub fn count(start: &Candidates, cap: usize, budget: Budget) -> Result<usize, OutOfTime> {
    Ok(solutions(start, cap, budget)?.len())
}

/// How many solutions were counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    pub count: u64,
    /// False if counting stopped at the cap or the time limit, so that there may be more.
    pub is_exact: bool,
}

impl Count {
    /// The highest cap. The solutions are kept while counting, so that none is counted twice.
    pub const MAX_CAP: u64 = 100_000;
}

/// Lists up to `cap` solutions, and keeps those so far if the time runs out.
pub fn list(start: &Candidates, cap: u64, budget: Budget) -> (Vec<Grid>, Count) {
    let mut search = Search::new(cap.min(Count::MAX_CAP) as usize, Trace::default(), budget);
    let is_exact = exhaust(&mut search, start).is_ok() && !search.is_satisfied();
    let count = Count { count: search.found.len() as u64, is_exact };
    (search.found, count)
}

/// A solution of a classic puzzle, if there is one. It is found sooner if it is like `guide`.
pub fn solution_near(
    start: &Candidates,
    guide: Option<&Grid>,
    budget: Budget,
) -> Result<Option<Grid>, OutOfTime> {
    let mut search = Search::new(1, Trace::default(), budget);
    match Boards::of(start).run(&mut search, start, guide)? {
        End::Finished => Ok(search.found.pop()),
        End::GaveUp => Learner::new(start, budget).solve(),
    }
}

/// Goes on until `search` has all the solutions it wants, or all there are.
fn exhaust(search: &mut Search, start: &Candidates) -> Result<(), OutOfTime> {
    let boards = Boards::of(start);
    let ended = boards.run(search, start, None).and_then(|end| match end {
        End::Finished => Ok(()),
        End::GaveUp if Learner::suits(start) => take_over(search, &boards, start),
        End::GaveUp => restart(search, &boards, start),
    });
    assert!(search.found.iter().all(|grid| start.solved_by(grid)), "a solution breaks the rules");
    ended
}

/// A solution under only the rules of `network`, if there is one.
pub fn solution_under(
    network: Network,
    start: &Candidates,
    guide: Option<&Grid>,
    budget: Budget,
) -> Result<Option<Grid>, OutOfTime> {
    let mut search = Search::new(1, Trace::default(), budget);
    let boards = Boards::Variant(Box::new(network));
    if boards.run(&mut search, start, guide)? == End::GaveUp {
        restart(&mut search, &boards, start)?;
    }
    Ok(search.found.pop())
}

/// Starts a variant's search again and again, each time with more patience.
fn restart(search: &mut Search, boards: &Boards, start: &Candidates) -> Result<(), OutOfTime> {
    loop {
        if let Boards::Variant(network) = boards {
            network.persist();
        }
        if boards.run(search, start, None)? == End::Finished {
            return Ok(());
        }
    }
}

/// Finishes a search that gave up. In a trace, all of this is one node.
fn take_over(search: &mut Search, boards: &Boards, start: &Candidates) -> Result<(), OutOfTime> {
    if let Some(narrowed) = narrow(start) {
        learn(search, boards, &narrowed)?;
    }
    let (fate, x) = match search.found.first() {
        Some(grid) => (Fate::Completed, Point::of_grid(grid)),
        None => (Fate::Contradiction, Point::of_candidates(start)),
    };
    search.trace.record(|| Step::new(Event::Node { parent: Some(0), branch: None, fate }, x));
    Ok(())
}

/// Finds the remaining solutions by clause learning.
///
/// Solutions come in clusters, and a search that is led to one finds its neighbours far quicker
/// than the learner would.
fn learn(search: &mut Search, boards: &Boards, start: &Candidates) -> Result<(), OutOfTime> {
    let mut learner = Learner::new(start, search.budget);
    let mut forbidden = 0;
    while !search.is_satisfied() {
        search.found[forbidden..].iter().for_each(|grid| learner.forbid(grid));
        forbidden = search.found.len();
        let before = learner.guesses();
        let answer = learner.solve();
        search.guesses += learner.guesses() - before;
        let Some(grid) = answer? else { break };
        search.found.push(grid.clone());
        if boards.run(search, start, Some(&grid))? == End::Finished {
            break;
        }
    }
    Ok(())
}
