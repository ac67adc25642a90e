//! The normal equations `A D Aᵀ y = r`, which every Newton step solves.
//!
//! Rules for different digits share no variable. So each digit's rules, at most 3N, are eliminated
//! by themselves, and what remains is one dense system with a row for each open cell.

use super::front::Front;
use crate::model::Model;

/// The share of its diagonal entry that is added to each pivot. The rules are linearly dependent,
/// so some pivots would be 0, or rounding noise.
const REGULARISATION: f64 = 1e-14;

/// A variable as one digit's front sees it.
#[derive(Debug)]
struct Member {
    column: usize,
    /// The rows of the front that hold it, rising. The last is its cell's.
    rows: Vec<usize>,
}

/// The matrix `A` of a model without its barred columns, and the factors of `A D Aᵀ`.
#[derive(Debug)]
pub struct Normal {
    /// The row and column of each 1 in `A`.
    ones: Vec<(u32, u32)>,
    height: usize,
    width: usize,
    digits: Vec<(Front, Vec<Member>)>,
    cells: Front,
}

impl Normal {
    /// `columns` are those of the model that are not barred. They are numbered afresh.
    pub fn new(model: &Model, columns: &[usize]) -> Self {
        let shape = model.shape();
        let mut renumbered = vec![None; model.variables().len()];
        columns.iter().enumerate().for_each(|(new, &old)| renumbered[old] = Some(new));
        let digit = |column: usize| model.variables()[columns[column]] % shape.size();
        let cell_count = model.rows().partition_point(|row| row.rule < shape.cells());

        let mut ones = Vec::new();
        let mut rows_of = vec![Vec::new(); columns.len()];
        let mut front_rows = vec![Vec::new(); shape.size()];
        let mut cell_of = vec![0; columns.len()];
        for (index, row) in model.rows().iter().enumerate() {
            for column in row.columns.iter().filter_map(|&old| renumbered[old]) {
                ones.push((index as u32, column as u32));
                if index < cell_count {
                    cell_of[column] = index;
                    continue;
                }
                let front = &mut front_rows[digit(column)];
                if front.last() != Some(&index) {
                    front.push(index);
                }
                rows_of[column].push(front.len() - 1);
            }
        }

        let pivots: Vec<_> = front_rows.iter().map(Vec::len).collect();
        let mut members: Vec<_> = pivots.iter().map(|_| Vec::new()).collect();
        for (column, mut rows) in rows_of.into_iter().enumerate() {
            rows.push(front_rows[digit(column)].len());
            front_rows[digit(column)].push(cell_of[column]);
            members[digit(column)].push(Member { column, rows });
        }
        let fronts =
            front_rows.into_iter().zip(pivots).map(|(rows, count)| Front::new(rows, count));
        Self {
            ones,
            height: model.rows().len(),
            width: columns.len(),
            digits: fronts.zip(members).collect(),
            cells: Front::new((0..cell_count).collect(), cell_count),
        }
    }

    /// `A x`.
    pub fn row_sums(&self, x: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; self.height];
        self.ones.iter().for_each(|&(row, column)| sums[row as usize] += x[column as usize]);
        sums
    }

    /// `1 − A x`.
    pub fn shortfall(&self, x: &[f64]) -> Vec<f64> {
        self.row_sums(x).into_iter().map(|sum| 1.0 - sum).collect()
    }

    /// `Aᵀ y`.
    pub fn column_sums(&self, y: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; self.width];
        self.ones.iter().for_each(|&(row, column)| sums[column as usize] += y[row as usize]);
        sums
    }

    /// Factors `A D Aᵀ`, where `D` has these weights on its diagonal.
    pub fn factor(&mut self, weights: &[f64]) {
        let mut floor = self.row_sums(weights);
        floor.iter_mut().for_each(|diagonal| *diagonal *= REGULARISATION);
        self.cells.clear();
        for (front, members) in &mut self.digits {
            front.clear();
            for Member { column, rows } in members.iter() {
                for (place, &i) in rows.iter().enumerate() {
                    rows[place..].iter().for_each(|&j| front.add(i, j, weights[*column]));
                }
            }
            front.eliminate(&floor);
            front.pass_on(&mut self.cells);
        }
        self.cells.eliminate(&floor);
    }

    /// Replaces `r` with the `y` that solves the factored system.
    pub fn solve(&mut self, side: &mut [f64]) {
        self.digits.iter_mut().for_each(|(front, _)| front.forward(side));
        self.cells.forward(side);
        self.cells.backward(side);
        self.digits.iter_mut().for_each(|(front, _)| front.backward(side));
    }
}
