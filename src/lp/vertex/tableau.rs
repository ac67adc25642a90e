//! Substitution: solve each equation for one of its variables, and take that out of the others.
//!
//! This is Gauss-Jordan elimination, exact in small integers. Equations that depend on others
//! vanish. Each of the rest reads `basic + Σ aⱼxⱼ = b`, and as the basic variable may be anything
//! from 0 up, `minilp` needs only `Σ aⱼxⱼ ≤ b`. It is left with about a third of the variables.

use crate::{
    budget::{Budget, OutOfTime},
    lp::{NoOptimum, Program, Relation},
    model::{System, SystemRow},
};
use wide::{CmpEq, i16x8};

/// Elimination stops once an entry exceeds this, since the next step might overflow.
const LARGEST_ENTRY: i16 = 180;

const DONE: i16 = i16::MAX;

/// In choosing a basic variable, a guess of 1 makes up for this many entries in its column.
const GUESS_WEIGHT: f64 = 100.0;

/// What is known of one equation.
#[derive(Clone, Copy, Debug)]
struct Equation {
    /// The variable that it has been solved for.
    basic: Option<usize>,
    side: i16,
}

impl Equation {
    /// Whether no values from 0 up can take its basic variable below 0.
    fn always_holds(&self, terms: &[(usize, f64)]) -> bool {
        self.basic.is_some() && self.side >= 0 && terms.iter().all(|&(_, entry)| entry < 0.0)
    }
}

/// The exactly-one rows of a system with no barred column, as a dense table.
#[derive(Debug)]
pub struct Tableau {
    /// The number of variables, and the room for them in a row: whole vectors of eight.
    width: usize,
    stride: usize,
    entries: Vec<i16>,
    equations: Vec<Equation>,
    /// For each row that is still to be solved, how many of its entries are not 0. The others, and
    /// the room up to a whole vector, hold [`DONE`].
    lengths: Vec<i16>,
    /// For each column, `words` of bits: the rows in which its entry is not 0.
    occupied: Vec<u64>,
    words: usize,
    largest: i16,
}

impl Tableau {
    /// Eliminates short equations first, which keeps the table sparse. The simplex method starts
    /// with all but the basic variables at 0, so those with a high `guess` are made basic.
    pub fn new(system: &System, guess: &[f64], budget: Budget) -> Result<Self, OutOfTime> {
        let mut tableau = Self::unsolved(system);
        let mut terms = Vec::new();
        while let Some(row) = tableau.take_shortest() {
            // A large table's steps are slow. A small one's are quicker than reading the clock.
            if tableau.width > 1000 {
                budget.check()?;
            }
            terms.clear();
            tableau.for_each_term(row, |column, entry| terms.push((column, entry)));
            let mut best = (f64::NEG_INFINITY, None);
            // Dividing by anything but ±1 would leave the integers.
            for &(column, entry) in terms.iter().filter(|(_, entry)| entry.abs() == 1) {
                let height: u32 = tableau.rows_with(column).iter().map(|w| w.count_ones()).sum();
                let merit = GUESS_WEIGHT * guess[column] - f64::from(height);
                if merit >= best.0 {
                    best = (merit, Some((column, entry)));
                }
            }
            if let Some(pivot) = best.1 {
                tableau.eliminate(row, pivot, &terms);
            }
        }
        Ok(tableau)
    }

    fn unsolved(system: &System) -> Self {
        let width = system.variables().len();
        let stride = width.max(1).next_multiple_of(8);
        let (height, words) = (system.rows().len(), system.rows().len().div_ceil(64));
        let (mut entries, mut occupied) = (vec![0; height * stride], vec![0; width * words]);
        let mut lengths = vec![DONE; height.next_multiple_of(8)];
        for (row, SystemRow { columns, .. }) in system.rows().iter().enumerate() {
            for &column in columns {
                entries[row * stride + column] = 1;
                occupied[column * words + row / 64] |= 1 << (row % 64);
            }
            lengths[row] = columns.len() as i16;
        }
        let equations = vec![Equation { basic: None, side: 1 }; height];
        Self { width, stride, entries, equations, lengths, occupied, words, largest: 1 }
    }

    #[inline(always)]
    fn rows_with(&self, column: usize) -> &[u64] {
        &self.occupied[column * self.words..][..self.words]
    }

    fn take_shortest(&mut self) -> Option<usize> {
        let (vectors, _) = self.lengths.as_chunks::<8>();
        let lanes = vectors.iter().fold(i16x8::splat(DONE), |least, &v| least.min(i16x8::new(v)));
        let least = lanes.to_array().into_iter().min().filter(|&least| least != DONE)?;
        let row = vectors.iter().enumerate().find_map(|(index, &vector)| {
            let found = i16x8::new(vector).cmp_eq(i16x8::splat(least)).move_mask();
            (found != 0).then(|| 8 * index + found.trailing_zeros() as usize)
        })?;
        self.lengths[row] = DONE;
        (self.largest <= LARGEST_ENTRY).then_some(row)
    }

