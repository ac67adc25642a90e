//! The one-hot model written out in full, as LP and MPS.

use super::{
    joined,
    linear::{Equation, Linear, TERMS_IN_A_LINE, sum, under_headings},
};
use crate::model::{Relation, Sense};

fn preamble(linear: &Linear, comment: char, glpk_flag: &str) -> String {
    let (size, options) = (linear.grid.shape().size(), linear.options);
    let kind = if options.relax { "the LP relaxation of the one-hot" } else { "the one-hot" };
    let mut lines = vec![
        format!("Sudoku, {size} by {size}: {kind} model."),
        format!("Run it with `glpsol {glpk_flag} FILE -o solution.txt`"),
        "or `cbc FILE solve solution solution.txt`.".into(),
        "x_R_C_D is 1 if row R, column C holds digit D, and 0 if not.".into(),
        if options.relax { "Here it may also be a fraction." } else { "It is a binary variable." }
            .into(),
    ];
    if options.objective.is_none() {
        lines.push("Any point that obeys the rules will do, so the objective is 0.".into());
    }
    if !linear.grid.rules().is_classic() {
        lines.push(format!("The variant rules are in the {} formulation.", options.formulation));
    }
    lines.extend(linear.helpers().map(|(name, meaning)| format!("{name} is 1 if {meaning}.")));
    joined(lines.iter().map(|line| format!("{comment} {line}\n")), "")
}

fn equations(linear: &Linear) -> Vec<Equation> {
    linear.classic().into_iter().chain(linear.further()).collect()
}

fn is_maximised(linear: &Linear) -> bool {
    linear.options.objective.as_ref().is_some_and(|objective| objective.sense() == Sense::Maximise)
}

fn objective_name(linear: &Linear) -> &'static str {
    if linear.options.objective.is_some() { "goal" } else { "nothing" }
}

pub fn lp(linear: &Linear) -> String {
    let sum = |terms: &[(usize, f64)]| sum(terms, " ", |variable| linear.name(variable));
    let sense = if is_maximised(linear) { "Maximize" } else { "Minimize" };
    let objective = sum(&linear.objective().unwrap_or_default());
    let mut text = preamble(linear, '\\', "--lp");
    text += &format!("\n{sense}\n {}: {objective}\n\nSubject To\n", objective_name(linear));
    let line = |row: Equation| {
        let line = format!(" {}: {} {}", row.name, sum(&row.terms), row.right_side("="));
        (row.heading, line)
    };
    text += &under_headings(equations(linear).into_iter().map(line), "\\");
    let names = Vec::from_iter((0..linear.model.variables()).map(|variable| linear.name(variable)));
    if linear.options.relax {
        text += "\nBounds\n";
        text.extend(names.iter().map(|name| format!(" 0 <= {name} <= 1\n")));
    } else {
        text += "\nBinary\n";
        text.extend(names.chunks(TERMS_IN_A_LINE).map(|names| format!(" {}\n", names.join(" "))));
    }
    text + "\nEnd\n"
}

/// The fields stand in the columns of fixed MPS, and a space always parts them, as in free MPS.
pub fn mps(linear: &Linear) -> String {
    let (rows, goal) = (equations(linear), objective_name(linear));
    let names = Vec::from_iter((0..linear.model.variables()).map(|variable| linear.name(variable)));
    let sign = if is_maximised(linear) { -1.0 } else { 1.0 };
    let mut columns = vec![Vec::new(); names.len()];
    for (variable, weight) in linear.objective().unwrap_or_default() {
        columns[variable].push((goal, sign * weight));
    }
    for row in &rows {
        row.terms.iter().for_each(|&(variable, times)| columns[variable].push((&row.name, times)));
    }
    let fits = |&(row, value): &(&str, f64)| row.len() <= 8 && value.to_string().len() <= 12;
    let is_fixed = names.iter().chain(rows.iter().map(|row| &row.name)).all(|name| name.len() <= 8)
        && columns.iter().flatten().all(fits);

    let mut text = preamble(linear, '*', if is_fixed { "--mps" } else { "--freemps" });
    text += "* cell_R_C: that cell holds one digit. clue_R_C: it holds its clue.\n";
    text += "* rowR_dD, colC_dD, boxB_dD: digit D stands there once.\n";
    let rules = 0..linear.grid.rules().len();
    text.extend(rules.map(|rule| format!("* {}\n", super::linear::heading(linear.grid, rule))));
    text.extend((sign < 0.0).then_some("* MPS only minimises, so the objective is negated.\n"));
    text.extend(
        (!is_fixed).then_some("* It is free MPS: some fields are too long for fixed MPS.\n"),
    );
    text +=
        &format!("NAME          SUDOKU{}\nROWS\n N  {goal}\n", if is_fixed { "" } else { " FREE" });
    let letter = |row: &Equation| if row.relation == Relation::Equal { 'E' } else { 'L' };
    text.extend(rows.iter().map(|row| format!(" {}  {}\n", letter(row), row.name)));

    let record =
        |kind: &str, a: &str, b: &str, value: f64| format!(" {kind:2} {a:8}  {b:8}  {value}\n");
    let marker = |which: &str| {
        (!linear.options.relax).then(|| format!("    MARKER    'MARKER'{:17}'{which}'\n", ""))
    };
    text += "COLUMNS\n";
    text.extend(marker("INTORG"));
    for (name, entries) in names.iter().zip(&columns) {
        text.extend(entries.iter().map(|&(row, value)| record("", name, row, value)));
    }
    text.extend(marker("INTEND"));
    text += "RHS\n";
    text.extend(rows.iter().map(|row| record("", "RHS", &row.name, row.side.into())));
    text += "BOUNDS\n";
    text.extend(names.iter().map(|name| record("UP", "BOUND", name, 1.0)));
    text + "ENDATA\n"
}
