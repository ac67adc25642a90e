//! Substitution: solve each equation for one of its variables, and take that out of the others.
//!
//! This is Gauss-Jordan elimination, exact in small integers. Equations that depend on others
//! vanish. Each of the rest reads `basic + Σ aⱼxⱼ = b`, and as the basic variable may be anything
//! from 0 up, `minilp` needs only `Σ aⱼxⱼ ≤ b`. It is left with about a third of the variables.

use crate::{
    budget::{Budget, OutOfTime},
    lp::{NoOptimum, Program, Relation},
    model::System,
};
use wide::{CmpEq, i16x8};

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
    side: i16,
}

/// The exactly-one rows of a system with no barred column, as a dense table.
#[derive(Debug)]
pub struct Tableau {
    /// The number of variables, and the room for them in a row: whole vectors of eight.
    width: usize,
    stride: usize,
    entries: Vec<i16>,
    equations: Vec<Equation>,
    /// For each column, how many of its entries are not 0.
    heights: Vec<u32>,
    largest: i16,
}

impl Tableau {
    /// Eliminates short equations first, which keeps the table sparse. The simplex method starts
    /// with all but the basic variables at 0, so those with a high `guess` are made basic.
    pub fn new(system: &System, guess: &[f64], budget: Budget) -> Result<Self, OutOfTime> {
        let mut tableau = Self::unsolved(system);
        let mut untried: Vec<_> = (0..system.rows().len()).collect();
        while let Some(row) = tableau.take_shortest(&mut untried) {
            budget.check()?;
            let terms = tableau.terms(row);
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

    fn unsolved(system: &System) -> Self {
        let width = system.variables().len();
        let stride = width.max(1).next_multiple_of(8);
        let mut entries = vec![0; system.rows().len() * stride];
        let mut heights = vec![0; width];
        let mut equations = Vec::new();
        for (row, entries) in system.rows().iter().zip(entries.chunks_mut(stride)) {
            for &column in &row.columns {
                entries[column] = 1;
                heights[column] += 1;
            }
            equations.push(Equation { basic: None, length: row.columns.len() as u32, side: 1 });
        }
        Self { width, stride, entries, equations, heights, largest: 1 }
    }

    fn take_shortest(&self, rows: &mut Vec<usize>) -> Option<usize> {
        let (mut place, mut least) = (None, u32::MAX);
        for (at, &row) in rows.iter().enumerate() {
            if self.equations[row].length < least {
                (place, least) = (Some(at), self.equations[row].length);
            }
        }
        place.filter(|_| self.largest <= LARGEST_ENTRY).map(|place| rows.remove(place))
    }

    /// The column and entry of each non-zero in a row. They are few, so it looks at eight at once.
    fn terms(&self, row: usize) -> Vec<(usize, i16)> {
        let mut terms = Vec::with_capacity(self.equations[row].length as usize);
        let (vectors, _) = self.entries[row * self.stride..][..self.stride].as_chunks::<8>();
        for (index, vector) in vectors.iter().enumerate() {
            let mut left = !i16x8::new(*vector).cmp_eq(i16x8::ZERO).move_mask() & 0xff;
            while left != 0 {
                let lane = left.trailing_zeros() as usize;
                terms.push((8 * index + lane, vector[lane]));
                left &= left - 1;
            }
        }
        terms
    }

    /// Solves `row` for the variable of `pivot`, one of its `terms`, and clears that column.
    fn eliminate(&mut self, row: usize, pivot: (usize, i16), terms: Vec<(usize, i16)>) {
        let ((basic, sign), side) = (pivot, self.equations[row].side);
        let rows = self.entries.chunks_mut(self.stride).zip(&mut self.equations).enumerate();
        for (other, (entries, equation)) in rows.filter(|(_, (entries, _))| entries[basic] != 0) {
            if other == row {
                terms.iter().for_each(|&(column, _)| entries[column] *= sign);
                (equation.basic, equation.side) = (Some(basic), side * sign);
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
            equation.side -= factor * side;
            self.largest = self.largest.max(equation.side.abs());
        }
    }

    /// The variables that are substituted out.
    pub fn basics(&self) -> impl Iterator<Item = usize> {
        self.equations.iter().filter_map(|equation| equation.basic)
    }

    /// The value of every variable, at a vertex of least cost.
    pub fn minimise(&self, costs: &[f64]) -> Result<Vec<f64>, NoOptimum> {
        let mut is_basic = vec![false; self.width];
        self.basics().for_each(|basic| is_basic[basic] = true);
        let rows: Vec<_> = (0..self.equations.len()).map(|row| self.terms(row)).collect();
        // What a basic variable costs falls on the variables that it was solved in terms of.
        let mut folded = costs.to_vec();
        for (equation, terms) in self.equations.iter().zip(&rows) {
            if let Some(cost) = equation.basic.map(|basic| costs[basic]).filter(|&cost| cost != 0.0)
            {
                terms.iter().for_each(|&(column, entry)| folded[column] -= cost * f64::from(entry));
            }
        }
        let mut program = Program::default();
        let add = |column: usize| {
            // The dual simplex method starts each variable at its cheaper bound.
            let most = if folded[column] < 0.0 { 1.0 } else { f64::INFINITY };
            (!is_basic[column]).then(|| program.variable(folded[column], (0.0, most)))
        };
        let passed: Vec<_> = (0..self.width).map(add).collect();
        let free = |(column, entry): (usize, i16)| Some((passed[column]?, f64::from(entry)));
        let free_terms = |row: usize| rows[row].iter().copied().filter_map(free);
        for (row, equation) in self.equations.iter().enumerate() {
            let relation = equation.basic.map_or(Relation::Equal, |_| Relation::AtMost);
            program.constrain(free_terms(row), relation, equation.side.into());
        }
        let values = program.minimise()?;

        let mut x: Vec<_> = passed.iter().map(|free| free.map_or(0.0, |f| values[f])).collect();
        for (row, equation) in self.equations.iter().enumerate() {
            if let Some(basic) = equation.basic {
                let others: f64 = free_terms(row).map(|(free, entry)| entry * values[free]).sum();
                x[basic] = f64::from(equation.side) - others;
            }
        }
        Ok(x)
    }
}
