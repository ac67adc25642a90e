//! Whether cells make a square, and what to say if they do not.

use super::{Cell, Value};
use crate::formats::ReadError;
use crate::puzzle::Shape;

/// The size of the grid that has `count` cells.
pub fn side(count: usize) -> Option<usize> {
    let size = count.isqrt();
    (size * size == count && (Shape::MIN_SIZE..=Shape::MAX_SIZE).contains(&size)).then_some(size)
}

/// Whether puzzles of this size are common enough to guess at.
pub fn is_likely_size(size: usize) -> bool {
    matches!(size, 4 | 6 | 8 | 9 | 12 | 16 | 25)
}

/// Whether most rows could be a Sudoku's: no number repeats in them, and none is far too large.
pub fn is_like_sudoku(rows: &[&[Cell]]) -> bool {
    let is_like = |row: &[Cell]| {
        let is_symbol =
            |cell: &&Cell| !cell.is_placeholder() && !cell.is_empty() && cell.value != Value::Error;
        let symbols: Vec<Value> = row.iter().filter(is_symbol).map(|cell| cell.value).collect();
        let is_odd = |&at: &usize| match symbols[at] {
            Value::Number(number) if number as usize > row.len().max(9) + 1 => true,
            value => symbols[..at].contains(&value),
        };
        !(0..symbols.len()).any(|at| is_odd(&at))
    };
    let has_marks =
        rows.iter().copied().flatten().all(|cell| super::marks::may_be_marks(cell.text(), 9));
    let has_digits = rows
        .iter()
        .copied()
        .flatten()
        .any(|cell| cell.number() > Some(1) || matches!(cell.value, Value::Letter(_)));
    has_digits && rows.iter().filter(|row| is_like(row)).count() * 3 > rows.len() * 2
        || has_marks && rows.len() == 9
}

/// The width that most rows have. Of two, the wider.
pub fn usual_width(widths: impl Iterator<Item = usize> + Clone) -> usize {
    let votes = |&width: &usize| (widths.clone().filter(|&other| other == width).count(), width);
    widths.clone().max_by_key(votes).unwrap_or(0)
}

/// Says that `count` cells fill no grid, and which grid was probably meant.
pub fn count_error(count: usize, largest_digit: usize) -> String {
    let sizes = (largest_digit..=Shape::MAX_SIZE).filter(|&size| is_likely_size(size));
    let size = sizes.min_by_key(|size| count.abs_diff(size * size)).unwrap_or(Shape::MAX_SIZE);
    let cells = if count == 1 { "cell" } else { "cells" };
    format!("found {count} {cells}, but {} has {}", a_puzzle(size), size * size)
}

pub fn a_puzzle(size: usize) -> String {
    let article = if matches!(size, 8 | 11 | 18) { "an" } else { "a" };
    format!("{article} {size}×{size} puzzle")
}

/// The cells of `size` rows of `size` cells. No row is empty.
pub fn square<'a>(rows: &[&[Cell<'a>]], size: usize) -> Result<Vec<Cell<'a>>, ReadError> {
    if let Some((row, number)) = rows.iter().zip(1..).find(|(row, _)| row.len() != size) {
        let cause = format!("row {number} has {} cells, but the others have {size}", row.len());
        return Err(row[size.min(row.len() - 1)].error(cause));
    }
    if rows.len() != size {
        let cause = format!("found {} rows, but rows of {size} cells need {size}", rows.len());
        return Err(rows[size.min(rows.len() - 1)][0].error(cause));
    }
    Ok(rows.concat())
}
