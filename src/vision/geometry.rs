//! Points of a picture, and the perspective that maps a flat page into it.

use serde::{Deserialize, Serialize};
use std::ops::{Add, Mul, Sub};

/// A place or a step. In a picture, the top left pixel reaches from (0, 0) to (1, 1).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point(pub f32, pub f32);

/// Four corners, clockwise.
pub type Corners = [Point; 4];

pub const UNIT_SQUARE: Corners = [Point(0., 0.), Point(1., 0.), Point(1., 1.), Point(0., 1.)];

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }
}

impl Mul<f32> for Point {
    type Output = Self;
    fn mul(self, factor: f32) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }
}

impl Point {
    pub fn length(self) -> f32 {
        (self.0 * self.0 + self.1 * self.1).sqrt()
    }

    /// Positive if `other` points clockwise of this.
    pub fn cross(self, other: Self) -> f32 {
        self.0 * other.1 - self.1 * other.0
    }

    pub fn towards(self, other: Self, share: f32) -> Self {
        self + (other - self) * share
    }
}

pub fn centre([a, b, c, d]: Corners) -> Point {
    (a + b + c + d) * 0.25
}

pub fn area([a, b, c, d]: Corners) -> f32 {
    (c - a).cross(d - b) / 2.0
}

/// Whether every corner turns clockwise.
pub fn is_convex(corners: Corners) -> bool {
    let edge = |i: usize| corners[(i + 1) % 4] - corners[i % 4];
    (0..4).all(|i| edge(i).cross(edge(i + 1)) > 0.0)
}

/// The corners in clockwise order, from the one nearest the picture's top left.
pub fn clockwise(mut corners: Corners) -> Corners {
    let middle = centre(corners);
    let angle = |point: Point| (point.1 - middle.1).atan2(point.0 - middle.0);
    corners.sort_by(|&a, &b| angle(a).total_cmp(&angle(b)));
    corners
}

/// Solves normal equations. Their matrix is positive definite, so no pivots need choosing.
pub fn solve<const N: usize>(mut matrix: [[f64; N]; N], mut side: [f64; N]) -> Option<[f64; N]> {
    for i in 0..N {
        let pivot = Some(matrix[i]).filter(|row| row[i] > 1e-9)?;
        for row in (0..N).filter(|&row| row != i) {
            let factor = matrix[row][i] / pivot[i];
            (0..N).for_each(|j| matrix[row][j] -= factor * pivot[j]);
            side[row] -= factor * side[i];
        }
    }
    Some(std::array::from_fn(|i| side[i] / matrix[i][i]))
}

/// A projective map of the plane.
#[derive(Clone, Copy)]
pub struct Perspective([f64; 8]);

impl Perspective {
    /// The map that best takes each first point to its second, by least squares.
    pub fn fit(pairs: impl IntoIterator<Item = (Point, Point)>) -> Option<Self> {
        let (mut matrix, mut side) = ([[0.0; 8]; 8], [0.0; 8]);
        for (from, to) in pairs {
            let [u, v, x, y] = [from.0, from.1, to.0, to.1].map(f64::from);
            let across = [u, v, 1.0, 0.0, 0.0, 0.0, -u * x, -v * x];
            let down = [0.0, 0.0, 0.0, u, v, 1.0, -u * y, -v * y];
            for i in 0..8 {
                side[i] += across[i] * x + down[i] * y;
                (0..8).for_each(|j| matrix[i][j] += across[i] * across[j] + down[i] * down[j]);
            }
        }
        solve(matrix, side).map(Self)
    }

    pub fn apply(&self, point: Point) -> Point {
        let ([a, b, c, d, e, f, g, h], u, v) = (self.0, f64::from(point.0), f64::from(point.1));
        // What lies beyond the horizon is sent far away, and not mirrored.
        let depth = (g * u + h * v + 1.0).max(0.01);
        Point(((a * u + b * v + c) / depth) as f32, ((d * u + e * v + f) / depth) as f32)
    }
}