    /// The column and entry of each non-zero in a row. They are few, so it looks at eight at once.
    #[inline(always)]
    fn for_each_term(&self, row: usize, mut visit: impl FnMut(usize, i16)) {
        let (vectors, _) = self.entries[row * self.stride..][..self.stride].as_chunks::<8>();
        for (index, vector) in vectors.iter().enumerate() {
            let mut left = !i16x8::new(*vector).cmp_eq(i16x8::ZERO).move_mask() & 0xff;
            while left != 0 {
                let lane = left.trailing_zeros() as usize;
                visit(8 * index + lane, vector[lane]);
                left &= left - 1;
            }
        }
    }

    /// Solves `row` for the variable of `pivot`, one of its `terms`, and clears that column.
    fn eliminate(&mut self, row: usize, (basic, sign): (usize, i16), terms: &[(usize, i16)]) {
        for word in 0..self.words {
            let mut rows = self.rows_with(basic)[word];
            while rows != 0 {
                let other = 64 * word + rows.trailing_zeros() as usize;
                rows &= rows - 1;
                if other != row {
                    let factor = self.entries[other * self.stride + basic] * sign;
                    self.subtract(other, factor, terms, self.equations[row].side);
                }
            }
        }
        terms.iter().for_each(|&(column, _)| self.entries[row * self.stride + column] *= sign);
        self.equations[row] =
            Equation { basic: Some(basic), side: self.equations[row].side * sign };
    }

    /// Takes `factor` times an equation from a row.
    #[inline(always)]
    fn subtract(&mut self, row: usize, factor: i16, terms: &[(usize, i16)], side: i16) {
        let entries = &mut self.entries[row * self.stride..][..self.stride];
        self.equations[row].side -= factor * side;
        let (mut growth, mut largest) = (0, self.equations[row].side.abs());
        for &(column, entry) in terms {
            let (old, new) = (entries[column], entries[column] - factor * entry);
            let change = i16::from(old == 0) - i16::from(new == 0);
            entries[column] = new;
            self.occupied[column * self.words + row / 64] ^= u64::from(change != 0) << (row % 64);
            (growth, largest) = (growth + change, largest.max(new.abs()));
        }
        self.largest = self.largest.max(largest);
        if self.lengths[row] != DONE {
            self.lengths[row] += growth;
        }
    }

    /// The variables that are substituted out.
    pub fn basics(&self) -> impl Iterator<Item = usize> {
        self.equations.iter().filter_map(|equation| equation.basic)
    }

    /// The value of every variable, at a vertex of least cost.
    pub fn minimise(&self, costs: &[f64]) -> Result<Vec<f64>, NoOptimum> {
        // Each equation's terms without its basic variable, one equation after another. What a basic
        // variable costs falls on those.
        let (mut terms, mut ends, mut folded) = (Vec::new(), vec![0], costs.to_vec());
        for (row, equation) in self.equations.iter().enumerate() {
            let cost = equation.basic.map_or(0.0, |basic| costs[basic]);
            self.for_each_term(row, |column, entry| {
                if Some(column) != equation.basic {
                    terms.push((column, f64::from(entry)));
                    folded[column] -= cost * f64::from(entry);
                }
            });
            ends.push(terms.len());
        }
        let rows = || self.equations.iter().zip(ends.windows(2).map(|at| &terms[at[0]..at[1]]));

        let mut is_basic = vec![false; self.width];
        self.basics().for_each(|basic| is_basic[basic] = true);
        let mut program = Program::default();
        let add = |column: usize| {
            // The dual simplex method starts each variable at its cheaper bound.
            let most = if folded[column] < 0.0 { 1.0 } else { f64::INFINITY };
            (!is_basic[column]).then(|| program.variable(folded[column], (0.0, most)))
        };
        // The number that `minilp` has for each column that is not basic.
        let numbers = Vec::from_iter((0..self.width).map(add));
        for (equation, terms) in rows().filter(|(equation, terms)| !equation.always_holds(terms)) {
            let relation = equation.basic.map_or(Relation::Equal, |_| Relation::AtMost);
            let passed =
                terms.iter().filter_map(|&(column, entry)| Some((numbers[column]?, entry)));
            program.constrain(passed, relation, equation.side.into());
        }
        let values = program.minimise()?;

        let mut x = Vec::from_iter(numbers.iter().map(|number| number.map_or(0.0, |n| values[n])));
        for (equation, terms) in rows() {
            if let Some(basic) = equation.basic {
                let others: f64 = terms.iter().map(|&(column, entry)| entry * x[column]).sum();
                x[basic] = f64::from(equation.side) - others;
            }
        }
        Ok(x)
    }
}
