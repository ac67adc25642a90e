//! Draws on the classifier's square. Lengths are in cells, from the middle of the cell.

use crate::{
    fonts::{HEIGHT, Stamp},
    layers::{SIDE, SPAN},
};

pub type Point = [f32; 2];

/// Pixels to a cell.
const SCALE: f32 = SIDE as f32 / SPAN;

/// Where and how a glyph stands.
#[derive(Clone, Copy)]
pub struct Pose {
    pub centre: Point,
    pub height: f32,
    /// Its width, as a multiple of the natural one.
    pub stretch: f32,
    pub angle: f32,
    pub slant: f32,
}

impl Pose {
    pub fn upright(centre: Point, height: f32) -> Self {
        Self { centre, height, stretch: 1.0, angle: 0.0, slant: 0.0 }
    }

    /// Where a point of a glyph of height 1 comes to lie.
    pub fn place(self, [x, y]: Point) -> Point {
        let (sin, cos) = self.angle.sin_cos();
        let (x, y) = ((x - self.slant * y) * self.stretch * self.height, y * self.height);
        [self.centre[0] + cos * x - sin * y, self.centre[1] + sin * x + cos * y]
    }
}

/// Paper is 0, and the usual ink is 1.
pub struct Canvas(pub Vec<f32>);

impl Canvas {
    pub fn blank() -> Self {
        Self(vec![0.0; SIDE * SIDE])
    }

    /// Lays `ink` on the pixels between two corners, as thickly as `cover` says.
    fn paint(&mut self, from: Point, to: Point, ink: f32, cover: impl Fn(Point) -> f32) {
        let index = |at: f32| (at * SCALE + SIDE as f32 / 2.0).clamp(0.0, SIDE as f32) as usize;
        let range = |a: usize| index(from[a] - 1.0 / SCALE)..index(to[a] + 2.0 / SCALE);
        let middle = |index: usize| (index as f32 + 0.5 - SIDE as f32 / 2.0) / SCALE;
        for y in range(1) {
            for x in range(0) {
                let pixel = &mut self.0[y * SIDE + x];
                *pixel += (ink - *pixel) * cover([middle(x), middle(y)]).clamp(0.0, 1.0);
            }
        }
    }

    /// A line with round ends.
    pub fn line(&mut self, a: Point, b: Point, width: f32, ink: f32) {
        let from = [0, 1].map(|axis| a[axis].min(b[axis]) - width / 2.0);
        let to = [0, 1].map(|axis| a[axis].max(b[axis]) + width / 2.0);
        let (dx, dy) = (b[0] - a[0], b[1] - a[1]);
        let inverse = (dx * dx + dy * dy + 1e-9).recip();
        self.paint(from, to, ink, |[x, y]| {
            let (x, y) = (x - a[0], y - a[1]);
            let along = ((x * dx + y * dy) * inverse).clamp(0.0, 1.0);
            let distance = ((x - along * dx).powi(2) + (y - along * dy).powi(2)).sqrt();
            ((width / 2.0 - distance) * SCALE + 0.5).min(width * SCALE)
        });
    }

    /// A filled square whose corners have `radius`, which makes a disc when it equals `half`.
    pub fn tile(&mut self, centre: Point, half: f32, radius: f32, ink: f32) {
        self.paint(centre.map(|at| at - half), centre.map(|at| at + half), ink, |point| {
            let [x, y] = [0, 1].map(|axis| (point[axis] - centre[axis]).abs() - half + radius);
            let distance = (x.max(0.0).powi(2) + y.max(0.0).powi(2)).sqrt() + x.max(y).min(0.0);
            (radius - distance) * SCALE + 0.5
        });
    }

    pub fn stamp(&mut self, stamp: &Stamp, pose: Pose, ink: f32) {
        let [w, h] = [stamp.width, stamp.height].map(|length| length as f32 / HEIGHT / 2.0);
        let corners = [[w, h], [w, -h]].map(|corner| pose.place(corner));
        let reach =
            |a: usize| corners.iter().fold(0f32, |r, c| r.max((c[a] - pose.centre[a]).abs()));
        let [from, to] = [-1.0, 1.0].map(|sign| [0, 1].map(|a| pose.centre[a] + sign * reach(a)));
        let (sin, cos) = pose.angle.sin_cos();
        let (down, across) = (HEIGHT / pose.height, HEIGHT / pose.height / pose.stretch);
        let offsets = [-0.33, 0.0, 0.33].map(|offset| offset * down / SCALE);
        self.paint(from, to, ink, |[x, y]| {
            let (x, y) = (x - pose.centre[0], y - pose.centre[1]);
            let v = (cos * y - sin * x) * down;
            let u = (cos * x + sin * y) * across + pose.slant * v;
            let row = |dy: &f32| offsets.iter().map(|dx| stamp.at(u + dx, v + dy)).sum::<f32>();
            offsets.iter().map(row).sum::<f32>() / 9.0
        });
    }

    /// A Gaussian blur, with a deviation in pixels across and another down.
    pub fn blur(&mut self, deviations: [f32; 2]) {
        // Each pass blurs down the columns and transposes.
        for deviation in deviations {
            let reach = (2.5 * deviation).ceil() as usize;
            let bell = |tap| (-0.5 * ((tap as f32 - reach as f32) / deviation).powi(2)).exp();
            let weights: Vec<f32> = (0..=2 * reach).map(bell).collect();
            let total: f32 = weights.iter().sum();
            let mut turned = vec![0.0; SIDE * SIDE];
            for y in 0..SIDE {
                let mut sums = [0.0; SIDE];
                for (tap, weight) in weights.iter().enumerate() {
                    let row = &self.0[(y + tap).saturating_sub(reach).min(SIDE - 1) * SIDE..];
                    sums.iter_mut().zip(row).for_each(|(sum, pixel)| *sum += weight * pixel);
                }
                (0..SIDE).for_each(|x| turned[x * SIDE + y] = sums[x] / total);
            }
            self.0 = turned;
        }
    }
}
