//! A system as the equations `Ax = b`, in which no value can exceed 1.
//!
//! Barred columns are left out. Each inequality gets a slack, whose coefficient is the most room
//! that the row can have. Each row is divided by its largest coefficient.

use crate::model::{Relation, System};

#[derive(Debug)]
pub struct Equations {
    /// The system's column for each column here. The slacks come after these.
    pub columns: Vec<usize>,
    pub sides: Vec<f64>,
    /// What each row was multiplied by.
    pub scales: Vec<f64>,
    /// The row of each slack, and its coefficient.
    pub slacks: Vec<(usize, f64)>,
    /// Rows that say "exactly one" and share no column, each with its columns: those of the cells,
    /// and those that choose among helpers.
    pub choices: Vec<(usize, Vec<usize>)>,
    /// Whether some row that has no column cannot hold.
    pub is_void: bool,
    /// The row and column of each 1 in `A`, and of each other entry.
    ones: Vec<(u32, u32)>,
    others: Vec<(u32, u32, f64)>,
}

impl Equations {
    pub fn new(system: &System) -> Self {
        let width = system.variables().len();
        let columns: Vec<_> = (0..width).filter(|&column| !system.is_barred(column)).collect();
        let mut renumbered = vec![None; width];
        columns.iter().enumerate().for_each(|(new, &old)| renumbered[old] = Some(new));
        let mut is_chosen = vec![false; columns.len()];
        let (sides, scales, slacks, choices, ones, others) = Default::default();
        let mut all =
            Self { columns, sides, scales, slacks, choices, is_void: false, ones, others };
        let mut terms = Vec::new();
        for (index, row) in system.rows().iter().enumerate() {
            terms.clear();
            terms.extend(row.terms().filter_map(|(old, factor)| Some((renumbered[old]?, factor))));
            let side = f64::from(row.side);
            let scale = 1.0 / terms.iter().fold(1.0, |most, term| term.1.abs().max(most));
            if row.relation == Relation::AtMost {
                let room = side - terms.iter().map(|term| term.1.min(0.0)).sum::<f64>();
                terms.push((all.width(), room.max(1.0)));
                all.slacks.push((index, room.max(1.0) * scale));
            } else if terms.is_empty() {
                all.is_void |= side != 0.0;
            } else if row.is_exactly_one() && terms.iter().all(|term| !is_chosen[term.0]) {
                terms.iter().for_each(|term| is_chosen[term.0] = true);
                all.choices.push((index, terms.iter().map(|term| term.0).collect()));
            }
            for &(column, factor) in &terms {
                match factor * scale {
                    1.0 => all.ones.push((index as u32, column as u32)),
                    entry => all.others.push((index as u32, column as u32, entry)),
                }
            }
            all.sides.push(side * scale);
            all.scales.push(scale);
        }
        all
    }

    pub fn width(&self) -> usize {
        self.columns.len() + self.slacks.len()
    }

    /// The rows and entries of each column.
    pub fn by_column(&self) -> Vec<Vec<(usize, f64)>> {
        let mut rows_of = vec![Vec::new(); self.width()];
        let ones = self.ones.iter().map(|&(row, column)| (row, column, 1.0));
        for (row, column, entry) in ones.chain(self.others.iter().copied()) {
            rows_of[column as usize].push((row as usize, entry));
        }
        rows_of
    }

    /// `A x`.
    pub fn row_sums(&self, x: &[f64]) -> Vec<f64> {
        self.sum_rows(x, |entry| entry)
    }

    /// The diagonal of `A D Aᵀ`.
    pub fn diagonal(&self, weights: &[f64]) -> Vec<f64> {
        self.sum_rows(weights, |entry| entry * entry)
    }

    fn sum_rows(&self, x: &[f64], of_entry: impl Fn(f64) -> f64) -> Vec<f64> {
        let mut sums = vec![0.0; self.sides.len()];
        self.ones.iter().for_each(|&(row, column)| sums[row as usize] += x[column as usize]);
        for &(row, column, entry) in &self.others {
            sums[row as usize] += of_entry(entry) * x[column as usize];
        }
        sums
    }

    /// `b − A x`.
    pub fn shortfall(&self, x: &[f64]) -> Vec<f64> {
        self.row_sums(x).into_iter().zip(&self.sides).map(|(sum, side)| side - sum).collect()
    }

    /// `Aᵀ y`.
    pub fn column_sums(&self, y: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; self.width()];
        self.ones.iter().for_each(|&(row, column)| sums[column as usize] += y[row as usize]);
        for &(row, column, entry) in &self.others {
            sums[column as usize] += entry * y[row as usize];
        }
        sums
    }
}
