//! Rows and helpers as they are added, and their names.

use crate::{
    model::{Helper, Relation, Row, Says},
    puzzle::{Shape, digits_in},
};
use std::collections::BTreeSet;

/// Variables with their coefficients.
pub type Terms = Vec<(usize, i32)>;

pub struct Builder {
    pub shape: Shape,
    pub rows: Vec<Row>,
    pub helpers: Vec<Helper>,
    /// The rule in hand, its name, and where its rows and helpers begin.
    rule: usize,
    name: String,
    first_row: usize,
    first_helper: usize,
    /// The rows that it has so far, so that none stands twice.
    seen: BTreeSet<(Terms, i32)>,
}

impl Builder {
    pub fn new(shape: Shape, rows: Vec<Row>) -> Self {
        let (helpers, name, seen) = Default::default();
        Self { shape, rows, helpers, rule: 0, name, first_row: 0, first_helper: 0, seen }
    }

    pub fn begin_rule(&mut self, rule: usize, name: String) {
        (self.rule, self.name) = (rule, name);
        (self.first_row, self.first_helper) = (self.rows.len(), self.helpers.len());
        self.seen.clear();
    }

    /// Names the rule's rows: a digit's rows start with it, and rows that would share a name are
    /// numbered.
    pub fn end_rule(&mut self) {
        let digit = |row: &Row| if let Says::Once { digit } = row.says { digit.into() } else { 0 };
        let rows = &mut self.rows[self.first_row..];
        let (mut totals, mut counts) = ([0; Shape::MAX_SIZE + 1], [0; Shape::MAX_SIZE + 1]);
        rows.iter().for_each(|row| totals[digit(row)] += 1);
        for row in rows {
            let digit: usize = digit(row);
            counts[digit] += 1;
            row.name = if digit == 0 { self.name.clone() } else { format!("{digit}{}", self.name) };
            if totals[digit] > 1 {
                row.name += &format!("_{}", counts[digit]);
            }
        }
    }

    pub fn row(&mut self, says: Says, mut terms: Terms, relation: Relation, side: i32) {
        terms.sort_unstable();
        if self.seen.insert((terms.clone(), side)) {
            let rule = Some(self.rule);
            self.rows.push(Row { name: String::new(), rule, says, terms, relation, side });
        }
    }

    /// A new helper's variable.
    pub fn helper(&mut self, cells: &[usize], masks: Vec<u32>) -> usize {
        let name = format!("{}y{}", self.name, self.helpers.len() - self.first_helper + 1);
        self.helpers.push(Helper { name, rule: self.rule, cells: cells.to_vec(), masks });
        self.shape.variables() + self.helpers.len() - 1
    }

    /// The variables of these digits in these cells, each with the coefficient 1.
    pub fn ones(&self, cells: &[usize], mask: u32) -> Terms {
        let shape = self.shape;
        let digits =
            |cell| digits_in(mask & shape.all_digits()).map(move |d| shape.variable(cell, d));
        cells.iter().copied().flat_map(digits).map(|variable| (variable, 1)).collect()
    }

    /// The digit of each cell, Σ d·x, times its weight.
    pub fn digits(&self, cells: impl IntoIterator<Item = (usize, i32)>) -> Terms {
        let shape = self.shape;
        let digits = |(cell, weight): (usize, i32)| {
            shape
                .digits()
                .map(move |digit| (shape.variable(cell, digit), weight * i32::from(digit)))
        };
        cells.into_iter().flat_map(digits).collect()
    }

    /// Keeps these digits out of these cells.
    pub fn bar(&mut self, cells: &[usize], mask: u32) {
        if mask & self.shape.all_digits() != 0 {
            self.row(Says::Barred, self.ones(cells, mask), Relation::Equal, 0);
        }
    }

    /// Each digit stands at most once. As many cells as digits must hold each.
    pub fn distinct(&mut self, cells: &[usize]) {
        let is_house = cells.len() == self.shape.size();
        let relation = if is_house { Relation::Equal } else { Relation::AtMost };
        for digit in self.shape.digits().filter(|_| cells.len() > 1) {
            self.row(Says::Once { digit }, self.ones(cells, 1 << (digit - 1)), relation, 1);
        }
    }
}
