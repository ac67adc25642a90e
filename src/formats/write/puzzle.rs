//! A puzzle as plain text.

use super::{joined, rows};
use crate::{
    formats::codes::JSON_VERSION,
    model::{Objective, Sense},
    puzzle::{Grid, Symbols},
};

pub fn framed(grid: &Grid, symbols: Symbols) -> String {
    let shape = grid.shape();
    let width = symbols.show(*shape.digits().end()).len();
    let cell = |&digit: &u8| match digit {
        0 => format!("{:>width$}", "."),
        _ => format!("{:>width$}", symbols.show(digit)),
    };
    let row = |row: &[u8]| {
        let boxes = row.chunks(shape.box_width()).map(|cells| joined(cells.iter().map(cell), " "));
        format!("| {} |\n", joined(boxes, " | "))
    };
    let rows: Vec<String> = rows(grid).map(row).collect();
    let rule = rows[0].replace(|c| c != '|' && c != '\n', "-").replace('|', "+");
    let bands = rows.chunks(shape.box_height()).map(|band| band.concat() + &rule);
    format!("{rule}{}", joined(bands, ""))
}

pub fn csv(grid: &Grid) -> String {
    joined(rows(grid).map(|row| joined(row, ",")), "\n") + "\n"
}

pub fn json(grid: &Grid, objective: Option<&Objective>) -> String {
    let (shape, rows) = (grid.shape(), joined(rows(grid).map(|row| joined(row, ",")), "],["));
    let mut text = format!(r#"{{"puzzle":"{grid}","box":"{shape}","rows":[[{rows}]]"#);
    if !grid.rules().is_classic() || objective.is_some() {
        text += &format!(r#","version":{JSON_VERSION}"#);
    }
    if !grid.rules().is_classic() {
        text += r#","rules":"#;
        text += &serde_json::to_string(grid.rules()).expect("rules are plain data");
    }
    if let Some(objective) = objective {
        let sense = if objective.sense() == Sense::Maximise { "maximise" } else { "minimise" };
        text += &format!(r#","{sense}":"{objective}""#);
    }
    text + "}\n"
}

/// Where the clues alone would not tell the size, the last cell is listed too, with a 0. Clues that
/// clash get a heading, or they might be read in another order.
pub fn triples(grid: &Grid) -> String {
    let size = grid.shape().size();
    let clues: Vec<_> = grid.clues().map(|c| [c.row(), c.column(), c.digit().into()]).collect();
    let is_plain = grid.shape().size() == crate::puzzle::Shape::CLASSIC.size()
        && clues.len() > size
        && clues.last().is_some_and(|&[row, ..]| row == size);
    let corner = (!is_plain && grid.cells().last() == Some(&0)).then_some([size, size, 0]);
    let heading = if grid.clashes().is_empty() { "" } else { "row column digit\n" };
    let lines = clues.into_iter().chain(corner).map(|triple| joined(triple, " ") + "\n");
    heading.to_owned() + &joined(lines, "")
}

/// dCode's 16×16 is hexadecimal, with 0 for 16.
pub fn dcode(grid: &Grid) -> String {
    let line = format!("{grid}\n").replace('.', " ");
    if grid.shape().size() == 16 { line.replace('G', "0") } else { line }
}

pub fn sdk(grid: &Grid) -> String {
    let (line, size) = (grid.to_string(), grid.shape().size());
    joined((0..size).map(|row| &line[row * size..][..size]), "\n") + "\n"
}
