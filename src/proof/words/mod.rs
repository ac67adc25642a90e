//! Names and sentences for steps.

mod chain;
mod equation;
mod pattern;
mod result;
mod sentence;
mod sides;
mod variant;

pub use pattern::Pattern;

use super::{groups::Scope, table::RowTable};
use crate::{
    model::Says,
    puzzle::{Kind, Shape, Symbols},
};
use std::sync::Arc;

/// Writes cells, digits and rules as a player would say them.
#[derive(Clone, Debug, PartialEq)]
pub struct Words {
    shape: Shape,
    table: Arc<RowTable>,
    symbols: Symbols,
}

impl Words {
    pub fn new(table: &Arc<RowTable>, symbols: Symbols) -> Self {
        Self { shape: table.shape(), table: table.clone(), symbols }
    }

    /// `r1c2`.
    pub fn cell(&self, cell: usize) -> String {
        self.shape.cell_name(cell)
    }

    /// A candidate's cell and its digit.
    pub fn candidate(&self, variable: usize) -> (String, String) {
        let (cell, digit) = self.shape.cell_and_digit(variable);
        (self.cell(cell), self.symbols.show(digit))
    }

    /// `cell r1c2`, `5 in row 1`, `the total of box 3` or `the 15 cage at r1c2`.
    pub fn rule(&self, rule: usize) -> String {
        match self.table.label(rule).scope {
            Scope::Cell => format!("cell {}", self.cell(rule)),
            scope if scope.has_digit() => {
                format!("{} in {}", self.digit(rule), self.houses([rule]))
            }
            _ if self.table.row(rule).says == Says::Total => {
                format!("the total of {}", self.owner(rule))
            }
            _ => self.owner(rule),
        }
    }

    /// What a rule says, with no full stop.
    pub fn meaning(&self, rule: usize) -> String {
        let row = self.table.row(rule);
        match self.table.label(rule).scope {
            Scope::Row | Scope::Column | Scope::Box => {
                format!("{} has one {}", capital(&self.houses([rule])), self.digit(rule))
            }
            _ if rule < self.table.model.rows().len() => self.table.model.sentence(rule),
            _ => format!("The digits of {} add to {}", self.owner(rule), row.side),
        }
    }

    /// The title of one of the puzzle's own rules.
    pub fn title(&self, rule: usize) -> String {
        self.table.rules()[rule].title(self.shape)
    }

    /// The cell, the house or the puzzle's own rule that a row comes from.
    fn owner(&self, rule: usize) -> String {
        match (self.table.row(rule).rule, self.table.house_of_total(rule)) {
            (Some(own), _) => self.title(own),
            (None, Some(house)) => self.groups([house]),
            _ if rule < self.shape.cells() => self.rule(rule),
            _ => self.houses([rule]),
        }
    }

    /// The digit of a group's rule.
    fn digit(&self, rule: usize) -> String {
        self.symbols.show(self.table.label(rule).item as u8 + 1)
    }

    /// `a 7`, or `an 8`.
    fn a_digit(&self, rule: usize) -> String {
        let digit = self.digit(rule);
        let vowel =
            digit.starts_with(|c| "8AEFHILMNORSX".contains(c)) || digit == "11" || digit == "18";
        format!("{} {digit}", if vowel { "an" } else { "a" })
    }

    /// The groups of some rules of one scope.
    fn houses(&self, rules: impl IntoIterator<Item = usize>) -> String {
        self.groups(rules.into_iter().map(|rule| self.table.label(rule).group))
    }

    /// `box 3`, `rows 2 and 6`, or `the regions at r1c1 and r1c5`.
    fn groups(&self, groups: impl IntoIterator<Item = usize>) -> String {
        let mut groups = Vec::from_iter(groups);
        groups.dedup();
        let scope = |&group: &usize| self.table.groups[group].scope;
        let shared =
            groups.first().map(scope).filter(|&first| groups.iter().all(|g| scope(g) == first));
        let nouns = match shared {
            Some(Scope::Row) => ["row", "rows"],
            Some(Scope::Column) => ["column", "columns"],
            Some(Scope::Box) => ["box", "boxes"],
            Some(Scope::Region) => ["the region at", "the regions at"],
            Some(_) => return listed(groups.iter().map(|&group| self.own_group(group)), "and"),
            None => return listed(groups.iter().map(|&group| self.groups([group])), "and"),
        };
        let name = |&group: &usize| match shared {
            Some(Scope::Region) => self.cell(self.table.groups[group].cells[0]),
            _ => (group % self.shape.size() + 1).to_string(),
        };
        format!(
            "{} {}",
            nouns[usize::from(groups.len() > 1)],
            listed(groups.iter().map(name), "and")
        )
    }

    /// A group that one of the puzzle's own rules makes.
    fn own_group(&self, group: usize) -> String {
        let group = &self.table.groups[group];
        let rule = group.rule.expect("only rows, columns and boxes have no rule");
        match self.table.rules()[rule].kind {
            Kind::Windoku => format!("the window at {}", self.cell(group.cells[0])),
            Kind::Disjoint => format!("the disjoint group of {}", self.cell(group.cells[0])),
            kind if kind.is_global() => {
                let cells = Vec::from_iter(group.cells.iter().map(|&cell| self.cell(cell)));
                format!("the group {} of {}", cells.join(" "), self.title(rule))
            }
            _ => self.title(rule),
        }
    }

    fn cells(&self, cells: impl IntoIterator<Item = usize>) -> String {
        listed(cells.into_iter().map(|cell| self.cell(cell)), "and")
    }
}

/// `a, b and c`, with `last` in place of `and`.
pub fn listed(items: impl IntoIterator<Item = String>, last: &str) -> String {
    let items: Vec<String> = items.into_iter().collect();
    match items.split_last() {
        Some((end, rest)) if !rest.is_empty() => format!("{} {last} {end}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// A text with its first letter in upper case, unless it starts with a cell's name.
pub fn capital(text: &str) -> String {
    let is_cell =
        text.strip_prefix('r').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    let mut letters = text.chars();
    let first =
        letters.next().map(|first| if is_cell { first } else { first.to_ascii_uppercase() });
    first.into_iter().chain(letters).collect()
}
