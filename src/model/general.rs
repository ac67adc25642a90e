//! The model of any puzzle: named variables under named rows.

use super::{Formulation, Helper, Point, Row, compile::compile};
use crate::puzzle::{Rules, Shape};
use std::{cell::RefCell, sync::Arc};

/// How many models each thread keeps, for whoever asks for the same again.
const KEPT: usize = 4;

/// Variables that are 0 or 1, and linear rows over them. Its integral points are the grids that
/// obey the rules. Clues are no part of it.
#[derive(Debug)]
pub struct Model {
    shape: Shape,
    rules: Rules,
    formulation: Formulation,
    rows: Vec<Row>,
    helpers: Vec<Helper>,
    rows_of: Vec<Vec<usize>>,
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.is_of(other.shape, &other.rules, other.formulation)
    }
}

impl Model {
    pub fn of(shape: Shape, rules: &Rules, formulation: Formulation) -> Arc<Self> {
        thread_local!(static RECENT: RefCell<Vec<Arc<Model>>> = const { RefCell::new(Vec::new()) });
        RECENT.with_borrow_mut(|recent| {
            let known = recent.iter().position(|model| model.is_of(shape, rules, formulation));
            let model = match known {
                Some(place) => recent.remove(place),
                None => Arc::new(Self::build(shape, rules, formulation)),
            };
            recent.truncate(KEPT - 1);
            recent.insert(0, model.clone());
            model
        })
    }

    fn is_of(&self, shape: Shape, rules: &Rules, formulation: Formulation) -> bool {
        (self.shape, self.formulation) == (shape, formulation) && self.rules == *rules
    }

    fn build(shape: Shape, rules: &Rules, formulation: Formulation) -> Self {
        let (rows, helpers) = compile(shape, rules, formulation);
        let mut rows_of = vec![Vec::new(); shape.variables() + helpers.len()];
        for (index, row) in rows.iter().enumerate() {
            row.terms.iter().for_each(|&(variable, _)| rows_of[variable].push(index));
        }
        Self { shape, rules: rules.clone(), formulation, rows, helpers, rows_of }
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// How many variables there are: the N³ of the cube, and then the helpers.
    pub fn variables(&self) -> usize {
        self.rows_of.len()
    }

    pub fn helper(&self, variable: usize) -> Option<&Helper> {
        self.helpers.get(variable.checked_sub(self.shape.variables())?)
    }

    /// Those of the cells, rows, columns and any boxes, and then those of each rule.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// The rows that a variable is in, in rising order.
    pub fn rows_of(&self, variable: usize) -> &[usize] {
        &self.rows_of[variable]
    }

    /// The cells that a row is about, in reading order.
    pub fn cells_of(&self, row: usize) -> Vec<usize> {
        let variables = || self.rows[row].terms.iter().map(|term| term.0);
        let of_cube = variables().filter(|&variable| variable < self.shape.variables());
        let mut cells: Vec<_> = of_cube.map(|variable| variable / self.shape.size()).collect();
        if cells.is_empty() {
            cells.extend(
                variables().filter_map(|v| self.helper(v)).flat_map(|helper| &helper.cells),
            );
            cells.sort_unstable();
        }
        cells.dedup();
        cells
    }

    /// A variable's value at a point. A helper has one if an LP gave it, or if its cells are whole.
    pub fn value(&self, point: &Point, variable: usize) -> Option<f32> {
        let Some(helper) = self.helper(variable) else {
            return point.values().get(variable).copied();
        };
        point.helpers().get(variable - self.shape.variables()).copied().or_else(|| {
            let mut fits = true;
            for (&cell, mask) in helper.cells.iter().zip(&helper.masks) {
                let is_one = |&value: &f32| value > 0.5 && !Point::is_fractional(value);
                fits &= mask >> point.cell(self.shape, cell).iter().position(is_one)? & 1 == 1;
            }
            Some(f32::from(fits))
        })
    }
}
