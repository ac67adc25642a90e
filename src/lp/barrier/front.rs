//! Dense symmetric elimination: the one numerical kernel of the interior-point method.

use super::vector::dot;

/// A dense part of a sparse symmetric matrix, whose leading rows can be eliminated by themselves.
#[derive(Debug)]
pub struct Front {
    /// The row of the whole matrix that each row here stands for.
    rows: Vec<usize>,
    /// How many leading rows are eliminated here.
    pivots: usize,
    /// The upper triangle, in a square stored row by row.
    entries: Vec<f64>,
    inverse_pivots: Vec<f64>,
    /// The part of a right-hand side that belongs to these rows.
    part: Vec<f64>,
}

impl Front {
    pub fn new(rows: Vec<usize>, pivots: usize) -> Self {
        let size = rows.len();
        let (entries, part) = (vec![0.0; size * size], vec![0.0; size]);
        Self { rows, pivots, entries, inverse_pivots: vec![0.0; pivots], part }
    }

    pub fn clear(&mut self) {
        self.entries.fill(0.0);
    }

    /// Adds to the entry in row `i` and column `j`, where `i ≤ j`.
    pub fn add(&mut self, i: usize, j: usize, value: f64) {
        self.entries[i * self.rows.len() + j] += value;
    }

    /// Eliminates the leading rows. No pivot falls below the `floor` of its row in the whole
    /// matrix.
    pub fn eliminate(&mut self, floor: &[f64]) {
        let size = self.rows.len();
        let mut factors = vec![(0, 0.0); self.pivots];
        for i in 0..size {
            let (above, rest) = self.entries.split_at_mut(i * size);
            let row = &mut rest[i..size];
            let mut count = 0;
            for (pivot, inverse) in self.inverse_pivots.iter().enumerate().take(i) {
                let start = pivot * size + i;
                factors[count] = (start, above[start] * inverse);
                count += usize::from(above[start] != 0.0);
            }
            subtract_rows(row, above, &factors[..count]);
            if i < self.pivots {
                let pivot = row[0].max(0.0) + floor[self.rows[i]];
                // A row whose variables are all 0 has no say.
                self.inverse_pivots[i] = if pivot > 0.0 { 1.0 / pivot } else { 0.0 };
            }
        }
    }

    /// Adds what elimination left to a later front, where its rows have these places.
    pub fn pass_on(&self, next: &mut Self, places: &[usize]) {
        let (size, next_size) = (self.rows.len(), next.rows.len());
        for (left, i) in (self.pivots..size).enumerate() {
            let target = &mut next.entries[places[left] * next_size..][..next_size];
            for (&j, value) in places[left..].iter().zip(&self.entries[i * size + i..]) {
                target[j] += value;
            }
        }
    }

    /// Applies the elimination to a right-hand side of the whole matrix.
    pub fn forward(&mut self, side: &mut [f64]) {
        self.gather(side);
        let size = self.rows.len();
        for (i, inverse) in self.inverse_pivots.iter().enumerate() {
            let factor = (i * size + i + 1, self.part[i] * inverse);
            subtract_rows(&mut self.part[i + 1..], &self.entries, &[factor]);
        }
        self.scatter(side);
    }

    /// Solves for the eliminated rows, once the others are known.
    pub fn backward(&mut self, side: &mut [f64]) {
        self.gather(side);
        let size = self.rows.len();
        for (i, inverse) in self.inverse_pivots.iter().enumerate().rev() {
            let known = dot(&self.entries[i * size..][i + 1..size], &self.part[i + 1..]);
            self.part[i] = (self.part[i] - known) * inverse;
        }
        self.scatter(side);
    }

    fn gather(&mut self, side: &[f64]) {
        self.part.iter_mut().zip(&self.rows).for_each(|(value, &row)| *value = side[row]);
    }

    fn scatter(&self, side: &mut [f64]) {
        self.part.iter().zip(&self.rows).for_each(|(&value, &row)| side[row] = value);
    }
}

/// Subtracts multiples of the runs of `source` that begin at the given places. Taking four at a
/// time saves most of the loads and stores of `target`.
#[inline(always)]
fn subtract_rows(target: &mut [f64], source: &[f64], factors: &[(usize, f64)]) {
    let length = target.len();
    let run = |start: usize| &source[start..][..length];
    let (fours, rest) = factors.as_chunks();
    for &[(a, fa), (b, fb), (c, fc), (d, fd)] in fours {
        let (a, b, c, d) = (run(a), run(b), run(c), run(d));
        for j in 0..length {
            target[j] -= (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
        }
    }
    for &(start, factor) in rest {
        target.iter_mut().zip(run(start)).for_each(|(value, other)| *value -= factor * other);
    }
}
