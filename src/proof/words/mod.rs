//! Names and sentences for steps.

mod pattern;
mod sentence;

pub use pattern::Pattern;

use crate::{
    model::{Band, Rule},
    puzzle::{Shape, Symbols},
};

/// Writes cells, digits and rules as a player would say them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Words {
    shape: Shape,
    symbols: Symbols,
}

impl Words {
    pub fn new(shape: Shape, symbols: Symbols) -> Self {
        Self { shape, symbols }
    }

    /// `r1c2`.
    pub fn cell(self, cell: usize) -> String {
        Rule::at(self.shape, cell).to_string()
    }

    /// A variable's cell and its digit.
    pub fn candidate(self, variable: usize) -> (String, String) {
        let (cell, digit) = self.shape.cell_and_digit(variable);
        (self.cell(cell), self.symbols.show(digit))
    }

    /// `cell r1c2`, or `5 in row 1`.
    pub fn rule(self, rule: usize) -> String {
        match Rule::at(self.shape, rule).band {
            Band::Cell => format!("cell {}", self.cell(rule)),
            _ => format!("{} in {}", self.digit(rule), self.houses([rule])),
        }
    }

    /// The digit of a house's rule.
    fn digit(self, rule: usize) -> String {
        self.symbols.show(Rule::at(self.shape, rule).item as u8 + 1)
    }

    /// `a 7`, or `an 8`.
    fn a_digit(self, rule: usize) -> String {
        let digit = self.digit(rule);
        let vowel =
            digit.starts_with(|c| "8AEFHILMNORSX".contains(c)) || digit == "11" || digit == "18";
        format!("{} {digit}", if vowel { "an" } else { "a" })
    }

    /// The houses of some rules of one band: `box 3`, or `rows 2 and 6`.
    fn houses(self, rules: impl IntoIterator<Item = usize>) -> String {
        let mut rules: Vec<Rule> =
            rules.into_iter().map(|rule| Rule::at(self.shape, rule)).collect();
        rules.dedup_by_key(|rule| rule.house);
        let nouns = match rules.first().map(|rule| rule.band) {
            Some(Band::Column) => ["column", "columns"],
            Some(Band::Box) => ["box", "boxes"],
            _ => ["row", "rows"],
        };
        let numbers = listed(rules.iter().map(|rule| (rule.house + 1).to_string()), "and");
        format!("{} {numbers}", nouns[usize::from(rules.len() > 1)])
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

/// A text with its first letter in upper case.
pub fn capital(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}
