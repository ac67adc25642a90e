//! The most likely reading that obeys the rules.
//!
//! It minimises Σ −log p over what each cell shows, subject to the puzzle's own constraints, by
//! branch and bound over the cells that are not clear. A reading with several solutions or none is
//! allowed at a price, for people do photograph such grids.

use crate::{
    budget::Budget,
    methods::{Verdict, decide},
    puzzle::{Candidates, Grid, Shape},
};

/// A digit or a blank that is this probable is never overruled.
pub const CLEAR: f32 = 0.99;
/// Readings that cost this much more than the best are too unlikely to cast doubt on it.
const MARGIN: f32 = 5.0;
/// It bounds the work on a picture that is all doubts.
const MOST_NODES: usize = 4000;

/// −log of how common grids with several solutions or none are, beside those with one.
#[derive(Clone, Copy)]
pub struct Price(f32);

impl Price {
    pub const OF_CLUES: Self = Self(5.5);
    /// Players often err.
    pub const OF_PLAY: Self = Self(2.0);

    fn of(self, verdict: Verdict) -> f32 {
        match verdict {
            Verdict::Unique => 0.0,
            Verdict::Multiple => self.0 - 1.0,
            _ => self.0,
        }
    }
}

pub struct Repair {
    pub grid: Grid,
    pub verdict: Verdict,
    /// For each cell, the probability of its digit in `grid`, given the rules.
    pub beliefs: Vec<f32>,
}

/// The index of the greatest probability, which is the digit, or 0 for a blank.
pub fn likeliest(probabilities: &[f32]) -> u8 {
    let best = probabilities.iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1));
    best.map_or(0, |(digit, _)| digit as u8)
}

struct Search<'a> {
    /// The cells that are not clear, each with its digits and their extra costs, cheapest first.
    open: Vec<(usize, Vec<(u8, f32)>)>,
    /// Whole readings, each with its cost. The classifier's own is the first.
    readings: Vec<(f32, Grid, Verdict)>,
    least: f32,
    price: Price,
    nodes: usize,
    budget: Budget<'a>,
}

impl Search<'_> {
    fn verdict(&self, grid: &Grid) -> Verdict {
        decide(&Candidates::of_clues(grid), self.budget).verdict
    }

    /// The open cells from `depth` on are blank in `grid`.
    fn branch(&mut self, grid: &mut Grid, depth: usize, cost: f32) {
        self.nodes += 1;
        let verdict = self.verdict(grid);
        if !matches!(verdict, Verdict::Unique | Verdict::Multiple) {
            return;
        }
        let Some((cell, choices)) = self.open.get(depth).cloned() else {
            if *grid != self.readings[0].1 {
                self.least = self.least.min(cost + self.price.of(verdict));
                self.readings.push((cost + self.price.of(verdict), grid.clone(), verdict));
            }
            return;
        };
        for (digit, extra) in choices {
            if cost + extra < self.least + MARGIN
                && self.nodes < MOST_NODES
                && self.budget.check().is_ok()
            {
                grid.set(cell, digit);
                self.branch(grid, depth + 1, cost + extra);
            }
        }
        grid.set(cell, 0);
    }
}

/// From each cell's probabilities of a blank and of each digit.
pub fn repair(shape: Shape, cells: &[Vec<f32>], price: Price, budget: Budget) -> Repair {
    let (mut seen, mut clear, mut open) = (Grid::empty(shape), Grid::empty(shape), Vec::new());
    for (cell, probabilities) in cells.iter().enumerate() {
        let digit = likeliest(probabilities);
        let most = probabilities[usize::from(digit)];
        seen.set(cell, digit);
        if most >= CLEAR {
            clear.set(cell, digit);
        } else {
            let mut choices: Vec<_> =
                (0..).zip(probabilities.iter().map(|p| (most / p).ln())).collect();
            choices.sort_by(|a, b| a.1.total_cmp(&b.1));
            open.push((cell, choices));
        }
    }
    // The surest come first, so that the search goes back on the least sure first.
    open.sort_by(|a, b| b.1[1].1.total_cmp(&a.1[1].1));
    let mut search = Search { open, readings: Vec::new(), least: 0.0, price, nodes: 0, budget };
    let verdict = search.verdict(&seen);
    search.least = price.of(verdict);
    search.readings.push((search.least, seen, verdict));
    search.branch(&mut clear, 0, 0.0);

    let Search { mut readings, least, nodes, .. } = search;
    readings.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (_, grid, verdict) = readings[0].clone();
    let weight = |reading: &(f32, Grid, Verdict)| (least - reading.0).exp();
    let total: f32 = readings.iter().map(weight).sum();
    // Where the rules single out no reading, they vouch for none.
    let do_rules_vouch = verdict == Verdict::Unique && nodes < MOST_NODES && budget.check().is_ok();
    let belief = |(cell, &digit): (usize, &u8)| {
        let agreeing = readings.iter().filter(|reading| reading.1.cells()[cell] == digit);
        let share = agreeing.map(weight).sum::<f32>() / total;
        if do_rules_vouch { share } else { cells[cell][usize::from(digit)] }
    };
    Repair { beliefs: grid.cells().iter().enumerate().map(belief).collect(), grid, verdict }
}
