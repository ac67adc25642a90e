//! The sums that are quicker to see than to solve for: singles and locked candidates.

use super::{moves::Move, sets};
use crate::proof::{board::ProofBoard, sum::Sum};

/// A single, or else locked candidates, or else a subset or fish.
pub fn simplest(board: &mut ProofBoard) -> Option<Move> {
    let sum = forced(board).or_else(|| locked(board)).or_else(|| sets::smallest(board))?;
    Some(Move::new(sum, board))
}

/// Two cells that are both down to the same digit of one house: two truths in one link.
pub fn clash(board: &ProofBoard) -> Option<Sum> {
    board.open_rules().find_map(|link| {
        let cells = board.live_in(link).map(|variable| board.cell_of(variable));
        let mut certain = cells.filter(|&cell| board.count(cell) == 1);
        Some(Sum::of([certain.next()?, certain.next()?], [link]))
    })
}

/// A rule with no candidate, which is a contradiction, or else the next single.
pub fn forced(board: &mut ProofBoard) -> Option<Sum> {
    if let Some(rule) = board.empty_rule() {
        return Some(Sum::of([rule], []));
    }
    loop {
        let rule = board.next_lone_rule()?;
        if let Some(sum) = single(board, rule) {
            return Some(sum);
        }
    }
}

/// A rule with one candidate makes it true, which empties that candidate's other rules. The truth
/// weighs as much as those links together, so that one step clears them all.
pub fn single(board: &ProofBoard, truth: usize) -> Option<Sum> {
    let variable = board.live_in(truth).next()?;
    let links = board.rules.rules_of(variable).into_iter().filter(|&link| board.count(link) > 1);
    let weight = links.clone().count() as i64;
    (weight > 0).then(|| links.map(|link| (link, 1)).chain([(truth, -weight)]).collect())
}

/// Locked candidates: all that is left of one rule lies in another, which has more.
fn locked(board: &ProofBoard) -> Option<Sum> {
    let longest = board.shape.box_height().max(board.shape.box_width());
    // A cell shares only one candidate with any other rule.
    // Boxes come last among the rules, and are the easiest to see.
    let houses = (board.shape.cells()..board.rules.count()).rev();
    houses.filter(|&truth| (2..=longest).contains(&board.count(truth))).find_map(|truth| {
        let covers = |&link: &usize| {
            board.count(link) > board.count(truth)
                && board.live_in(truth).all(|variable| board.holds(link, variable))
        };
        let [_, links @ ..] = board.rules.rules_of(board.live_in(truth).next()?);
        Some(Sum::of([truth], [links.into_iter().find(covers)?]))
    })
}
