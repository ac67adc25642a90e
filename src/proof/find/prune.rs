//! Drops the moves that a contradiction does not use.

use super::{basic, moves::Move};
use crate::proof::board::ProofBoard;

impl Move {
    /// Marks the variables whose removal this move relies on.
    fn mark_needs(&self, board: &ProofBoard, needed: &mut [bool]) {
        match self {
            Self::Sum { sum, .. } => {
                let (table, all) = (&board.table, board.shape.all_digits());
                let mut mark = |cell, mask| board.chosen(cell, mask).for_each(|v| needed[v] = true);
                if let Some(equation) = sum.equation(table) {
                    return equation.cells().for_each(|cell| mark(cell, all));
                }
                for variable in sum.needs(table) {
                    match table.model.helper(variable) {
                        Some(helper) => helper
                            .cells
                            .iter()
                            .zip(&helper.masks)
                            .for_each(|(&cell, &mask)| mark(cell, mask)),
                        None => mark(table.places(variable)[0].0, table.places(variable)[0].1),
                    }
                }
            }
            Self::Case { assume, moves } => {
                // The assumption clears its own cell, so the case needs no earlier step to do so.
                let cell = board.members(board.cell_of(*assume));
                let before: Vec<bool> = cell.clone().map(|variable| needed[variable]).collect();
                moves.iter().for_each(|inner| inner.mark_needs(board, needed));
                cell.zip(before).for_each(|(variable, was)| needed[variable] = was);
            }
        }
    }
}

/// Of moves that end in a contradiction, those that it uses. Each candidate is removed by just one
/// move, so one pass from the end finds them all, and none that is kept can be spared.
pub fn used(board: &ProofBoard, moves: Vec<Move>) -> Vec<Move> {
    let mut needed = vec![false; board.shape.variables()];
    let mut kept = Vec::new();
    for step in moves.into_iter().rev() {
        if step.is_contradiction() || step.removes().iter().any(|&variable| needed[variable]) {
            step.mark_needs(board, &mut needed);
            kept.push(step);
        }
    }
    kept.reverse();
    kept
}

/// Plays moves again after others were dropped, so that each removes all that it now can. Otherwise
/// a digit could be placed while a pencil mark for it stayed in the same row.
pub fn replayed(mut board: ProofBoard, moves: Vec<Move>) -> Vec<Move> {
    let again = |step| {
        let step = match step {
            Move::Sum { sum, .. } => {
                let lone = sum.lone_truth(&board);
                lone.and_then(|rule| basic::single(&board, rule))
                    .unwrap_or_else(|| Move::new(sum, &board))
            }
            Move::Case { assume, moves } => {
                Move::Case { assume, moves: replayed(board.assuming(assume), moves) }
            }
        };
        step.apply(&mut board);
        step
    };
    moves.into_iter().map(again).collect()
}
