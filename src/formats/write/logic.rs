//! Variant rules and objectives over one variable for each cell, for constraint solvers.

use super::{
    WriteOptions, joined,
    linear::{heading, sum, under_headings},
};
use crate::{
    model::{Constraint, Objective, Term, constraints, crusts},
    puzzle::{Grid, Shape, digits_in},
};

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Ampl,
    MiniZinc,
}

/// Writes conditions in one language.
struct Logic {
    language: Language,
    shape: Shape,
    /// The different tables of pairs that the conditions have named.
    tables: Vec<Vec<u32>>,
}

/// The statements for a puzzle's variant rules and fixings.
pub fn statements(grid: &Grid, options: &WriteOptions, language: Language) -> String {
    let (shape, rules) = (grid.shape(), grid.rules());
    let mut logic = Logic { language, shape, tables: Vec::new() };
    let mut lines = Vec::new();
    for of_rule in constraints(shape, rules).chunk_by(|a, b| a.0 == b.0) {
        for (place, (rule, constraint)) in of_rule.iter().enumerate() {
            let name = format!("{}_{}", rules.name(*rule), place + 1);
            let condition = logic.condition(constraint);
            lines.push((heading(grid, *rule), logic.statement(&name, &condition)));
        }
    }
    for (place, &(variable, value)) in options.fixes.iter().enumerate() {
        let (cell, digit) = shape.cell_and_digit(variable);
        let condition = format!("{} {} {digit}", logic.digit(cell), if value { "=" } else { "!=" });
        let statement = logic.statement(&format!("fix_{}", place + 1), &condition);
        lines.push(("Fixed by hand.".into(), statement));
    }
    let tables = (0..logic.tables.len()).map(|index| logic.table(index));
    joined(tables, "") + &under_headings(lines, logic.either("#", "%"))
}

/// An objective, with each coefficient multiplied by `scale`.
pub fn objective(objective: &Objective, scale: f64, language: Language) -> String {
    let logic = Logic { language, shape: objective.shape(), tables: Vec::new() };
    let name = |place: usize| match objective.terms().get(place).map(|term| term.0) {
        Some(Term::Variable(variable)) => {
            let (cell, digit) = logic.shape.cell_and_digit(variable);
            let end = logic.either("", " endif");
            format!("(if {} = {digit} then 1 else 0{end})", logic.digit(cell))
        }
        Some(Term::Cell(cell)) => logic.digit(cell),
        None => logic.digit(0),
    };
    let scaled = objective.terms().iter().map(|term| Objective::tidy(term.1 * scale));
    sum(&Vec::from_iter(scaled.enumerate()), "*", name)
}

impl Logic {
    fn either<T>(&self, ampl: T, minizinc: T) -> T {
        if self.language == Language::Ampl { ampl } else { minizinc }
    }

    fn statement(&self, name: &str, condition: &str) -> String {
        let start = self.either(format!("subject to {name}:"), format!("constraint :: \"{name}\""));
        format!("{start} {};", self.either(condition.to_owned(), format!("({condition})")))
    }

    fn digit(&self, cell: usize) -> String {
        format!("digit[{},{}]", cell / self.shape.size() + 1, cell % self.shape.size() + 1)
    }

    fn digits(&self, cells: &[usize], between: &str) -> String {
        joined(cells.iter().map(|&cell| self.digit(cell)), between)
    }

    /// A function of any number of cells.
    fn call(&self, function: &str, cells: &[usize]) -> String {
        let list = self.digits(cells, ", ");
        self.either(format!("{function}({list})"), format!("{function}([{list}])"))
    }

    fn any(&self, conditions: impl Iterator<Item = String>) -> String {
        let text = joined(conditions, self.either(" or ", " \\/ "));
        if text.is_empty() { format!("{} = 0", self.digit(0)) } else { text }
    }

    fn condition(&mut self, constraint: &Constraint) -> String {
        let (n, and) = (self.shape.size(), self.either(" and ", " /\\ "));
        let distinct =
            self.call(self.either("alldiff", "all_different"), constraint.distinct_cells());
        match constraint {
            &Constraint::Digits { cell, mask } => {
                let digits = digits_in(mask & self.shape.all_digits());
                self.any(digits.map(|digit| format!("{} = {digit}", self.digit(cell))))
            }
            Constraint::Distinct(_) => distinct,
            Constraint::Differ(cells) => self.digits(cells, " != "),
            Constraint::Less(cells) => self.digits(cells, " < "),
            Constraint::Pair { allowed, .. } if allowed.iter().all(|&mask| mask == 0) => {
                self.any(std::iter::empty())
            }
            Constraint::Pair { cells, allowed } => self.pair(*cells, allowed),
            Constraint::Cage { cells, sum } => {
                format!("{distinct}{and}{} = {sum}", self.digits(cells, " + "))
            }
            Constraint::Run(cells) => {
                let [most, least] = ["max", "min"].map(|function| self.call(function, cells));
                format!("{distinct}{and}{most} - {least} = {}", cells.len() - 1)
            }
            Constraint::Sum { terms, total } => {
                let terms = Vec::from_iter(terms.iter().map(|&(cell, times)| (cell, times.into())));
                format!("{} = {total}", sum(&terms, "*", |cell| self.digit(cell)))
            }
            Constraint::Sandwich { cells, sum } => {
                self.any(crusts(*sum, n).map(|[first, last]| {
                    let ends = self.digits(&[cells[first], cells[last]], " - ");
                    let filling = self.digits(&cells[first + 1..last], " + ");
                    let total = (*sum > 0).then(|| format!("{and}{filling} = {sum}"));
                    format!("\n    (abs({ends}) = {}{})", n - 1, total.unwrap_or_default())
                }))
            }
            Constraint::Between(cells) => self.any([" < ", " > "].into_iter().map(|sign| {
                format!(
                    "({}{and}{})",
                    self.digits(&cells[..2], sign),
                    self.digits(&cells[1..], sign)
                )
            })),
        }
    }

    fn pair(&mut self, cells: [usize; 2], allowed: &[u32]) -> String {
        let known = self.tables.iter().position(|table| table == allowed);
        self.tables.extend(known.is_none().then(|| allowed.to_vec()));
        let number = known.map_or(self.tables.len(), |index| index + 1);
        let [a, b] = cells.map(|cell| self.digit(cell));
        self.either(
            format!("exists {{(a,b) in PAIRS{number}}} ({a} = a and {b} = b)"),
            format!("table([{a}, {b}], pairs{number})"),
        )
    }

    /// The pairs of digits that two cells may hold.
    fn table(&self, index: usize) -> String {
        let rows = self.shape.digits().zip(&self.tables[index]);
        let pairs = rows.flat_map(|(a, &mask)| {
            digits_in(mask & self.shape.all_digits()).map(move |b| format!("{a},{b}"))
        });
        let (pairs, number) = (joined(pairs, self.either("), (", " | ")), index + 1);
        self.either(
            format!("set PAIRS{number} dimen 2 := {{({pairs})}};\n"),
            format!("array[int, 1..2] of int: pairs{number} = [| {pairs} |];\n"),
        )
    }
}
