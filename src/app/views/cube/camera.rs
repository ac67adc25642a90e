//! Where the cube is seen from. The projection is parallel, so from above the layers fall exactly
//! on one another and make the grid.

use crate::app::picture::{Spot, Viewport};
use std::f32::consts::{FRAC_PI_2, PI, SQRT_2, TAU};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The turn about the digits' axis, in radians.
    yaw: f32,
    /// From 0 at the side to a quarter turn straight above.
    pitch: f32,
}

impl Camera {
    pub const ANGLED: Self = Self { yaw: 0.56, pitch: 0.36 };
    pub const ABOVE: Self = Self { yaw: 0.0, pitch: FRAC_PI_2 };

    pub fn turned(self, [across, down]: Spot) -> Self {
        let yaw = (self.yaw - across + PI).rem_euclid(TAU) - PI;
        Self { yaw, pitch: (self.pitch + down).clamp(0.05, FRAC_PI_2) }
    }

    pub fn toward(self, goal: Self, share: f32) -> Self {
        let between = |from: f32, to: f32| to + (from - to) * (1.0 - share);
        Self { yaw: between(self.yaw, goal.yaw), pitch: between(self.pitch, goal.pitch) }
    }

    pub fn is_overhead(self) -> bool {
        self.pitch > FRAC_PI_2 - 0.04
    }
}

/// A camera fitted to a picture. A place in the cube is a column, a row and a height, in cells.
pub struct Lens {
    origin: Spot,
    /// What one cell along each axis moves in the picture.
    pub axes: [Spot; 3],
    /// Pixels to a cell.
    pub scale: f32,
    /// 1 from the side and 0 from above.
    pub tilt: f32,
}

impl Lens {
    /// Fits a block of `side` × `side` × `height` cells. Its scale stays still while it turns.
    pub fn new(camera: Camera, side: f32, height: f32, viewport: Viewport) -> Self {
        const MARGIN: Spot = [56.0, 16.0];
        let picture = viewport.window;
        let ((sin, cos), (rise, tilt)) = (camera.yaw.sin_cos(), camera.pitch.sin_cos());
        let tight = rise.powi(8);
        let width = side * (SQRT_2 * (1.0 - tight) + (sin.abs() + cos.abs()) * tight);
        let extent = [width, width * rise + height * tilt];
        let [fit_across, fit_down] = [0, 1].map(|i| (picture[i] - MARGIN[i]).max(1.0) / extent[i]);
        let scale = fit_across.min(fit_down) * viewport.zoom.scale;
        let axes =
            [[cos, sin * rise], [-sin, cos * rise], [0.0, -tilt]].map(|a| a.map(|n| n * scale));
        let mut lens = Self { origin: viewport.spot(viewport.middle()), axes, scale, tilt };
        lens.origin = lens.spot([-side / 2.0, -side / 2.0, -height / 2.0]);
        lens
    }

    pub fn spot(&self, [column, row, height]: [f32; 3]) -> Spot {
        let [across, down, up] = self.axes;
        let along = |i: usize| self.origin[i] + column * across[i] + row * down[i] + height * up[i];
        [along(0), along(1)]
    }

    /// A level rectangle, from its first corner and its extent.
    pub fn level(&self, [column, row, height]: [f32; 3], [across, down]: Spot) -> [Spot; 4] {
        let corner = |right: f32, below: f32| self.spot([column + right, row + below, height]);
        [corner(0.0, 0.0), corner(across, 0.0), corner(across, down), corner(0.0, down)]
    }
}
