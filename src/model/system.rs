//! The linear system that an engine gets.

use super::{
    Contradiction, Formulation, Live, Model, Relation, distinct_rules, forcing::Forcing, presolve,
};
use crate::puzzle::{Candidates, Shape};

/// A row of the model, over the columns that are left.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SystemRow {
    /// Its place among the model's rows.
    pub row: usize,
    pub columns: Vec<usize>,
    /// The coefficient of each column, or nothing if all are 1.
    factors: Vec<i32>,
    pub relation: Relation,
    pub side: i32,
}

impl SystemRow {
    fn new(
        row: usize,
        terms: impl Iterator<Item = (usize, i32)>,
        relation: Relation,
        side: i32,
    ) -> Self {
        let (columns, mut factors): (_, Vec<_>) = terms.unzip();
        if factors.iter().all(|&factor| factor == 1) {
            factors.clear();
        }
        Self { row, columns, factors, relation, side }
    }

    fn exactly_one(row: usize, columns: Vec<usize>) -> Self {
        Self { row, columns, factors: Vec::new(), relation: Relation::Equal, side: 1 }
    }

    /// Each column with its coefficient.
    pub fn terms(&self) -> impl Iterator<Item = (usize, f64)> {
        let factor = |place| self.factors.get(place).map_or(1.0, |&factor: &i32| factor.into());
        self.columns.iter().enumerate().map(move |(place, &column)| (column, factor(place)))
    }

    pub fn is_at_most_one(&self) -> bool {
        self.side == 1 && self.factors.is_empty()
    }

    pub fn is_exactly_one(&self) -> bool {
        self.relation == Relation::Equal && self.is_at_most_one()
    }
}

/// Rows, and `x ≥ 0`, over some of a model's variables, which are its columns.
#[derive(Clone, Debug)]
pub struct System {
    shape: Shape,
    /// How many variables the model has.
    total: usize,
    variables: Vec<usize>,
    rows: Vec<SystemRow>,
    /// The columns that are held at 0.
    barred: Vec<bool>,
    /// The variables that are 1 and have no column.
    ones: Vec<usize>,
}

impl System {
    /// Every variable and row. A clue bars the other digits of its cell.
    pub fn whole(start: &Candidates, formulation: Formulation) -> Self {
        let model = Model::of(start.shape(), start.rules(), formulation);
        let (shape, total) = (start.shape(), model.variables());
        let rows = model.rows().iter().enumerate().map(|(index, row)| {
            SystemRow::new(index, row.terms.iter().copied(), row.relation, row.side)
        });
        let barred = (0..total).map(|v| v < shape.variables() && !start.allows(v)).collect();
        let variables = (0..total).collect();
        Self { shape, total, variables, rows: rows.collect(), barred, ones: Vec::new() }
    }

    /// What presolve leaves. The polytope is that of [`System::whole`].
    pub fn presolved(start: &Candidates, formulation: Formulation) -> Result<Self, Contradiction> {
        if start.rules().is_classic() {
            return Ok(Self::reduced(&presolve(start)?));
        }
        let model = Model::of(start.shape(), start.rules(), formulation);
        let forcing = Forcing::presolve(&model, start)?;
        let (shape, total) = (start.shape(), model.variables());
        let with_value = |value| (0..total).filter(|&v| forcing.value(v) == value).collect();
        let (variables, ones): (Vec<_>, _) = (with_value(None), with_value(Some(true)));
        let column_of = columns_of(&variables, total);
        let row = |index: usize| {
            let terms = forcing.open_terms(index).map(|(v, factor)| (column_of[v], factor));
            SystemRow::new(index, terms, model.rows()[index].relation, forcing.side(index))
        };
        let rows = forcing.needed_rows().map(row).collect();
        Ok(Self { shape, total, barred: vec![false; variables.len()], variables, rows, ones })
    }

    /// The open variables of a classic puzzle, under the [`distinct_rules`].
    pub fn reduced(live: &Live) -> Self {
        let shape = live.shape();
        let variables: Vec<_> = live.open_variables().collect();
        let column_of = columns_of(&variables, shape.variables());
        let row =
            |row| SystemRow::exactly_one(row, live.members(row).map(|v| column_of[v]).collect());
        let filled = (0..shape.cells()).filter(|&cell| live.is_met(cell));
        Self {
            shape,
            total: shape.variables(),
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

    /// The number that stands for a row's slack, beyond those of the model's variables.
    pub fn slack(&self, row: &SystemRow) -> usize {
        self.total + row.row
    }

    /// The rows, in the model's order: those of cells come first.
    pub fn rows(&self) -> &[SystemRow] {
        &self.rows
    }

    /// The rows that give a cell one digit.
    pub fn cell_rows(&self) -> impl Iterator<Item = &SystemRow> {
        self.rows.iter().take_while(|row| row.row < self.shape.cells())
    }

    /// Whether a column is held at 0.
    pub fn is_barred(&self, column: usize) -> bool {
        self.barred[column]
    }

    /// The value of each variable of the model, where the columns have these values.
    pub fn expand(&self, values: &[f64]) -> Vec<f64> {
        let mut x = vec![0.0; self.total];
        self.ones.iter().for_each(|&variable| x[variable] = 1.0);
        self.variables.iter().zip(values).for_each(|(&variable, &value)| x[variable] = value);
        x
    }

    /// The digits that have a column which is not barred, or that are fixed to 1.
    pub fn candidates(&self) -> Candidates {
        let free: Vec<_> = self.barred.iter().map(|&barred| f64::from(!barred)).collect();
        let x = self.expand(&free);
        let mask =
            |cell: &[f64]| cell.iter().rev().fold(0, |mask, &value| mask << 1 | value as u32);
        let masks = x[..self.shape.variables()].chunks(self.shape.size()).map(mask).collect();
        Candidates::from_masks(self.shape, masks).expect("a cell has a variable for each digit")
    }

    /// How far these values of the columns are from meeting the worst row.
    pub fn violation(&self, values: &[f64]) -> f64 {
        let miss = |row: &SystemRow| {
            let sum: f64 = row.terms().map(|(column, factor)| factor * values[column]).sum();
            let excess = sum - f64::from(row.side);
            if row.relation == Relation::Equal { excess.abs() } else { excess }
        };
        self.rows.iter().map(miss).fold(0.0, f64::max)
    }
}

fn columns_of(variables: &[usize], total: usize) -> Vec<usize> {
    let mut column_of = vec![0; total];
    variables.iter().enumerate().for_each(|(column, &variable)| column_of[variable] = column);
    column_of
}
