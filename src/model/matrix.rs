//! The linear system that an engine gets.

use super::{Live, Rules};
use crate::puzzle::{Candidates, Shape};

/// One equation: these columns sum to 1.
#[derive(Clone, Debug)]
pub struct Row {
    /// Its place among the 4N² rules.
    pub rule: usize,
    pub columns: Vec<usize>,
}

/// `Ax = 1` and `x ≥ 0` over some of the variables, which are its columns.
#[derive(Clone, Debug)]
pub struct Model {
    shape: Shape,
    variables: Vec<usize>,
    rows: Vec<Row>,
    /// The columns that are held at 0.
    barred: Vec<bool>,
    /// The variables that are 1 and have no column.
    ones: Vec<usize>,
}

impl Model {
    /// All N³ variables and 4N² rules. A clue bars the other digits of its cell.
    pub fn whole(start: &Candidates) -> Self {
        let (shape, rules) = (start.shape(), Rules::of(start.shape()));
        let columns = |rule| rules.members(rule).iter().map(|&variable| variable.into()).collect();
        Self {
            shape,
            variables: (0..shape.variables()).collect(),
            rows: (0..rules.count()).map(|rule| Row { rule, columns: columns(rule) }).collect(),
            barred: (0..shape.variables()).map(|variable| !start.allows(variable)).collect(),
            ones: Vec::new(),
        }
    }

    /// The open variables, under the [`distinct_rules`].
    pub fn reduced(live: &Live) -> Self {
        let shape = live.shape();
        let variables: Vec<_> = live.open_variables().collect();
        let mut column_of = vec![0; shape.variables()];
        variables.iter().enumerate().for_each(|(column, &variable)| column_of[variable] = column);
        let row = |rule| Row { rule, columns: live.members(rule).map(|v| column_of[v]).collect() };
        let filled = (0..shape.cells()).filter(|&cell| live.is_met(cell));
        Self {
            shape,
            rows: distinct_rules(live).map(row).collect(),
            barred: vec![false; variables.len()],
            variables,
            ones: filled.flat_map(|cell| live.members(cell)).collect(),
        }
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The variable of each column, in rising order.
    pub fn variables(&self) -> &[usize] {
        &self.variables
    }

    /// The equations, in the order of their rules: those of cells come first.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Whether a column is held at 0.
    pub fn is_barred(&self, column: usize) -> bool {
        self.barred[column]
    }

    /// The N³ values of the point whose columns have these values.
    pub fn expand(&self, values: &[f64]) -> Vec<f64> {
        let mut x = vec![0.0; self.shape.variables()];
        self.ones.iter().for_each(|&variable| x[variable] = 1.0);
        self.variables.iter().zip(values).for_each(|(&variable, &value)| x[variable] = value);
        x
    }

    /// How far these values of the columns are from meeting the worst rule.
    pub fn violation(&self, values: &[f64]) -> f64 {
        let miss = |row: &Row| (row.columns.iter().map(|&c| values[c]).sum::<f64>() - 1.0).abs();
        self.rows.iter().map(miss).fold(0.0, f64::max)
    }
}

/// The open rules that do not repeat an earlier one.
pub fn distinct_rules(live: &Live) -> impl Iterator<Item = usize> {
    live.open_rules().filter(|&rule| !repeats(live, rule))
}

/// Whether an earlier rule has the same variables.
fn repeats(live: &Live, rule: usize) -> bool {
    let rules_of = |variable| live.rules().rules_of(variable);
    let same = |other: usize| {
        other < rule
            && live.width(other) == live.width(rule)
            && live.members(rule).all(|variable| rules_of(variable).contains(&other))
    };
    live.members(rule).next().is_some_and(|first| rules_of(first).into_iter().any(same))
}
