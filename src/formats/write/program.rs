//! Models in modelling languages, filled in from `templates/`.

use super::{
    WriteOptions, joined,
    linear::{Equation, Linear, sum, under_headings},
    logic::{self, Language},
    rows,
    template::{Parts, fill},
};
use crate::{
    model::{Objective, Term},
    puzzle::Grid,
};

pub fn ampl(linear: &Linear) -> String {
    let Linear { grid, options, .. } = linear;
    let domain = if options.relax { ">= 0, <= 1" } else { "binary" };
    let helper = |name: &str| format!("var {name} {domain};");
    let row = |row: &Equation, sum: &str| {
        format!("subject to {}: {sum} {};", row.name, row.right_side("="))
    };
    let parts = one_hot(linear, ampl_clues(grid), "#", &helper, &row);
    fill(include_str!("templates/one-hot.mod"), grid, options, parts)
}

pub fn pulp(linear: &Linear) -> String {
    let Linear { grid, options, .. } = linear;
    let domain = if options.relax { "0, 1" } else { "cat=\"Binary\"" };
    let helper = |name: &str| format!("{name} = variable(\"{name}\", {domain})");
    let row = |row: &Equation, sum: &str| {
        format!("model += ({sum}) {}, \"{}\"", row.right_side("=="), row.name)
    };
    let rows = joined(rows(grid).map(|row| format!("    [{}],\n", numbers(grid, row))), "");
    let mut parts = one_hot(linear, format!("[\n{rows}]"), "#", &helper, &row);
    // Python gives up on a sum of thousands of terms, but not on a list of them.
    parts.objective = parts.objective.replace("\n", ",\n");
    fill(include_str!("templates/pulp.py.txt"), grid, options, parts)
}

/// Relaxed it is the one-hot model, and otherwise it has one variable for each cell.
pub fn minizinc(linear: &Linear) -> String {
    let Linear { grid, options, .. } = linear;
    let clues = format!("[| {} |]", joined(rows(grid).map(|row| numbers(grid, row)), "\n   | "));
    let parts = if options.relax {
        let helper = |name: &str| format!("var 0.0..1.0: {name};");
        let row = |row: &Equation, sum: &str| {
            format!("constraint :: \"{}\" ({sum} {});", row.name, row.right_side("="))
        };
        one_hot(linear, clues, "%", &helper, &row)
    } else {
        by_cell(grid, options, clues, Language::MiniZinc)
    };
    fill(include_str!("templates/model.mzn"), grid, options, parts)
}

pub fn ampl_alldiff(grid: &Grid, options: &WriteOptions) -> Result<String, String> {
    let mut terms = options.objective.iter().flat_map(Objective::terms);
    let names_a_digit = terms.any(|term| matches!(term.0, Term::Variable(_)))
        || options.fixes.iter().any(|&(_, value)| !value);
    if options.relax && (names_a_digit || !grid.rules().is_classic()) {
        return Err(
            "relaxed, ampl-alldiff has only sums of cells, which cannot hold variant rules \
                    or single variables such as 5r1c2; choose ampl"
                .into(),
        );
    }
    let parts = by_cell(grid, options, ampl_clues(grid), Language::Ampl);
    Ok(fill(include_str!("templates/alldiff.mod"), grid, options, parts))
}

/// `helper` declares a variable, and `row` states an equation with this left side.
fn one_hot(
    linear: &Linear,
    clues: String,
    comment: &str,
    helper: &dyn Fn(&str) -> String,
    row: &dyn Fn(&Equation, &str) -> String,
) -> Parts {
    let sum = |terms: &[(usize, f64)]| sum(terms, "*", |variable| linear.indexed(variable));
    let formulation = linear.options.formulation;
    let mut rules = String::new();
    if !linear.grid.rules().is_classic() {
        rules += &format!("{comment} The variant rules, in the {formulation} formulation.\n");
    }
    for (name, meaning) in linear.helpers() {
        rules += &format!("{}  {comment} 1 if {meaning}\n", helper(&name));
    }
    let line =
        |equation: &Equation| (equation.heading.clone(), row(equation, &sum(&equation.terms)));
    rules += &under_headings(linear.further().iter().map(line), comment);
    Parts { clues, rules, objective: sum(&linear.objective().unwrap_or_default()), scale: 1.0 }
}

/// MiniZinc's default solver is at its best on whole numbers, so there an objective is scaled.
fn by_cell(grid: &Grid, options: &WriteOptions, clues: String, language: Language) -> Parts {
    let mut parts =
        Parts { clues, rules: logic::statements(grid, options, language), ..Parts::default() };
    if let Some(objective) = &options.objective {
        let is_whole = |scale: &f64| {
            objective.terms().iter().all(|term| Objective::tidy(term.1 * scale).fract() == 0.0)
        };
        let scales = (0..=6).map(|power| 10f64.powi(power));
        parts.scale =
            scales.filter(|_| language == Language::MiniZinc).find(is_whole).unwrap_or(1.0);
        parts.objective = logic::objective(objective, parts.scale, language);
    }
    parts
}

fn numbers(grid: &Grid, row: &[u8]) -> String {
    let width = grid.shape().size().to_string().len();
    joined(row.iter().map(|digit| format!("{digit:width$}")), ", ")
}

/// A set in the model, not a data section: AMPL wants data before `solve`, and GLPK after it.
fn ampl_clues(grid: &Grid) -> String {
    let clues: Vec<_> = grid.clues().collect();
    let row = |clues: &[crate::puzzle::Candidate]| {
        joined(clues.iter().map(|c| format!("({},{},{})", c.row(), c.column(), c.digit())), ", ")
    };
    match clues.is_empty() {
        // GLPK takes `{}` for a set of single values.
        true => "setof {i in 1..0} (i, i, i)".into(),
        false => {
            let rows = clues.chunk_by(|a, b| a.row() == b.row()).map(row);
            format!("{{\n  {}\n}}", joined(rows, ",\n  "))
        }
    }
}
