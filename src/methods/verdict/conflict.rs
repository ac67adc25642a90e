//! Why a puzzle has no solution: clues that cannot stand together.

use crate::{
    budget::{Budget, OutOfTime},
    methods::alldiff::{Learner, attempt, narrow},
    puzzle::{Candidate, Candidates, Grid, Shape},
};

/// Of a puzzle with no solution, clues that have none together, and have one without any one of
/// them. They are in reading order.
///
/// Each clue in turn is left out. If the rest still have no solution it stays out; otherwise every
/// conflict among these clues needs it.
pub fn minimal_conflict(puzzle: &Grid, budget: Budget) -> Result<Vec<Candidate>, OutOfTime> {
    let shape = puzzle.shape();
    if let Some(pair) = clashing_pair(puzzle) {
        return Ok(pair.map(|cell| Candidate::at(shape, cell, puzzle.cells()[cell])).to_vec());
    }
    let clues = puzzle.filled().map(|(cell, digit)| shape.variable(cell, digit)).collect();
    let mut untried = shrink_by_propagation(shape, clues, budget)?;
    let mut judge = Judge { shape, budget, learner: None, last_solution: None };
    let mut needed = Vec::new();
    while let Some(clue) = untried.pop() {
        budget.check()?;
        match judge.refute([&needed[..], &untried[..]].concat())? {
            Some(blamed) => untried.retain(|clue| blamed.contains(clue)),
            None => needed.push(clue),
        }
    }
    needed.sort_unstable();
    Ok(needed.into_iter().map(|variable| Candidate::of_variable(shape, variable)).collect())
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
    let is_refuted = |clues: &[usize]| narrow(&start_of(shape, clues)).is_none();
    if is_refuted(&clues) {
        for index in (0..clues.len()).rev() {
            budget.check()?;
            let clue = clues.remove(index);
            if !is_refuted(&clues) {
                clues.insert(index, clue);
            }
        }
    }
    Ok(clues)
}

fn start_of(shape: Shape, clues: &[usize]) -> Candidates {
    let mut start = Candidates::of_clues(&Grid::empty(shape));
    clues.iter().for_each(|&clue| start.fix(clue, true));
    start
}

/// Decides one set of clues after another, each much like the last.
struct Judge<'a> {
    shape: Shape,
    budget: Budget<'a>,
    /// Built on the empty grid when a short search first fails.
    learner: Option<Learner<'a>>,
    last_solution: Option<Grid>,
}

impl Judge<'_> {
    /// If `clues` have no solution, some of them that have none.
    fn refute(&mut self, mut clues: Vec<usize>) -> Result<Option<Vec<usize>>, OutOfTime> {
        let Some(start) = narrow(&start_of(self.shape, &clues)) else { return Ok(Some(clues)) };
        let solution = match attempt(&start, self.last_solution.as_ref(), self.budget)? {
            Some(answer) => answer,
            None => {
                let new = || Learner::new(&start_of(self.shape, &[]), self.budget);
                let learner = self.learner.get_or_insert_with(new);
                let answer = learner.solve(&clues)?;
                clues.retain(|&clue| learner.blames(clue));
                answer
            }
        };
        let Some(solution) = solution else { return Ok(Some(clues)) };
        self.last_solution = Some(solution);
        Ok(None)
    }
}
