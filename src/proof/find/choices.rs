//! Cage combinations, and the like for any rule that has a helper for each way to obey it.

use super::{basic, moves::Move};
use crate::{
    model::Says,
    proof::{board::ProofBoard, groups::Scope, sum::Sum},
};
use std::ops::Range;

/// The rows of a variant's own rules.
fn own_rows(board: &ProofBoard) -> Range<usize> {
    let rows = board.table.model.rows();
    rows.partition_point(|row| row.rule.is_none())..rows.len()
}

/// A digit that all of a cage's combinations have, and that has one place in it.
pub fn needed_single(board: &ProofBoard) -> Option<Move> {
    let lone = own_rows(board).filter(|&row| board.count(row) == 1);
    lone.filter_map(|row| Some((row, basic::single(board, row)?)))
        .find(|found| board.is_truth(found.0))
        .map(|found| found.1)
}

/// What no live way to obey a rule has. The choice among the ways is a truth, and the row of each
/// such digit is a link that holds them all. Digits that the rule always bars go in the same step.
pub fn ruled_out(board: &ProofBoard) -> Option<Move> {
    let table = &board.table;
    let bars = |&row: &usize| {
        table.row(row).says == Says::Barred && board.live_terms(row).next().is_some()
    };
    let barred: Vec<usize> = own_rows(board).filter(bars).collect();
    let by_choice = |choice: usize| {
        let live: Vec<usize> = board.live_helpers(choice).collect();
        let Some(&first) = live.first() else { return Some(Sum::of([choice], [])) };
        let holds_all = |link: &usize| {
            board.count(*link) > 0
                && live.iter().all(|&way| table.model.rows_of(way).contains(link))
        };
        let links = table.model.rows_of(first).iter().copied().filter(holds_all);
        let own =
            barred.iter().copied().filter(|&row| table.row(row).rule == table.row(choice).rule);
        let truth = (choice, -(links.clone().count() as i64));
        let sum = Sum::over(table, links.chain(own).map(|link| (link, 1)).chain([truth]));
        (!sum.weights().is_empty()).then_some(sum)
    };
    // The rules that bar the most go first, as a player starts with cages of one combination.
    let most = barred.iter().copied().max_by_key(|&row| board.live_terms(row).count());
    let is_first =
        |&row: &usize| most.is_none_or(|most| table.row(most).rule == table.row(row).rule);
    let choices = own_rows(board).filter(|&row| table.label(row).scope == Scope::Choice);
    let sum = choices
        .filter(is_first)
        .find_map(by_choice)
        .or_else(|| Some(Sum::over(table, [(most?, 1)])))?;
    Some(Move::new(sum, board))
}
