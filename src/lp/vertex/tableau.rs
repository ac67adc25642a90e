//! Substitution: solve each equation for one of its variables, and take that out of the others.
//!
//! This is Gauss-Jordan elimination, exact in small integers. Equations that depend on others
//! vanish. Each of the rest reads `basic + Σ aⱼxⱼ = b`, and as the basic variable may be anything
//! from 0 up, `minilp` needs only `Σ aⱼxⱼ ≤ b`. It is left with about a third of the variables.

use crate::{
    budget::{Budget, OutOfTime},
    lp::{NoOptimum, Program, Relation},
    model::Model,
};

/// Elimination stops once an entry exceeds this, since the next step might overflow.
const LARGEST_ENTRY: i16 = 180;

/// In choosing a basic variable, a guess of 1 makes up for this many entries in its column.
const GUESS_WEIGHT: f64 = 100.0;

/// What is known of one equation.
#[derive(Clone, Copy, Debug)]
struct Equation {
    /// The variable that it has been solved for.
    basic: Option<usize>,
    /// How many of its entries are not 0.
    length: u32,
    tried: bool,
}

/// The equations of a model with no barred column, as a dense table.
#[derive(Debug)]
pub struct Tableau {
    /// The number of variables. One more column holds the right-hand sides.
    width: usize,
    entries: Vec<i16>,
    equations: Vec<Equation>,
    /// For each column, how many of its entries are not 0.
    heights: Vec<u32>,
    largest: i16,
}

impl Tableau {
    /// Eliminates short equations first, which keeps the table sparse. The simplex method starts
    /// with all but the basic variables at 0, so those with a high `guess` are made basic.
    pub fn new(model: &Model, guess: &[f64], budget: Budget) -> Result<Self, OutOfTime> {
        let mut tableau = Self::unsolved(model);
        while let Some(row) = tableau.shortest_untried() {
            budget.check()?;
            tableau.equations[row].tried = true;
            let terms: Vec<_> = tableau.terms(row).collect();
            let merit =
                |column: usize| GUESS_WEIGHT * guess[column] - f64::from(tableau.heights[column]);
            // Dividing by anything but ±1 would leave the integers.
            let units = terms.iter().filter(|(_, entry)| entry.abs() == 1);
            if let Some(&pivot) = units.max_by(|a, b| merit(a.0).total_cmp(&merit(b.0))) {
                tableau.eliminate(row, pivot, terms);
            }
        }
        Ok(tableau)
    }

    fn unsolved(model: &Model) -> Self {
        let width = model.variables().len();
        let mut entries = vec![0; model.rows().len() * (width + 1)];
        let mut heights = vec![0; width];
        let mut equations = Vec::new();
        for (row, entries) in model.rows().iter().zip(entries.chunks_mut(width + 1)) {
            for &column in &row.columns {
                entries[column] = 1;
                heights[column] += 1;
            }
            entries[width] = 1;
            equations.push(Equation {
                basic: None,
                length: row.columns.len() as u32,
                tried: false,
            });
        }
        Self { width, entries, equations, heights, largest: 1 }
    }

    fn shortest_untried(&self) -> Option<usize> {
        let untried = self.equations.iter().enumerate().filter(|(_, equation)| !equation.tried);
        let shortest = untried.min_by_key(|(_, equation)| equation.length);
        shortest.filter(|_| self.largest <= LARGEST_ENTRY).map(|(row, _)| row)
    }

    /// The column and entry of each non-zero in a row.
    fn terms(&self, row: usize) -> impl Iterator<Item = (usize, i16)> {
        let entries = &self.entries[row * (self.width + 1)..][..self.width];
        entries.iter().copied().enumerate().filter(|&(_, entry)| entry != 0)
    }

    fn side(&self, row: usize) -> i16 {
        self.entries[row * (self.width + 1) + self.width]
    }

    /// Solves `row` for the variable of `pivot`, one of its `terms`, and clears that column.
    fn eliminate(&mut self, row: usize, pivot: (usize, i16), terms: Vec<(usize, i16)>) {
        let ((basic, sign), side) = (pivot, self.side(row));
        let rows = self.entries.chunks_mut(self.width + 1).zip(&mut self.equations).enumerate();
        for (other, (entries, equation)) in rows.filter(|(_, (entries, _))| entries[basic] != 0) {
            if other == row {
                entries.iter_mut().for_each(|entry| *entry *= sign);
                equation.basic = Some(basic);
                continue;
            }
            let factor = entries[basic] * sign;
            for &(column, entry) in &terms {
                let (old, new) = (entries[column], entries[column] - factor * entry);
                let growth = i32::from(old == 0) - i32::from(new == 0);
                entries[column] = new;
                equation.length = equation.length.wrapping_add_signed(growth);
                self.heights[column] = self.heights[column].wrapping_add_signed(growth);
                self.largest = self.largest.max(new.abs());
            }
            entries[self.width] -= factor * side;
            self.largest = self.largest.max(entries[self.width].abs());
        }
    }

    /// The value of every variable, at a vertex of least cost. Basic variables cost nothing.
    pub fn minimise(&self, costs: &[f64]) -> Result<Vec<f64>, NoOptimum> {
        let mut is_basic = vec![false; self.width];
        self.equations.iter().filter_map(|e| e.basic).for_each(|basic| is_basic[basic] = true);
        let mut program = Program::default();
        let add = |column: usize| {
            (!is_basic[column]).then(|| program.variable(costs[column], (0.0, f64::INFINITY)))
        };
        let passed: Vec<_> = (0..self.width).map(add).collect();
        let free_terms = |row| {
            self.terms(row).filter_map(|(column, entry)| Some((passed[column]?, f64::from(entry))))
        };
        for (row, equation) in self.equations.iter().enumerate() {
            let relation = equation.basic.map_or(Relation::Equal, |_| Relation::AtMost);
            program.constrain(free_terms(row), relation, self.side(row).into());
        }
        let values = program.minimise()?;

        let mut x: Vec<_> = passed.iter().map(|free| free.map_or(0.0, |f| values[f])).collect();
        for (row, equation) in self.equations.iter().enumerate() {
            if let Some(basic) = equation.basic {
                let others: f64 = free_terms(row).map(|(free, entry)| entry * values[free]).sum();
                x[basic] = f64::from(self.side(row)) - others;
            }
        }
        Ok(x)
    }
}
