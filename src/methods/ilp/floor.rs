//! A quick lower bound on the cost of a board's grids: a base, plus each cell's cheapest digit.

use crate::{
    methods::alldiff::Board,
    model::{Relation, System},
    puzzle::{Shape, digits_in},
};

/// The bound is lowered by this share of the numbers that went into it, for their rounding.
const ROUNDING: f64 = 1e-12;
/// Sums of whole numbers below this are not rounded.
const EXACT: f64 = (1u64 << 52) as f64;

pub struct Floor {
    size: usize,
    base: f64,
    /// For each of the N³ variables.
    weights: Vec<f64>,
    /// Those with a weight that is not 0.
    pub cells: Vec<usize>,
}

impl Floor {
    /// By the objective's own weights.
    pub fn plain(shape: Shape, weights: &[i64]) -> Self {
        let weights = Vec::from_iter(weights.iter().map(|&weight| weight as f64));
        let magnitude = magnitude_of(&weights);
        Self::new(shape, weights, if magnitude < EXACT { 0.0 } else { -ROUNDING * magnitude })
    }

    /// By the reduced costs of a node's LP. Taking a row's price off each of its variables, and
    /// adding it to the base, raises no grid's cost. So any prices give a true bound, and the LP's
    /// give its own, which then rises with each guess.
    pub fn priced(system: &System, weights: &[i64], prices: &[f64]) -> Option<Self> {
        let mut reduced = Vec::from_iter(weights.iter().map(|&weight| weight as f64));
        reduced.resize(system.expand(&[]).len(), 0.0);
        let (mut base, mut magnitude) = (0.0, magnitude_of(&reduced));
        for (row, &price) in system.rows().iter().zip(prices) {
            let price = if row.relation == Relation::Equal { price } else { price.min(0.0) };
            base += price * f64::from(row.side);
            magnitude += (price * f64::from(row.side)).abs();
            for (column, factor) in row.terms() {
                reduced[system.variables()[column]] -= price * factor;
                magnitude += (price * factor).abs();
            }
        }
        // A helper is in no cell, and counts at the cheaper of 0 and 1.
        base += reduced.drain(weights.len()..).map(|cost| cost.min(0.0)).sum::<f64>();
        base -= ROUNDING * magnitude;
        base.is_finite().then(|| Self::new(system.shape(), reduced, base))
    }

    fn new(shape: Shape, weights: Vec<f64>, base: f64) -> Self {
        let size = shape.size();
        let counts = |cell: &usize| weights[cell * size..][..size].iter().any(|&it| it != 0.0);
        let cells = (0..weights.len() / size).filter(counts).collect();
        Self { size, base, weights, cells }
    }

    #[inline(always)]
    fn weight(&self, cell: usize, digit: u8) -> f64 {
        self.weights.get(cell * self.size + usize::from(digit) - 1).map_or(0.0, |&weight| weight)
    }

    /// The first of the digits that cost least in a cell, and its cost.
    #[inline(always)]
    pub fn cheapest(&self, cell: usize, mask: u32) -> (u8, f64) {
        let mut best = (1, f64::INFINITY);
        for digit in digits_in(mask) {
            if self.weight(cell, digit) < best.1 {
                best = (digit, self.weight(cell, digit));
            }
        }
        best
    }

    /// Removes the digits that no grid of cost `most` or less can have, and says whether there were
    /// any. It gives nothing if there is no such grid at all.
    pub fn trim(&self, board: &mut impl Board, most: f64) -> Option<bool> {
        let mut open = Vec::with_capacity(self.cells.len());
        let mut room = most - self.base;
        for &cell in &self.cells {
            let mask = board.mask(cell);
            let (_, least) = self.cheapest(cell, mask);
            room -= least;
            if !mask.is_power_of_two() {
                open.push((cell, mask, least));
            }
        }
        (room >= 0.0).then(|| {
            let mut has_removed = false;
            for (cell, mask, least) in open {
                for digit in digits_in(mask).filter(|&it| self.weight(cell, it) - least > room) {
                    board.remove(cell, 1 << (digit - 1));
                    has_removed = true;
                }
            }
            has_removed
        })
    }
}

fn magnitude_of(weights: &[f64]) -> f64 {
    weights.iter().map(|weight| weight.abs()).sum()
}
