//! The short search: try all the grids of a node, if that takes only a few guesses.
//!
//! One LP costs as much as thousands of guesses, so the small subtrees at the bottom of the tree are
//! quicker to walk than to bound.

use super::best::Best;
use crate::{
    budget::{Budget, OutOfTime},
    methods::alldiff::{Board, OnBoard},
    puzzle::digits_in,
};

/// It offers `best` the grids that it meets, and says whether it has seen all that could be better.
pub struct ShortSearch<'a> {
    pub best: &'a mut Best,
    pub guesses: u64,
    pub budget: Budget<'a>,
}

impl OnBoard for ShortSearch<'_> {
    type Output = Result<bool, OutOfTime>;

    fn on(self, board: impl Board) -> Self::Output {
        let Self { best, guesses, budget } = self;
        let shape = best.shape;
        let rows = best.weights.chunks(shape.size()).enumerate();
        let weighted: Vec<_> =
            rows.filter(|(_, row)| row.iter().any(|&w| w != 0)).map(|c| c.0).collect();
        // Once the few cells that count are full, any one grid settles the node.
        let leading = if 3 * weighted.len() <= shape.cells() { &weighted[..] } else { &[] };
        let (mut stack, mut guessed) = (vec![board], 0);
        while let Some(board) = stack.last_mut() {
            let cheapest = |cell: usize, mask: u32| {
                let weight = |digit| best.weights.get(shape.variable(cell, digit)).copied();
                digits_in(mask)
                    .map(|digit| (weight(digit).unwrap_or(0), digit))
                    .min()
                    .unwrap_or((0, 1))
            };
            let floor = |board: &_| {
                weighted.iter().map(|&c| cheapest(c, Board::mask(board, c)).0).sum::<i64>()
            };
            if !board.propagate() || floor(board) >= best.cost {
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
            let bit = 1 << (cheapest(cell, mask).1 - 1);
            guess.remove(cell, mask & !bit);
            board.remove(cell, bit);
            stack.push(guess);
        }
        Ok(true)
    }
}
