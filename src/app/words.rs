//! Numbers and names as the page writes them.

use crate::{
    generate::Difficulty,
    methods::Branch,
    model::{Model, Point, Says},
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

/// A variable's value: a whole number if it is within the tolerance of one, else three decimals.
pub fn value(value: f32) -> String {
    decimals(Point::snapped(value).into(), 3)
}

/// The sum of a rule, to two decimals. It is 1 wherever the rule holds.
pub fn sum(sum: f32) -> String {
    decimals(sum.into(), 2)
}

/// A cost or a ratio, to about four figures.
pub fn number(number: f64) -> String {
    decimals(number, [1.0, 100.0, 1000.0].iter().filter(|&&limit| number.abs() < limit).count())
}

/// A value of an objective. Three decimals would hide the difference between very small ones.
pub fn objective_value(value: f64) -> String {
    decimals(value, if value.abs() < 0.1 { 6 } else { 3 })
}

/// With at most this many decimals, and a true minus sign.
pub fn decimals(number: f64, places: usize) -> String {
    let text = format!("{:.places$}", number.abs());
    let text = if places == 0 { &text } else { text.trim_end_matches('0').trim_end_matches('.') };
    format!("{}{text}", if number < 0.0 && text != "0" { "−" } else { "" })
}

/// Such as `5r1c2`, with the digit in decimal as in every export.
pub fn name(shape: Shape, variable: usize) -> String {
    crate::puzzle::Candidate::of_variable(shape, variable).to_string()
}

/// Such as `5r1c2 = 1`.
pub fn branch(shape: Shape, branch: Branch) -> String {
    format!("{} = {}", name(shape, branch.variable), u8::from(branch.value))
}

/// Such as "5 in row 1, column 2".
pub fn place(shape: Shape, symbols: Symbols, variable: usize) -> String {
    let (cell, digit) = shape.cell_and_digit(variable);
    let [row, column, _] = shape.houses_of(cell).map(|house| house + 1);
    format!("{} in row {row}, column {column}", symbols.show(digit))
}

/// Such as "Row 1 has one 5", for any row of a model.
pub fn row_meaning(model: &Model, row: usize, symbols: Symbols) -> String {
    match model.rows()[row].says {
        Says::Classic(classic) => classic.meaning(symbols),
        _ => model.sentence(row),
    }
}

/// Such as `5r1c2`, `+ 5r1c2` or `− 3·5r1c2`, for the term at this place in a sum.
pub fn term(place: usize, coefficient: f64, factor: &str) -> String {
    let sign = [["", "−"], ["+ ", "− "]][usize::from(place > 0)][usize::from(coefficient < 0.0)];
    let size = number(coefficient.abs());
    if size == "1" { format!("{sign}{factor}") } else { format!("{sign}{size}·{factor}") }
}

/// What a row's price is.
pub const PRICE: &str = "A rule’s price is what one more on its right side is worth; at these \
    prices the right sides add up to the LP’s optimum.";

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_fraction_is_written_as_a_whole_number() {
        let values = [-1e-9, 0.0011, 0.5, 1.0 / 3.0, 0.9989, 0.9999];
        assert_eq!(values.map(value), ["0", "0.001", "0.5", "0.333", "0.999", "1"]);
    }

    #[test]
    fn values_between_pivots_may_leave_the_cube() {
        assert_eq!([-1.0, -0.25, 2.0, 10.0].map(value), ["−1", "−0.25", "2", "10"]);
        assert_eq!([0.12345, 12.3456, 1200.4].map(number), ["0.123", "12.35", "1200"]);
    }
}
