//! The sums that are quicker to see than to solve for: singles and locked candidates.

use super::moves::Move;
use crate::proof::{board::ProofBoard, sum::Sum};

/// A truth with more candidates than this is too much to try each.
const MOST_TRIED: usize = 5;

/// Two cells that are both down to one candidate of the same rule: two truths in one link.
pub fn clash(board: &ProofBoard) -> Option<Sum> {
    board.open_rules().find_map(|link| {
        let cells = board.live_in(link).map(|variable| board.cell_of(variable));
        let mut certain = cells.filter(|&cell| board.count(cell) == 1);
        Some(Sum::of([certain.next()?, certain.next()?], [link]))
    })
}

/// A rule with no candidate, which is a contradiction, or else the next single.
pub fn forced(board: &mut ProofBoard) -> Option<Move> {
    if let Some(rule) = board.empty_rule() {
        return Some(Move::new(Sum::of([rule], []), board));
    }
    loop {
        let rule = board.next_lone_rule()?;
        if let Some(step) = single(board, rule) {
            return Some(step);
        }
    }
}

/// A truth with one candidate makes it true, which empties that candidate's other rules. The truth
/// weighs as much as those links together, so that one step clears them all.
pub fn single(board: &ProofBoard, truth: usize) -> Option<Move> {
    let variable = board.live_in(truth).next()?;
    let links = board.table.rows_of(variable).filter(|&link| board.count(link) > 1);
    let weight = Some(links.clone().count() as i64).filter(|&weight| weight > 0)?;
    let rivals = links.clone().flat_map(|link| board.live_in(link));
    let mut removes: Vec<usize> = rivals.filter(|&other| other != variable).collect();
    removes.sort_unstable();
    removes.dedup();
    let sum = links.map(|link| (link, 1)).chain([(truth, -weight)]).collect();
    Some(Move::Sum { sum, removes })
}

/// Locked candidates: all that is left of a truth lies in another rule, which has more.
pub fn locked(board: &ProofBoard) -> Option<Sum> {
    let shape = board.shape;
    // Under classic rules, a cell shares only one candidate with any other rule.
    let (first, longest) = match board.is_classic() {
        true => (shape.cells(), shape.box_height().max(shape.box_width())),
        false => (0, shape.size()),
    };
    // Boxes and a variant's own rules come last, and are the easiest to see.
    let truths = (first..board.table.count()).rev();
    truths.filter(|&truth| (2..=longest).contains(&board.count(truth))).find_map(|truth| {
        let covers = |&link: &usize| {
            board.count(link) > board.count(truth)
                && board.live_in(truth).all(|variable| board.holds(link, variable))
        };
        let links = board.table.rows_of(board.live_in(truth).next()?).skip(1).filter(covers);
        let link = links.max_by_key(|&link| board.count(link))?;
        board.is_truth(truth).then(|| Sum::of([truth], [link]))
    })
}

/// A candidate that shares a link with each candidate of a truth. It lies in all those links, and b
/// is one less than their number. Under classic rules, this finds only locked candidates.
pub fn common_rival(board: &ProofBoard) -> Option<Move> {
    let table = &board.table;
    let against = |truth: usize| {
        let first = board.live_in(truth).next()?;
        let rivals = table.rows_of(first).flat_map(|link| board.live_in(link));
        let links = |rival| board.live_in(truth).map(move |variable| table.link(variable, rival));
        let mut outside = rivals.filter(|&rival| !board.holds(truth, rival));
        let rival = outside.find(|&rival| links(rival).all(|link| link.is_some()))?;
        let mut links: Vec<usize> = links(rival).flatten().collect();
        links.sort_unstable();
        links.dedup();
        Some(Move::new(Sum::of([truth], links), board))
    };
    let truths = board.open_rules().filter(|&truth| board.count(truth) <= MOST_TRIED);
    truths.filter(|&truth| board.is_truth(truth)).find_map(against)
}
