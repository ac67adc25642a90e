//! Models in modelling languages, filled in from `templates/`.
//!
//! In a template, `@NAME@` takes a value, and a line that starts with `@integer ` or `@relaxed `
//! is only for that kind of model.

use super::{joined, rows};
use crate::puzzle::Grid;

pub fn ampl(grid: &Grid, relax: bool) -> String {
    fill(include_str!("templates/one-hot.mod"), grid, relax, &ampl_clues(grid))
}

pub fn ampl_alldiff(grid: &Grid, relax: bool) -> String {
    fill(include_str!("templates/alldiff.mod"), grid, relax, &ampl_clues(grid))
}

pub fn minizinc(grid: &Grid, relax: bool) -> String {
    let clues = format!("[| {} |]", joined(rows(grid).map(|row| numbers(grid, row)), "\n   | "));
    fill(include_str!("templates/model.mzn"), grid, relax, &clues)
}

pub fn pulp(grid: &Grid, relax: bool) -> String {
    let rows = joined(rows(grid).map(|row| format!("    [{}],\n", numbers(grid, row))), "");
    fill(include_str!("templates/pulp.py.txt"), grid, relax, &format!("[\n{rows}]"))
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

fn fill(template: &str, grid: &Grid, relax: bool, clues: &str) -> String {
    let (own, other) = if relax { ("@relaxed", "@integer") } else { ("@integer", "@relaxed") };
    let lines = template.lines().filter(|line| !line.starts_with(other)).map(|line| {
        line.strip_prefix(own).map_or(line, |rest| rest.strip_prefix(' ').unwrap_or(rest))
    });
    let shape = grid.shape();
    (joined(lines, "\n") + "\n")
        .replace("@N@", &shape.size().to_string())
        .replace("@H@", &shape.box_height().to_string())
        .replace("@W@", &shape.box_width().to_string())
        .replace("@CLUES@", clues)
}
