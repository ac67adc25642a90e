//! The steps that the finder makes.

use crate::proof::{board::ProofBoard, sum::Sum};
use std::cmp::Reverse;

/// A step, before it has a name.
#[derive(Clone, Debug)]
pub enum Move {
    Sum { sum: Sum, removes: Vec<usize> },
    Case { assume: usize, moves: Vec<Move> },
}

impl Move {
    /// The move that takes all that `sum` gives on this board.
    pub fn new(sum: Sum, board: &ProofBoard) -> Self {
        Self::Sum { removes: sum.removes(board), sum }
    }

    pub fn removes(&self) -> &[usize] {
        match self {
            Self::Sum { removes, .. } => removes,
            Self::Case { assume, .. } => std::slice::from_ref(assume),
        }
    }

    pub fn is_contradiction(&self) -> bool {
        matches!(self, Self::Sum { sum, .. } if sum.is_contradiction())
    }

    pub fn apply(&self, board: &mut ProofBoard) {
        self.removes().iter().for_each(|&variable| board.remove(variable));
    }

    /// How much there is to read: one for each truth, and more when its weights must be counted.
    pub fn length(&self) -> usize {
        match self {
            Self::Sum { sum, .. } if sum.is_filled() => 1,
            Self::Sum { sum, .. } => match sum.truths().count() {
                0 | 1 => 1,
                truths if sum.is_plain() => truths,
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
    pub fn renewed(self, board: &ProofBoard) -> Option<Self> {
        let Self::Sum { sum, .. } = self else { return None };
        Some(Self::new(sum, board)).filter(|renewed| !renewed.removes().is_empty())
    }
}
