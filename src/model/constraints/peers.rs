//! Which cells cannot hold the same digit.

use super::Constraint;
use crate::puzzle::{Rules, Shape};

/// The cells of each row, then each column, then each box if the boxes count.
pub fn houses(shape: Shape, rules: &Rules) -> Vec<Vec<usize>> {
    let (n, kinds) = (shape.size(), if rules.has_boxes() { 3 } else { 2 });
    let mut houses = vec![Vec::new(); kinds * n];
    for cell in 0..shape.cells() {
        for (kind, house) in shape.houses_of(cell).into_iter().enumerate().take(kinds) {
            houses[kind * n + house].push(cell);
        }
    }
    houses
}

/// For each cell, a bit for each other cell that it must differ from.
#[derive(Clone, Debug)]
pub struct Peers {
    words: usize,
    bits: Vec<u64>,
}

impl Peers {
    pub fn new(shape: Shape, houses: &[Vec<usize>], constraints: &[(usize, Constraint)]) -> Self {
        let words = shape.cells().div_ceil(64);
        let mut bits = vec![0; words * shape.cells()];
        let groups = constraints.iter().map(|(_, constraint)| constraint.distinct_cells());
        for group in houses.iter().map(Vec::as_slice).chain(groups) {
            for &a in group {
                for &b in group.iter().filter(|&&b| b != a) {
                    bits[a * words + b / 64] |= 1 << (b % 64);
                }
            }
        }
        Self { words, bits }
    }

    pub fn sees(&self, a: usize, b: usize) -> bool {
        self.bits[a * self.words + b / 64] >> (b % 64) & 1 == 1
    }

    /// Calls `visit` with each cell that sees all of `cells`, of which there is at least one.
    #[inline]
    pub fn each_seeing(&self, cells: &[usize], mut visit: impl FnMut(usize)) {
        for word in 0..self.words {
            let mut left =
                cells.iter().fold(!0, |all, cell| all & self.bits[cell * self.words + word]);
            while left != 0 {
                visit(64 * word + left.trailing_zeros() as usize);
                left &= left - 1;
            }
        }
    }
}
