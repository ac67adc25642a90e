//! The one-hot model as every linear format writes it: named equations over named variables.

use super::{WriteOptions, joined};
use crate::{
    model::{ClassicRow, Family, Model, Relation, Row, Says},
    puzzle::{Candidate, Grid},
};
use std::sync::Arc;

/// Short enough for the strictest reader of LP files.
pub const TERMS_IN_A_LINE: usize = 9;

pub struct Linear<'a> {
    pub grid: &'a Grid,
    pub options: &'a WriteOptions,
    pub model: Arc<Model>,
}

/// A row of the model, a clue or a fixing.
pub struct Equation {
    pub name: String,
    /// What it is there for. Equations that have the same stand together under it.
    pub heading: String,
    pub terms: Vec<(usize, f64)>,
    pub relation: Relation,
    pub side: i32,
}

impl<'a> Linear<'a> {
    pub fn new(grid: &'a Grid, options: &'a WriteOptions) -> Self {
        Self { grid, options, model: Model::of(grid.shape(), grid.rules(), options.formulation) }
    }

    /// `x_1_2_5`, or a helper's own name.
    pub fn name(&self, variable: usize) -> String {
        self.spelt(variable, |row, column, digit| format!("x_{row}_{column}_{digit}"))
    }

    /// `x[1,2,5]`, or a helper's own name.
    pub fn indexed(&self, variable: usize) -> String {
        self.spelt(variable, |row, column, digit| format!("x[{row},{column},{digit}]"))
    }

    fn spelt(&self, variable: usize, spell: fn(usize, usize, u8) -> String) -> String {
        if let Some(helper) = self.model.helper(variable) {
            return helper.name.clone();
        }
        let at = Candidate::of_variable(self.grid.shape(), variable);
        spell(at.row(), at.column(), at.digit())
    }

    /// Each variable beyond the cube, and what it means for it to be 1.
    pub fn helpers(&self) -> impl Iterator<Item = (String, String)> {
        let helpers = self.grid.shape().variables()..self.model.variables();
        helpers.map(|helper| (self.name(helper), self.model.variable_sentence(helper)))
    }

    /// The objective's terms, if there is one.
    pub fn objective(&self) -> Option<Vec<(usize, f64)>> {
        let weights = self.options.objective.as_ref()?.weights().into_iter().enumerate();
        Some(weights.filter(|&(_, weight)| weight != 0.0).collect())
    }

    /// The classic rules and the clues, which a modelling language says in its own words.
    pub fn classic(&self) -> Vec<Equation> {
        let shape = self.grid.shape();
        let clue = |clue: Candidate| {
            let name = format!("clue_{}_{}", clue.row(), clue.column());
            fixing(name, "The clues.", shape.variable(clue.cell(shape), clue.digit()), true)
        };
        let rows = self.model.rows().iter().filter(|row| row.rule.is_none());
        rows.map(|row| self.equation(row)).chain(self.grid.clues().map(clue)).collect()
    }

    /// The variant rules and the fixings.
    pub fn further(&self) -> Vec<Equation> {
        let fixed = |&(variable, value): &(usize, bool)| {
            fixing(format!("fix_{}", self.name(variable)), "Fixed by hand.", variable, value)
        };
        let rows = self.model.rows().iter().filter(|row| row.rule.is_some());
        rows.map(|row| self.equation(row)).chain(self.options.fixes.iter().map(fixed)).collect()
    }

    fn equation(&self, row: &Row) -> Equation {
        // A name may not start with a figure.
        let (name, heading) = match row.says {
            Says::Classic(classic) => classic_words(classic),
            says => {
                let name = row.name.trim_start_matches(|c: char| c.is_ascii_digit());
                let end =
                    if let Says::Once { digit } = says { format!("_d{digit}") } else { "".into() };
                (format!("{name}{end}"), joined(row.rule.map(|rule| heading(self.grid, rule)), ""))
            }
        };
        let terms = row.terms.iter().map(|&(variable, times)| (variable, times.into())).collect();
        Equation { name, heading, terms, relation: row.relation, side: row.side }
    }
}

impl Equation {
    /// Such as `<= 1`, in a language that writes equality as `equals`.
    pub fn right_side(&self, equals: &str) -> String {
        format!("{} {}", if self.relation == Relation::Equal { equals } else { "<=" }, self.side)
    }
}

fn fixing(name: String, heading: &str, variable: usize, value: bool) -> Equation {
    let (heading, terms) = (heading.into(), vec![(variable, 1.0)]);
    Equation { name, heading, terms, relation: Relation::Equal, side: value.into() }
}

/// Up to 9×9 each name has at most eight characters, as fixed MPS requires.
fn classic_words(ClassicRow { family, house, item }: ClassicRow) -> (String, String) {
    let (house, item) = (house + 1, item + 1);
    let (name, each) = match family {
        Family::Cell => (format!("cell_{house}_{item}"), "cell holds one digit"),
        Family::Row => (format!("row{house}_d{item}"), "row holds each digit once"),
        Family::Column => (format!("col{house}_d{item}"), "column holds each digit once"),
        Family::Box => (format!("box{house}_d{item}"), "box holds each digit once"),
    };
    (name, format!("Each {each}."))
}

/// A variant rule in words, in plain ASCII for the sake of old solvers.
pub fn heading(grid: &Grid, rule: usize) -> String {
    let (shape, rules) = (grid.shape(), grid.rules());
    let (title, meaning) = (rules[rule].title(shape), rules[rule].meaning(shape));
    format!("{} is {title}. {meaning}.", rules.name(rule)).replace('’', "'")
}

/// Each line under its heading, which is a comment that starts with `comment`.
pub fn under_headings(lines: impl IntoIterator<Item = (String, String)>, comment: &str) -> String {
    let lines = Vec::from_iter(lines);
    let group = |group: &[(String, String)]| {
        format!("{comment} {}\n{}\n", group[0].0, joined(group.iter().map(|line| &line.1), "\n"))
    };
    joined(lines.chunk_by(|a, b| a.0 == b.0).map(group), "")
}

/// Such as `a - 2*b`, with `times` for the `*`, over several lines if it is long. With no terms it is
/// 0 times the first variable, because a solver wants one.
pub fn sum(terms: &[(usize, f64)], times: &str, name: impl Fn(usize) -> String) -> String {
    let terms = if terms.is_empty() { &[(0, 0.0)] } else { terms };
    let term = |(place, &(variable, coefficient)): (usize, &(usize, f64))| {
        let gap = if place % TERMS_IN_A_LINE == 0 { "\n    " } else { " " };
        let sign = match (place, coefficient < 0.0) {
            (0, is_negative) => if is_negative { "- " } else { "" }.to_owned(),
            (_, is_negative) => format!("{gap}{} ", if is_negative { '-' } else { '+' }),
        };
        let size = coefficient.abs();
        let factor = if size == 1.0 { String::new() } else { format!("{size}{times}") };
        format!("{sign}{factor}{}", name(variable))
    };
    terms.iter().enumerate().map(term).collect()
}
