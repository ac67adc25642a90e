//! The one-hot model written out in full, as LP and MPS.

use super::joined;
use crate::model::{Band, Rule, Rules};
use crate::puzzle::{Candidate, Grid, Shape};

/// Short enough for the strictest reader of LP files.
const TERMS_IN_A_LINE: usize = 9;

fn variable_name(shape: Shape, variable: usize) -> String {
    let candidate = Candidate::of_variable(shape, variable);
    format!("x_{}_{}_{}", candidate.row(), candidate.column(), candidate.digit())
}

/// Up to 9×9 every name has at most eight characters, as fixed MPS requires.
fn rule_name(shape: Shape, index: usize) -> String {
    let Rule { band, house, item } = Rule::at(shape, index);
    let (house, item) = (house + 1, item + 1);
    match band {
        Band::Cell => format!("cell_{house}_{item}"),
        Band::Row => format!("row{house}_d{item}"),
        Band::Column => format!("col{house}_d{item}"),
        Band::Box => format!("box{house}_d{item}"),
    }
}

/// Each clue's constraint and variable.
fn clues(grid: &Grid) -> impl Iterator<Item = (String, usize)> {
    let shape = grid.shape();
    grid.clues().map(move |clue| {
        let name = format!("clue_{}_{}", clue.row(), clue.column());
        (name, shape.variable(clue.cell(shape), clue.digit()))
    })
}

fn preamble(grid: &Grid, relax: bool, comment: char, glpk_flag: &str) -> String {
    let size = grid.shape().size();
    let kind = if relax { "the LP relaxation of the one-hot model" } else { "the one-hot model" };
    let lines = [
        &*format!("Sudoku, {size} by {size}: {kind}."),
        "x_R_C_D is 1 if row R, column C holds digit D, and 0 if not.",
        if relax { "Here it may also be a fraction." } else { "It is a binary variable." },
        "Any point that obeys the rules will do, so the objective is 0.",
        &format!("Run it with `glpsol {glpk_flag} FILE -o solution.txt`"),
        "or `cbc FILE solve solution solution.txt`.",
    ];
    joined(lines.map(|line| format!("{comment} {line}\n")), "")
}

pub fn lp(grid: &Grid, relax: bool) -> String {
    let (shape, rules) = (grid.shape(), Rules::of(grid.shape()));
    let name = |variable| variable_name(shape, variable);
    let mut text = preamble(grid, relax, '\\', "--lp");
    text += &format!("\nMinimize\n nothing: 0 {}\n\nSubject To\n", name(0));
    let headings = ["cell holds one digit", "row holds each digit once"];
    let headings =
        headings.into_iter().chain(["column holds each digit once", "box holds each digit once"]);
    for (band, heading) in headings.enumerate() {
        text += &format!("\\ Each {heading}.\n");
        for rule in band * shape.cells()..(band + 1) * shape.cells() {
            let lines = rules.members(rule).chunks(TERMS_IN_A_LINE);
            let sums = lines.map(|terms| joined(terms.iter().map(|&v| name(v.into())), " + "));
            text += &format!(" {}: {} = 1\n", rule_name(shape, rule), joined(sums, "\n   + "));
        }
    }
    text += "\\ The clues.\n";
    text.extend(clues(grid).map(|(clue, variable)| format!(" {clue}: {} = 1\n", name(variable))));
    let names: Vec<String> = (0..shape.variables()).map(name).collect();
    if relax {
        text += "\nBounds\n";
        text.extend(names.iter().map(|name| format!(" 0 <= {name} <= 1\n")));
    } else {
        text += "\nBinary\n";
        text.extend(names.chunks(TERMS_IN_A_LINE).map(|names| format!(" {}\n", names.join(" "))));
    }
    text + "\nEnd\n"
}

/// The fields stand in the columns of fixed MPS, and a space always parts them, as in free MPS.
pub fn mps(grid: &Grid, relax: bool) -> String {
    let (shape, rules) = (grid.shape(), Rules::of(grid.shape()));
    let record = |kind: &str, a: &str, b: &str| format!(" {kind:2} {a:8}  {b:8}  1\n");
    let marker = |which: &str| format!("    MARKER    'MARKER'{:17}'{which}'\n", "");
    let clues: Vec<_> = clues(grid).collect();
    let mut rows: Vec<String> = (0..rules.count()).map(|rule| rule_name(shape, rule)).collect();
    rows.extend(clues.iter().map(|(name, _)| name.clone()));

    let is_fixed = rows.iter().all(|name| name.len() <= 8);
    let mut text = preamble(grid, relax, '*', if is_fixed { "--mps" } else { "--freemps" });
    text.extend((!is_fixed).then_some("* It is free MPS: its names are too long for fixed MPS.\n"));
    text += "* cell_R_C: that cell holds one digit. clue_R_C: it holds its clue.\n";
    text += "* rowR_dD, colC_dD, boxB_dD: digit D stands there once.\n";
    text += "NAME          SUDOKU\nROWS\n N  nothing\n";
    text.extend(rows.iter().map(|row| format!(" E  {row}\n")));
    text += "COLUMNS\n";
    text.extend((!relax).then(|| marker("INTORG")));
    for variable in 0..shape.variables() {
        let name = variable_name(shape, variable);
        let clue = clues.iter().position(|clue| clue.1 == variable).map(|at| rules.count() + at);
        let entries = rules.rules_of(variable).into_iter().chain(clue);
        text.extend(entries.map(|row| record("", &name, &rows[row])));
    }
    text.extend((!relax).then(|| marker("INTEND")));
    text += "RHS\n";
    text.extend(rows.iter().map(|row| record("", "RHS", row)));
    text += "BOUNDS\n";
    text.extend((0..shape.variables()).map(|v| record("UP", "BOUND", &variable_name(shape, v))));
    text + "ENDATA\n"
}
