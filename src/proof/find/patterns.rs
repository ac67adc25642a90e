//! The order in which the sums that need no LP are sought.

use super::{basic, choices, leftovers::Leftovers, moves::Move, sets, totals::Totals};
use crate::proof::{board::ProofBoard, table::RowTable, verify::MOST_FILLINGS};

/// An equation with no more ways than this to choose its candidates is quick to try.
const QUICK: usize = 400;

/// What is worked out once from a puzzle's rules. A classic puzzle needs nothing.
pub struct Patterns(Option<OfVariant>);

struct OfVariant {
    rules: Totals,
    areas: Totals,
    leftovers: Leftovers,
}

impl Patterns {
    pub fn of(table: &RowTable) -> Self {
        Self((!table.rules().is_classic()).then(|| OfVariant {
            rules: Totals::of_rules(table),
            areas: Totals::of_areas(table),
            leftovers: Leftovers::of(table),
        }))
    }

    /// A single, or else locked candidates, or else a subset or fish. A variant has more between.
    pub fn simplest(&self, board: &mut ProofBoard) -> Option<Move> {
        if let Some(forced) = basic::forced(board) {
            return Some(forced);
        }
        let board = &*board;
        let locked = || basic::locked(board).map(|sum| Move::new(sum, board));
        let set = || sets::smallest(board).map(|sum| Move::new(sum, board));
        let Some(OfVariant { rules, areas, leftovers }) = &self.0 else {
            return locked().or_else(set);
        };
        (rules.simplest(board, 1, QUICK))
            .or_else(|| choices::ruled_out(board))
            .or_else(|| choices::needed_single(board))
            .or_else(|| rules.simplest(board, 4, QUICK))
            .or_else(|| areas.simplest(board, 1, QUICK))
            .or_else(locked)
            .or_else(|| areas.simplest(board, 2, QUICK))
            .or_else(set)
            .or_else(|| basic::common_rival(board))
            .or_else(|| leftovers.simplest(board))
            .or_else(|| areas.simplest(board, 3, QUICK))
    }

    /// The equations that take longer to try.
    pub fn wide_total(&self, board: &ProofBoard) -> Option<Move> {
        let OfVariant { rules, areas, .. } = self.0.as_ref()?;
        let most = MOST_FILLINGS as usize;
        rules.simplest(board, usize::MAX, most).or_else(|| areas.simplest(board, 5, most))
    }
}
