//! The size of a grid and of its boxes.

use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// The boxes of an N×N grid, where N is their height times their width.
///
/// It is written and parsed as `HxW`, such as `2x3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Shape {
    box_height: u8,
    box_width: u8,
}

/// Why there is no such [`Shape`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShapeError {
    /// The grid would have this many rows.
    #[error("a grid has 4 to 25 rows, not {0}")]
    Size(usize),
    /// This text is not `HxW`.
    #[error("a box is written as height x width, such as 2x3, not {0:?}")]
    Syntax(String),
}

impl Shape {
    pub(crate) const MIN_SIZE: usize = 4;
    pub(crate) const MAX_SIZE: usize = 25;
    /// The usual 9×9.
    pub(crate) const CLASSIC: Self = Self { box_height: 3, box_width: 3 };

    /// The shape with boxes of this many rows and columns.
    pub fn new(box_height: usize, box_width: usize) -> Result<Self, ShapeError> {
        let size = box_height.saturating_mul(box_width);
        if !(Self::MIN_SIZE..=Self::MAX_SIZE).contains(&size) {
            return Err(ShapeError::Size(size));
        }
        Ok(Self { box_height: box_height as u8, box_width: box_width as u8 })
    }

    /// The usual shape of a size: boxes as square as it allows, and wider than tall.
    pub fn of_size(size: usize) -> Result<Self, ShapeError> {
        let tallest = size.min(Self::MAX_SIZE).isqrt();
        let height = (1..=tallest).rev().find(|&height| size.is_multiple_of(height)).unwrap_or(1);
        Self::new(height, size / height)
    }

    /// The number of rows in a box.
    pub fn box_height(self) -> usize {
        self.box_height.into()
    }

    /// The number of columns in a box.
    pub fn box_width(self) -> usize {
        self.box_width.into()
    }

    /// N: the number of rows, of columns, of boxes and of digits.
    pub fn size(self) -> usize {
        self.box_height() * self.box_width()
    }

    /// N².
    pub(crate) fn cells(self) -> usize {
        self.size().pow(2)
    }

    /// N³: one variable for each digit of each cell.
    pub(crate) fn variables(self) -> usize {
        self.size().pow(3)
    }

    /// Whether this is the shape that [`Shape::of_size`] gives.
    pub(crate) fn is_usual(self) -> bool {
        Self::of_size(self.size()) == Ok(self)
    }

    /// The row, column and box of a cell. Boxes go left to right, then down.
    pub(crate) fn houses_of(self, cell: usize) -> [usize; 3] {
        let (row, column) = (cell / self.size(), cell % self.size());
        [row, column, row / self.box_height() * self.box_height() + column / self.box_width()]
    }

    /// Whether two different cells share a row, column or box.
    pub(crate) fn sees(self, a: usize, b: usize) -> bool {
        a != b && self.houses_of(a).into_iter().zip(self.houses_of(b)).any(|(x, y)| x == y)
    }

    /// Such as `r1c2`.
    pub(crate) fn cell_name(self, cell: usize) -> String {
        format!("r{}c{}", cell / self.size() + 1, cell % self.size() + 1)
    }

    /// The cell with a name such as `r1c2`, in either letter case.
    pub(crate) fn cell_named(self, name: &str) -> Option<usize> {
        let (row, column) = name.strip_prefix(['r', 'R'])?.split_once(['c', 'C'])?;
        let index = |text: &str| {
            let number = text.parse::<usize>().ok().filter(|_| !text.starts_with('+'))?;
            number.checked_sub(1).filter(|&index| index < self.size())
        };
        Some(index(row)? * self.size() + index(column)?)
    }

    /// The cells of the diagonal ╲, and of ╱, from the top.
    pub(crate) fn diagonals(self) -> [Vec<usize>; 2] {
        let n = self.size();
        [(0..n).map(|row| row * (n + 1)).collect(), (1..=n).map(|row| row * (n - 1)).collect()]
    }

    /// The cells of each window of a Windoku. They have a box's shape, and lie one cell from each
    /// other and at least one from the edge.
    pub(crate) fn windows(self) -> Vec<Vec<usize>> {
        let (n, height, width) = (self.size(), self.box_height(), self.box_width());
        let starts = |length: usize| (1..n - length).step_by(length + 1);
        let corners = starts(height).flat_map(|top| starts(width).map(move |left| top * n + left));
        corners
            .map(|corner| (0..n).map(|at| corner + at / width * n + at % width).collect())
            .collect()
    }

    /// A mask with a bit for every digit: bit `d - 1` stands for digit `d`.
    pub(crate) fn all_digits(self) -> u32 {
        (1 << self.size()) - 1
    }

    /// The digits 1 to N.
    pub(crate) fn digits(self) -> std::ops::RangeInclusive<u8> {
        1..=self.size() as u8
    }

    /// The index of the variable for `digit` in `cell`.
    pub(crate) fn variable(self, cell: usize, digit: u8) -> usize {
        cell * self.size() + usize::from(digit) - 1
    }

    /// The cell and digit of a variable.
    pub(crate) fn cell_and_digit(self, variable: usize) -> (usize, u8) {
        (variable / self.size(), (variable % self.size()) as u8 + 1)
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.box_height, self.box_width)
    }
}

impl FromStr for Shape {
    type Err = ShapeError;

    fn from_str(text: &str) -> Result<Self, ShapeError> {
        let (height, width) = text
            .split_once(['x', 'X', '×'])
            .and_then(|(h, w)| Some((h.trim().parse().ok()?, w.trim().parse().ok()?)))
            .ok_or_else(|| ShapeError::Syntax(text.to_owned()))?;
        Self::new(height, width)
    }
}

impl From<Shape> for String {
    fn from(shape: Shape) -> Self {
        shape.to_string()
    }
}

impl TryFrom<String> for Shape {
    type Error = ShapeError;

    fn try_from(text: String) -> Result<Self, ShapeError> {
        text.parse()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usual_boxes_are_squarest_and_wider_than_tall() {
        for (size, boxes) in [(4, "2x2"), (6, "2x3"), (7, "1x7"), (8, "2x4"), (12, "3x4")] {
            assert_eq!(Shape::of_size(size).unwrap().to_string(), boxes);
        }
    }

    #[test]
    fn sizes_out_of_range_are_refused() {
        for size in [0, 3, 26, usize::MAX] {
            assert_eq!(Shape::of_size(size), Err(ShapeError::Size(size)));
        }
        assert_eq!("3by3".parse::<Shape>(), Err(ShapeError::Syntax("3by3".into())));
    }

    #[test]
    fn boxes_go_across_then_down() {
        let shape = Shape::new(2, 3).unwrap();
        assert_eq!([3, 12, 35].map(|cell| shape.houses_of(cell)[2]), [1, 2, 5]);
    }
}
