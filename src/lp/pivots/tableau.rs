//! The dual simplex method on a dense tableau, as a textbook has it.
//!
//! The LP is: minimise `c·x` with `Ax = b` and `x ≥ 0`, where no cost is negative. Give each equation
//! an artificial variable, which holds what it still lacks. Then `x = 0` is as cheap as can be,
//! and breaks every classic rule. Each pivot mends one fault at the least rise in cost. When no fault is
//! left the point is feasible, and as it was always the cheapest, it is optimal.

use crate::model::{Model, Relation, System, SystemRow};
use serde::{Deserialize, Serialize};

/// A number nearer to 0 than this is 0 but for rounding.
pub const ZERO: f64 = 1e-7;

/// What a row of the tableau is solved for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Basic {
    Variable(usize),
    /// The artificial variable of this rule. It must end at 0, and once it leaves it stays out.
    Artificial(usize),
}

impl Basic {
    /// Such as `5r1c2`. An artificial variable goes by its rule's name.
    pub fn name(self, model: &Model) -> String {
        match self {
            Self::Variable(variable) => model.variable_name(variable),
            Self::Artificial(row) => model.rows()[row].name.clone(),
        }
    }
}

/// The equation `basic + Σ entry·x = value`. Every variable that is not basic is 0.
#[derive(Clone, Debug)]
pub struct Row {
    pub basic: Basic,
    pub entries: Vec<f64>,
    pub value: f64,
    /// The sum of the entries' squares.
    length: f64,
}

impl Row {
    /// An equation that does not hold, or a variable below 0.
    pub fn is_faulty(&self) -> bool {
        match self.basic {
            Basic::Variable(_) => self.value < -ZERO,
            Basic::Artificial(_) => self.value.abs() > ZERO,
        }
    }

    fn measure(&mut self) {
        self.length = self.entries.iter().map(|entry| entry * entry).sum();
    }
}

#[derive(Clone, Debug)]
pub struct Tableau {
    /// The variable of each column. One that a clue holds at 0 can never enter, and has none.
    pub variables: Vec<usize>,
    pub rows: Vec<Row>,
    /// For each column, what one unit of its variable would add to the cost. None is negative.
    pub reduced_costs: Vec<f64>,
    pub cost: f64,
}

impl Tableau {
    /// How many columns the tableau of a system has.
    pub fn width(system: &System) -> usize {
        let free = (0..system.variables().len()).filter(|&column| !system.is_barred(column));
        free.count() + system.rows().iter().filter(|row| row.relation == Relation::AtMost).count()
    }

    /// The start: every variable is 0, and each row's side is held by its artificial variable, or
    /// by its slack if it is an inequality.
    pub fn new(system: &System, costs: &[f64]) -> Self {
        let free: Vec<_> = (0..costs.len()).filter(|&column| !system.is_barred(column)).collect();
        let mut variables: Vec<_> = free.iter().map(|&column| system.variables()[column]).collect();
        let mut reduced_costs: Vec<_> = free.iter().map(|&column| costs[column]).collect();
        let width = Self::width(system);
        reduced_costs.resize(width, 0.0);
        let row = |rule: &SystemRow| {
            let (mut entries, mut basic) = (vec![0.0; width], Basic::Artificial(rule.row));
            for (column, factor) in rule.terms() {
                if let Ok(place) = free.binary_search(&column) {
                    entries[place] = factor;
                }
            }
            if rule.relation == Relation::AtMost {
                entries[variables.len()] = 1.0;
                variables.push(system.slack(rule));
                basic = Basic::Variable(system.slack(rule));
            }
            let mut row = Row { basic, entries, value: rule.side.into(), length: 0.0 };
            row.measure();
            row
        };
        let rows = system.rows().iter().map(row).collect();
        Self { variables, rows, reduced_costs, cost: 0.0 }
    }

    /// Adds a column for each row, which never enters. They hold the inverse of the basis.
    pub fn keep_inverse(&mut self) {
        let height = self.rows.len();
        for (index, row) in self.rows.iter_mut().enumerate() {
            row.entries.extend((0..height).map(|column| f64::from(column == index)));
        }
    }

    /// The value of each column of the system.
    pub fn values(&self, system: &System) -> Vec<f64> {
        let mut values = vec![0.0; system.variables().len()];
        for row in &self.rows {
            if let Basic::Variable(variable) = row.basic
                && let Ok(column) = system.variables().binary_search(&variable)
            {
                values[column] = row.value;
            }
        }
        values
    }

    /// The row whose fault is greatest for its length (the steepest edge), if any has a fault.
    pub fn leaving_row(&self) -> Option<usize> {
        let steepness = |row: &Row| row.value * row.value / row.length;
        let faulty = self.rows.iter().enumerate().filter(|(_, row)| row.is_faulty());
        faulty.min_by(|a, b| steepness(b.1).total_cmp(&steepness(a.1))).map(|(index, _)| index)
    }

    /// The ratio test. It lists the columns that move this row's value toward 0, each with its
    /// reduced cost for one unit of that move, cheapest first. If the first enters, no reduced cost
    /// turns negative. If there is none, nothing can mend the row, and the LP is infeasible.
    pub fn ratios(&self, row: usize) -> Vec<(usize, f64)> {
        let Row { entries, value, .. } = &self.rows[row];
        let helps = |&column: &usize| entries[column] * value.signum() > ZERO;
        let ratio = |column: usize| (column, self.reduced_costs[column] / entries[column].abs());
        let mut ratios: Vec<_> = (0..self.variables.len()).filter(helps).map(ratio).collect();
        ratios.sort_by(|a, b| a.1.total_cmp(&b.1));
        ratios
    }

    /// Solves `row` for the variable of `column`, and takes that out of every other row.
    pub fn pivot(&mut self, row: usize, column: usize) {
        let mut solved = self.rows[row].clone();
        let divisor = solved.entries[column];
        solved.entries.iter_mut().for_each(|entry| *entry /= divisor);
        solved.value /= divisor;
        solved.basic = Basic::Variable(self.variables[column]);
        solved.measure();

        for other in self.rows.iter_mut().filter(|other| other.entries[column] != 0.0) {
            let factor = other.entries[column];
            subtract(&mut other.entries, factor, &solved.entries);
            other.value -= factor * solved.value;
            other.measure();
        }
        let price = self.reduced_costs[column];
        subtract(&mut self.reduced_costs, price, &solved.entries);
        self.cost += price * solved.value;
        self.rows[row] = solved;
    }
}

/// Takes `factor` times `other` from `entries`. What cancels becomes exactly 0.
fn subtract(entries: &mut [f64], factor: f64, other: &[f64]) {
    for (entry, other) in entries.iter_mut().zip(other) {
        let left = *entry - factor * other;
        *entry = if left.abs() < 1e-10 { 0.0 } else { left };
    }
}
