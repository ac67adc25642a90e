//! The names of wings and chains.

use super::sides::{Sides, are_cells, are_parallel};
use crate::proof::{board::ProofBoard, groups::Scope, sum::Sum};

pub fn chain_name(sides: &Sides, sum: &Sum, board: &ProofBoard) -> &'static str {
    let Sides { truths, paired, .. } = sides;
    let cells: Vec<usize> = sum.truths().filter(|&truth| truth < board.shape.cells()).collect();
    let twins = matches!(cells[..], [one, other] if board.mask(one) == board.mask(other));
    match truths.len() {
        2 if sides.have_one_digit() => short_chain_name(sides, sum, board),
        _ if !paired => "grouped chain",
        _ if sides.have_one_digit() => "X-chain",
        3 if are_cells(truths) => "XY-wing",
        _ if are_cells(truths) => "XY-chain",
        3 if twins
            && sum
                .truths()
                .all(|truth| truth < board.shape.cells() || joins(truth, sum, board)) =>
        {
            "W-wing"
        }
        _ => "alternating chain",
    }
}

/// Whether a house's truth is the middle of its chain: each of its candidates shares a link with a
/// cell that is a truth.
fn joins(truth: usize, sum: &Sum, board: &ProofBoard) -> bool {
    let in_cells = |link| board.live_in(link).any(|v| sum.truths().any(|t| t == board.cell_of(v)));
    board.live_in(truth).all(|v| sum.links().any(|link| board.holds(link, v) && in_cells(link)))
}

/// Two truths of one digit. The name depends on them and on the link that joins them.
fn short_chain_name(sides: &Sides, sum: &Sum, board: &ProofBoard) -> &'static str {
    let meets = |link, truth| board.live_in(truth).any(|variable| board.holds(link, variable));
    let mut joining = sum.links().filter(|&link| sum.truths().all(|truth| meets(link, truth)));
    let by_line =
        joining.any(|link| matches!(board.table.label(link).scope, Scope::Row | Scope::Column));
    let scopes = (sides.truths[0].scope, sides.truths[1].scope);
    match (scopes, sides.paired) {
        (_, true) if are_parallel(&sides.truths) && by_line => "skyscraper",
        (_, false) if are_parallel(&sides.truths) && by_line => "finned X-wing",
        ((Scope::Row, Scope::Column), true) if !by_line => "two-string kite",
        (_, true) => "turbot fish",
        (_, false) => "grouped chain",
    }
}
