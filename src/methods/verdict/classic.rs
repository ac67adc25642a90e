//! Why a classic puzzle has no solution: clues that cannot stand together.

use super::conflict::shrink;
use crate::{
    budget::{Budget, OutOfTime},
    methods::alldiff::{narrow, solution_near},
    puzzle::{Candidate, Candidates, Grid, Shape},
};

/// Of a puzzle with no solution, clues that have none together, and have one without any one of
/// them. They are in reading order.
///
/// Each clue in turn is left out. If the rest still have no solution it stays out; otherwise every
/// conflict among these clues needs it. Each question starts afresh from what its clues leave: one
/// clause learner for all of them, with the clues as assumptions, is several times slower.
///
/// The progress that it reports is the number of clues tried.
pub fn minimal_conflict(puzzle: &Grid, budget: Budget) -> Result<Vec<Candidate>, OutOfTime> {
    let shape = puzzle.shape();
    if let Some(pair) = clashing_pair(puzzle) {
        return Ok(pair.map(|cell| Candidate::at(shape, cell, puzzle.cells()[cell])).to_vec());
    }
    let clues = puzzle.filled().map(|(cell, digit)| shape.variable(cell, digit)).collect();
    let mut clues = shrink_by_propagation(shape, clues, budget)?;
    let (mut guide, mut tried) = (None, 0);
    shrink(&mut clues, |rest| {
        budget.report(tried)?;
        tried += 1;
        let Some(start) = narrow(&start_of(shape, rest)) else { return Ok(true) };
        let Some(solution) = solution_near(&start, guide.as_ref(), budget.silent())? else {
            return Ok(true);
        };
        guide = Some(solution);
        Ok(false)
    })?;
    Ok(clues.into_iter().map(|variable| Candidate::of_variable(shape, variable)).collect())
}

fn clashing_pair(puzzle: &Grid) -> Option<[usize; 2]> {
    let clashes = puzzle.clashes();
    let (&first, digits) = (clashes.first()?, puzzle.cells());
    let twin = |&cell: &usize| digits[cell] == digits[first] && puzzle.shape().sees(first, cell);
    clashes.into_iter().find(twin).map(|second| [first, second])
}

/// Where propagation alone shows the conflict, drops the clues that it can do without. That takes
/// no search, and leaves a conflict that a person can follow.
fn shrink_by_propagation(
    shape: Shape,
    mut clues: Vec<usize>,
    budget: Budget,
) -> Result<Vec<usize>, OutOfTime> {
    let is_refuted =
        |clues: &[usize]| budget.check().map(|()| narrow(&start_of(shape, clues)).is_none());
    if is_refuted(&clues)? {
        shrink(&mut clues, is_refuted)?;
    }
    Ok(clues)
}

fn start_of(shape: Shape, clues: &[usize]) -> Candidates {
    let mut start = Candidates::of_clues(&Grid::empty(shape));
    clues.iter().for_each(|&clue| start.fix(clue, true));
    start
}
