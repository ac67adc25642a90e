//! Numbers and names as the page writes them.

use crate::{
    generate::Difficulty,
    model::{Band, Point, Rule},
    puzzle::{Shape, Symbols},
};

pub use crate::counts::{counted, grouped};

/// Such as "9×9", with the boxes if they are not the usual ones.
pub fn size(shape: Shape) -> String {
    let boxes = if shape.is_usual() { String::new() } else { format!(" ({shape})") };
    format!("{0}×{0}{boxes}", shape.size())
}

/// The page's one scale of difficulty.
pub fn difficulty(difficulty: Difficulty) -> &'static str {
    ["Easy", "Medium", "Hard"][difficulty as usize]
}

/// A variable's value: 0, 1, or up to three decimals.
pub fn value(value: f32) -> String {
    if Point::is_fractional(value) {
        format!("{value:.3}").trim_end_matches('0').into()
    } else {
        u8::from(value > 0.5).to_string()
    }
}

/// The sum of a rule, to two decimals. It is 1 wherever the rule holds.
pub fn sum(sum: f32) -> String {
    format!("{:.2}", sum.abs()).trim_end_matches('0').trim_end_matches('.').into()
}

/// Such as `5r1c2`, with the digit in decimal as in every export.
pub fn name(shape: Shape, variable: usize) -> String {
    crate::puzzle::Candidate::of_variable(shape, variable).to_string()
}

/// Such as "5 in row 1, column 2".
pub fn place(shape: Shape, symbols: Symbols, variable: usize) -> String {
    let (cell, digit) = shape.cell_and_digit(variable);
    let [row, column, _] = shape.houses_of(cell).map(|house| house + 1);
    format!("{} in row {row}, column {column}", symbols.show(digit))
}

/// Such as "Row 1 has one 5".
pub fn meaning(rule: Rule, symbols: Symbols) -> String {
    let house = match rule.band {
        Band::Cell => return format!("Cell {rule} has one digit"),
        Band::Row => "Row",
        Band::Column => "Column",
        Band::Box => "Box",
    };
    format!("{house} {} has one {}", rule.house + 1, symbols.show(rule.item as u8 + 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_fraction_is_written_as_a_whole_number() {
        let values = [-1e-9, 0.0011, 0.5, 1.0 / 3.0, 0.9989, 0.9999];
        assert_eq!(values.map(value), ["0", "0.001", "0.5", "0.333", "0.999", "1"]);
    }
}
