//! The steps that the finder makes, and how to drop those that a contradiction does not use.

use super::basic;
use crate::proof::{board::Board, sum::Sum};
use std::cmp::Reverse;

/// A step, before it has a name.
#[derive(Clone, Debug)]
pub enum Move {
    Sum { sum: Sum, removes: Vec<usize> },
    Case { assume: usize, moves: Vec<Move> },
}

impl Move {
    /// The move that takes all that `sum` gives on this board.
    pub fn new(sum: Sum, board: &Board) -> Self {
        Self::Sum { removes: sum.removes(board), sum }
    }

    pub fn removes(&self) -> &[usize] {
        match self {
            Self::Sum { removes, .. } => removes,
            Self::Case { assume, .. } => std::slice::from_ref(assume),
        }
    }

    pub fn is_contradiction(&self) -> bool {
        matches!(self, Self::Sum { sum, .. } if sum.total() < 0)
    }

    pub fn apply(&self, board: &mut Board) {
        self.removes().iter().for_each(|&variable| board.remove(variable));
    }

    /// How much there is to read: one for each truth, and more when its weights must be counted.
    pub fn length(&self) -> usize {
        match self {
            Self::Sum { sum, .. } => match sum.truths().count() {
                truths if truths == 1 || sum.is_plain() => truths,
                truths => 2 * truths,
            },
            Self::Case { moves, .. } => 1 + moves.iter().map(Self::length).sum::<usize>(),
        }
    }

    /// Less is better: the shorter, and then the one that removes more.
    pub fn rank(&self) -> (usize, Reverse<usize>) {
        (self.length(), Reverse(self.removes().len()))
    }

    /// The same sum on a later board, if it still removes something.
    pub fn renewed(self, board: &Board) -> Option<Self> {
        let Self::Sum { sum, .. } = self else { return None };
        Some(Self::new(sum, board)).filter(|renewed| !renewed.removes().is_empty())
    }

    /// Marks the variables whose removal this move relies on.
    fn mark_needs(&self, board: &Board, needed: &mut [bool]) {
        match self {
            Self::Sum { sum, .. } => sum.needs(board).for_each(|variable| needed[variable] = true),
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
pub fn used(board: &Board, moves: Vec<Move>) -> Vec<Move> {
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
pub fn replayed(mut board: Board, moves: Vec<Move>) -> Vec<Move> {
    let again = |step| {
        let step = match step {
            Move::Sum { sum, .. } => {
                let lone = sum.lone_truth(&board);
                Move::new(lone.and_then(|rule| basic::single(&board, rule)).unwrap_or(sum), &board)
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
