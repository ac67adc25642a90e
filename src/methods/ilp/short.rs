//! The short search: try all the grids of a node, if that takes only a few guesses.
//!
//! One LP costs as much as hundreds of guesses, and its prices bound each of them. So a small subtree
//! is quicker to walk than to solve node by node.

use super::{best::Best, floor::Floor};
use crate::{
    budget::{Budget, OutOfTime},
    methods::alldiff::{Board, OnBoard},
};

/// It offers `best` the grids that it meets, and says whether it has seen all that could be better.
pub struct ShortSearch<'a> {
    pub best: &'a mut Best,
    /// The bound from the node's prices, if it has any.
    pub priced: Option<Floor>,
    pub guesses: u64,
    pub budget: Budget<'a>,
}

impl OnBoard for ShortSearch<'_> {
    type Output = Result<bool, OutOfTime>;

    fn on(self, board: impl Board) -> Self::Output {
        let Self { best, priced, guesses, budget } = self;
        let (shape, plain) = (best.shape, Floor::plain(best.shape, &best.weights));
        // Once the few cells that count are full, any one grid settles the node.
        let leading = if 3 * plain.cells.len() <= shape.cells() { &plain.cells[..] } else { &[] };
        let is_needed = priced.is_none() || !leading.is_empty();
        let floors = Vec::from_iter(is_needed.then_some(&plain).into_iter().chain(&priced));
        let guide = priced.as_ref().unwrap_or(&plain);
        let (mut stack, mut guessed) = (vec![board], 0);
        while let Some(board) = stack.last_mut() {
            if !may_improve(board, &floors, best) {
                stack.pop();
                continue;
            }
            let widths = leading.iter().map(|&cell| (board.mask(cell).count_ones(), cell));
            let lead = widths.filter(|&(width, _)| width > 1).min().map(|(_, cell)| cell);
            let Some(cell) = lead.or_else(|| board.open_cell()) else {
                best.offer(&board.grid(shape));
                stack.pop();
                continue;
            };
            guessed += 1;
            if guessed > guesses {
                return Ok(false);
            } else if guessed.is_multiple_of(256) {
                budget.check()?;
            }
            let (mask, mut guess) = (board.mask(cell), board.clone());
            let bit = 1 << (guide.cheapest(cell, mask).0 - 1);
            guess.remove(cell, mask & !bit);
            board.remove(cell, bit);
            stack.push(guess);
        }
        Ok(true)
    }
}

/// Removes what the rules and the bounds rule out. False if no better grid is left.
fn may_improve(board: &mut impl Board, floors: &[&Floor], best: &Best) -> bool {
    while board.propagate() {
        let most = best.cost.saturating_sub(1) as f64;
        let mut has_removed = false;
        for floor in floors.iter().filter(|_| best.grid.is_some()) {
            let Some(trimmed) = floor.trim(board, most) else { return false };
            has_removed |= trimmed;
        }
        if !has_removed {
            return true;
        }
    }
    false
}
