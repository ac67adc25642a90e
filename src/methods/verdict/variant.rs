//! Why a variant has no solution: clues and rules that cannot stand together.

use super::conflict::{Conflict, shrink};
use crate::{
    budget::{Budget, OutOfTime},
    methods::alldiff::{Board, Network, Variant, solution_under},
    puzzle::{Candidate, Candidates, Grid, Kind},
};

/// A part of a puzzle that can be left out.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// The clue of this cell.
    Clue(usize),
    Rule(usize),
}

/// Regions are the grid itself, as boxes are, so they always count. Leaving a rule out takes away
/// only what it forbids: a dot that is gone still frees its cells from a negative rule.
pub fn minimal_conflict(puzzle: &Grid, budget: Budget) -> Result<Conflict, OutOfTime> {
    let (shape, rules, clashes) = (puzzle.shape(), puzzle.rules(), puzzle.clashes());
    let is_grid = |rule: usize| matches!(rules[rule].kind, Kind::Region | Kind::NoBoxes);
    let clues = puzzle.filled().filter(|(cell, _)| clashes.is_empty() || clashes.contains(cell));
    let mut parts: Vec<_> = clues.map(|(cell, _)| Part::Clue(cell)).collect();
    parts.extend((0..rules.len()).filter(|&rule| !is_grid(rule)).map(Part::Rule));
    let made_of = |parts: &[Part]| {
        let mut clues = puzzle.clone();
        let gone = (0..shape.cells()).filter(|&cell| !parts.contains(&Part::Clue(cell)));
        gone.for_each(|cell| clues.set(cell, 0));
        let keep = |rule| is_grid(rule) || parts.contains(&Part::Rule(rule));
        (Candidates::of_clues(&clues), Network::new(shape, rules, keep))
    };
    // What propagation alone refutes is quick to shrink, and a person can follow it.
    let is_plainly_refuted = |parts: &[Part]| {
        let (start, network) = made_of(parts);
        budget.check().map(|()| !Variant::new(&start, &network).propagate())
    };
    if is_plainly_refuted(&parts)? {
        shrink(&mut parts, is_plainly_refuted)?;
    }
    let (mut guide, mut tried) = (None, 0);
    shrink(&mut parts, |rest| {
        budget.report(tried)?;
        tried += 1;
        let (start, network) = made_of(rest);
        let solution = solution_under(network, &start, guide.as_ref(), budget.silent())?;
        Ok(solution.map(|solution| guide = Some(solution)).is_none())
    })?;
    let mut conflict = Conflict::default();
    for part in parts {
        match part {
            Part::Clue(cell) => {
                conflict.clues.push(Candidate::at(shape, cell, puzzle.cells()[cell]))
            }
            Part::Rule(rule) => conflict.rules.push(rule),
        }
    }
    Ok(conflict)
}
