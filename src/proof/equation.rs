//! An equation in the digits of a few cells, and the ways to fill them.

use super::{board::ProofBoard, table::RowTable};
use std::collections::BTreeMap;

/// Each cell's digit times its weight adds to the total.
#[derive(Clone, Debug)]
pub struct Equation {
    pub terms: Vec<(usize, i64)>,
    pub total: i64,
}

impl Equation {
    /// The weighted sum of some rows that count each digit at its value.
    pub fn of(weights: &[(usize, i64)], table: &RowTable) -> Self {
        let (n, mut cells, mut total) = (table.shape().size(), BTreeMap::new(), 0);
        for &(row, weight) in weights {
            total += weight * i64::from(table.row(row).side);
            for &(variable, factor) in table.row(row).terms.iter().step_by(n) {
                *cells.entry(variable / n).or_insert(0) += weight * i64::from(factor);
            }
        }
        Self { terms: cells.into_iter().filter(|term| term.1 != 0).collect(), total }
    }

    pub fn cells(&self) -> impl Iterator<Item = usize> + '_ {
        self.terms.iter().map(|term| term.0)
    }

    /// The same with the known digits taken over to the total.
    pub fn unknown(&self, board: &ProofBoard) -> Self {
        let (known, terms): (Vec<_>, _) =
            self.terms.iter().partition(|term| board.count(term.0) == 1);
        let value =
            |&(cell, weight): &(usize, i64)| weight * i64::from(board.mask(cell).ilog2() + 1);
        Self { terms, total: self.total - known.iter().map(value).sum::<i64>() }
    }

    /// Calls `visit` with each choice of a live candidate for every cell that meets the equation,
    /// and in which no two share a link.
    pub fn each_filling(&self, board: &ProofBoard, visit: &mut dyn FnMut(&[usize])) {
        let mut reach = vec![[0; 2]; self.terms.len() + 1];
        for (place, &(cell, weight)) in self.terms.iter().enumerate().rev() {
            let Some(greatest) = board.mask(cell).checked_ilog2() else { return };
            let [a, b] =
                [board.mask(cell).trailing_zeros(), greatest].map(|i| weight * i64::from(i + 1));
            reach[place] = [reach[place + 1][0] + a.min(b), reach[place + 1][1] + a.max(b)];
        }
        if (reach[0][0]..=reach[0][1]).contains(&self.total) {
            self.extend(board, &reach, &mut Vec::new(), self.total, visit);
        }
    }

    /// `reach` has the least and the most that the cells from each place on can add.
    fn extend(
        &self,
        board: &ProofBoard,
        reach: &[[i64; 2]],
        chosen: &mut Vec<usize>,
        rest: i64,
        visit: &mut dyn FnMut(&[usize]),
    ) {
        let Some(&(cell, weight)) = self.terms.get(chosen.len()) else { return visit(chosen) };
        let ([least, most], first) = (reach[chosen.len() + 1], cell * board.shape.size());
        for variable in board.live_in(cell) {
            let rest = rest - weight * (variable - first + 1) as i64;
            let is_free = |&other: &usize| board.table.link(other, variable).is_none();
            if (least..=most).contains(&rest) && chosen.iter().all(is_free) {
                chosen.push(variable);
                self.extend(board, reach, chosen, rest, visit);
                chosen.pop();
            }
        }
    }

    /// The live candidates that no filling uses, if there is a filling at all.
    pub fn unused(&self, board: &ProofBoard) -> Option<Vec<usize>> {
        let (open, n) = (self.unknown(board), board.shape.size());
        let (mut used, mut is_met) = (vec![0; open.terms.len()], false);
        open.each_filling(board, &mut |filling| {
            is_met = true;
            for ((mask, variable), cell) in used.iter_mut().zip(filling).zip(open.cells()) {
                *mask |= 1 << (variable - cell * n);
            }
        });
        let unused = |(cell, used): (usize, u32)| board.chosen(cell, board.mask(cell) & !used);
        is_met.then(|| open.cells().zip(used).flat_map(unused).collect())
    }
}
