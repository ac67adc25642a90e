//! Panning and zooming: which part of a large picture is in sight.

use super::Spot;

/// What the user has chosen. A [`Viewport`] keeps it within bounds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zoom {
    pub scale: f32,
    /// The point of the picture that is at the top left.
    corner: Spot,
}

impl Zoom {
    pub const fn at(scale: f32) -> Self {
        Self { scale, corner: [0.0; 2] }
    }
}

/// A picture behind a window. A point is in the picture's units, and a spot in the window's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub zoom: Zoom,
    picture: Spot,
    pub window: Spot,
    /// The least and the greatest scale.
    scales: [f32; 2],
}

impl Viewport {
    pub fn new(zoom: Zoom, picture: Spot, window: Spot, [least, most]: [f32; 2]) -> Self {
        let loose = Self { zoom, picture, window, scales: [least, most.max(least)] };
        Self { zoom: loose.bounded(loose.allowed(zoom.scale), zoom.corner), ..loose }
    }

    fn allowed(self, scale: f32) -> f32 {
        scale.max(self.scales[0]).min(self.scales[1])
    }

    fn bounded(self, scale: f32, corner: Spot) -> Zoom {
        let inside = |i: usize| corner[i].min(self.picture[i] - self.window[i] / scale).max(0.0);
        Zoom { scale, corner: [0, 1].map(inside) }
    }

    pub fn can_zoom_in(self) -> bool {
        self.zoom.scale < self.scales[1]
    }

    pub fn can_zoom_out(self) -> bool {
        self.zoom.scale > self.scales[0]
    }

    pub fn spot(self, point: Spot) -> Spot {
        [0, 1].map(|i| (point[i] - self.zoom.corner[i]) * self.zoom.scale)
    }

    pub fn point(self, spot: Spot) -> Spot {
        [0, 1].map(|i| self.zoom.corner[i] + spot[i] / self.zoom.scale)
    }

    pub fn middle(self) -> Spot {
        self.window.map(|side| side / 2.0)
    }

    pub fn panned(self, by: Spot) -> Zoom {
        self.bounded(self.zoom.scale, self.point(by.map(|step| -step)))
    }

    /// Zooms, and keeps what is at `spot` there.
    pub fn zoomed(self, by: f32, spot: Spot) -> Zoom {
        let (scale, point) = (self.allowed(self.zoom.scale * by), self.point(spot));
        self.bounded(scale, [0, 1].map(|i| point[i] - spot[i] / scale))
    }

    /// Pans as little as brings a rectangle of the picture into sight.
    pub fn showing(self, corner: Spot, size: Spot) -> Zoom {
        let spot = self.spot(corner);
        let inside = |i: usize| spot[i].min(self.window[i] - size[i] * self.zoom.scale).max(0.0);
        self.panned([0, 1].map(|i| inside(i) - spot[i]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn port(zoom: Zoom) -> Viewport {
        Viewport::new(zoom, [600.0, 400.0], [600.0, 400.0], [1.0, 8.0])
    }

    #[test]
    fn zooming_keeps_the_point_under_the_pointer() {
        let (spot, mut zoom) = ([411.0, 120.0], Zoom::at(1.0));
        for _ in 0..12 {
            zoom = port(zoom).zoomed(1.5, spot);
            assert_eq!(port(zoom).point(spot).map(f32::round), spot);
        }
        assert_eq!(zoom.scale, 8.0);
    }

    #[test]
    fn panning_stops_at_the_edges_and_reaches_every_corner() {
        let close = port(Zoom::at(4.0));
        assert_eq!(close.panned([50.0, 50.0]), close.zoom);
        assert_eq!(port(close.panned([-1e6; 2])).point([600.0, 400.0]), [600.0, 400.0]);
        assert_eq!(port(close.showing([590.0, 0.0], [10.0; 2])).spot([600.0, 0.0]), [600.0, 0.0]);
    }
}
