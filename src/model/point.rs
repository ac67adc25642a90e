//! A value for every variable, kept for display.

use crate::puzzle::{Candidates, Grid, Shape, digits_in};
use serde::{Deserialize, Serialize};

/// The N³ values of the cube in single precision, and those of the helpers if an LP gave them.
///
/// It crosses from the worker to the page as one byte array of its non-zero values, which is far
/// quicker than an array of numbers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(into = "Packed", from = "Packed")]
pub struct Point {
    x: Vec<f32>,
    /// How many of them are the cube's. The rest are helpers.
    cube: usize,
}

impl Point {
    /// A value this close to 0 or 1 counts as integral.
    pub const TOLERANCE: f64 = 1e-3;

    pub fn new(x: &[f64]) -> Self {
        Self::of_cube(x.iter().map(|&value| value as f32).collect())
    }

    /// The point with a value for each variable of a model, helpers too.
    pub fn of_model(shape: Shape, x: &[f64]) -> Self {
        Self { cube: shape.variables(), ..Self::new(x) }
    }

    pub fn with_helpers(cube: &[f64], helpers: &[f64]) -> Self {
        Self { cube: cube.len(), ..Self::new(&[cube, helpers].concat()) }
    }

    fn of_cube(x: Vec<f32>) -> Self {
        Self { cube: x.len(), x }
    }

    /// 1 for each digit of the grid, and 0 elsewhere.
    pub fn of_grid(grid: &Grid) -> Self {
        let shape = grid.shape();
        let mut x = vec![0.0; shape.variables()];
        grid.filled().for_each(|(cell, digit)| x[shape.variable(cell, digit)] = 1.0);
        Self::of_cube(x)
    }

    /// Each cell's candidates share 1 equally.
    pub fn of_candidates(candidates: &Candidates) -> Self {
        let shape = candidates.shape();
        let mut x = vec![0.0; shape.variables()];
        for (cell, &mask) in candidates.masks().iter().enumerate() {
            let share = 1.0 / mask.count_ones() as f32;
            digits_in(mask).for_each(|digit| x[shape.variable(cell, digit)] = share);
        }
        Self::of_cube(x)
    }

    /// The point that these changes lead to.
    pub fn after<'a>(&self, changes: impl IntoIterator<Item = &'a Changes>) -> Self {
        let mut x = self.x.clone();
        changes.into_iter().for_each(|changes| changes.apply(&mut x));
        Self { x, cube: self.cube }
    }

    pub fn values(&self) -> &[f32] {
        &self.x[..self.cube]
    }

    pub fn helpers(&self) -> &[f32] {
        &self.x[self.cube..]
    }

    /// The values of one cell's digits.
    pub fn cell(&self, shape: Shape, cell: usize) -> &[f32] {
        &self.x[cell * shape.size()..][..shape.size()]
    }

    pub fn is_fractional(value: f32) -> bool {
        f64::from((value - value.round()).abs()) > Self::TOLERANCE
    }

    /// The value, or the whole number that it is within the tolerance of.
    pub fn snapped(value: f32) -> f32 {
        if Self::is_fractional(value) { value } else { value.round() + 0.0 }
    }

    /// How many cells hold a value that is neither 0 nor 1.
    pub fn fractional_cells(&self, shape: Shape) -> usize {
        let mixed = |cell: &&[f32]| cell.iter().any(|&value| Self::is_fractional(value));
        self.values().chunks(shape.size()).filter(mixed).count()
    }
}

/// Where one list of values differs from another: an index (2 bytes) and a value (4 bytes) each.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Changes(#[serde(with = "serde_bytes")] Vec<u8>);

impl Changes {
    pub fn between(old: &[f32], new: &[f32]) -> Self {
        let mut bytes = Vec::new();
        for (index, (_, value)) in old.iter().zip(new).enumerate().filter(|(_, (a, b))| a != b) {
            bytes.extend((index as u16).to_le_bytes());
            bytes.extend(value.to_le_bytes());
        }
        Self(bytes)
    }

    pub fn apply(&self, values: &mut [f32]) {
        for &[low, high, a, b, c, d] in self.0.as_chunks().0 {
            if let Some(slot) = values.get_mut(usize::from(u16::from_le_bytes([low, high]))) {
                *slot = f32::from_le_bytes([a, b, c, d]);
            }
        }
    }
}

/// The length, the length of the cube, and the changes from 0.
#[derive(Serialize, Deserialize)]
struct Packed(u16, u16, Changes);

impl From<Point> for Packed {
    fn from(Point { x, cube }: Point) -> Self {
        Self(x.len() as u16, cube as u16, Changes::between(&vec![0.0; x.len()], &x))
    }
}

impl From<Packed> for Point {
    fn from(Packed(length, cube, changes): Packed) -> Self {
        Self { x: vec![0.0; length.into()], cube: cube.into() }.after([&changes])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packing_keeps_every_value() {
        let point = Point::new(&[0.0, 0.25, 1.0, 0.0]);
        assert_eq!(Point::from(Packed::from(point.clone())), point);
    }
}
