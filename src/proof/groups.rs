//! Sorts a model's rows by what they are about.

use crate::{
    model::{Model, Says},
    puzzle::Kind,
};
use std::collections::BTreeMap;

/// What a row is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Cell,
    Row,
    Column,
    Box,
    Region,
    /// Any other [`Group`], such as a diagonal or a cage.
    Group,
    /// The ways to obey a rule, such as a cage's combinations.
    Choice,
    Other,
}

impl Scope {
    /// Whether it is about one digit in a [`Group`].
    pub fn has_digit(self) -> bool {
        !matches!(self, Self::Cell | Self::Choice | Self::Other)
    }
}

/// A row's scope. If that has a digit, also the place of its group, and the digit less 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    pub scope: Scope,
    pub group: usize,
    pub item: usize,
}

impl Label {
    pub fn of(scope: Scope) -> Self {
        Self { scope, group: 0, item: 0 }
    }
}

/// Cells in which no digit repeats. One of N cells is a house.
#[derive(Debug)]
pub struct Group {
    pub scope: Scope,
    pub rule: Option<usize>,
    pub cells: Vec<usize>,
    /// The row of each digit that it may hold.
    pub rows: Vec<usize>,
}

/// The groups, with rows, columns and any boxes first, and each row's label.
pub fn groups(model: &Model) -> (Vec<Group>, Vec<Label>) {
    let (shape, mut groups, mut known) = (model.shape(), Vec::<Group>::new(), BTreeMap::new());
    let mut labels = Vec::new();
    for (index, row) in model.rows().iter().enumerate() {
        let is_region = row.rule.is_some_and(|rule| model.rules()[rule].kind == Kind::Region);
        let scope = match row.says {
            Says::Classic(_) => {
                [Scope::Cell, Scope::Row, Scope::Column, Scope::Box][index / shape.cells()]
            }
            Says::Once { .. } if is_region => Scope::Region,
            Says::Once { .. } => Scope::Group,
            Says::OneChoice => Scope::Choice,
            _ => Scope::Other,
        };
        let mut label = Label::of(scope);
        if scope.has_digit() {
            let (rule, cells) = (row.rule, model.cells_of(index));
            label.item = row.terms[0].0 % shape.size();
            label.group = *known.entry((scope as u8, rule, cells.clone())).or_insert_with(|| {
                groups.push(Group { scope, rule, cells, rows: Vec::new() });
                groups.len() - 1
            });
            groups[label.group].rows.push(index);
        }
        labels.push(label);
    }
    (groups, labels)
}
