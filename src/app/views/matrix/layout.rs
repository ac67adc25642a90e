//! Which rules and variables the Matrix view lists, and where each lies in the picture.

use crate::{
    app::picture::Spot,
    model::{Standing, Standings},
};

/// The room for the names of the bands.
pub const GUTTER: f32 = 58.0;
/// Zooming stops when an entry is this many pixels wide.
const LARGEST_ENTRY: f32 = 24.0;

/// How much of the model is listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Whole,
    AfterClues,
    AfterPresolve,
}

/// The listed columns and rows, in rising order.
#[derive(Debug, PartialEq)]
pub struct Listing {
    pub variables: Vec<usize>,
    pub rules: Vec<usize>,
}

impl Listing {
    pub fn new(standings: &Standings, extent: Extent) -> Self {
        let stays = |standing: Standing| match extent {
            Extent::Whole => true,
            Extent::AfterClues => standing != Standing::Clues,
            Extent::AfterPresolve => standing == Standing::Kept,
        };
        let list = |all: &[Standing]| (0..all.len()).filter(|&index| stays(all[index])).collect();
        Self { variables: list(&standings.variables), rules: list(&standings.rules) }
    }

    fn counts(&self) -> Spot {
        [self.variables.len(), self.rules.len()].map(|count| count.max(1) as f32)
    }
}

/// The part of the matrix that is in the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zoom {
    pub factor: f32,
    /// The first corner, as a share of the matrix's width and height.
    corner: Spot,
}

impl Zoom {
    pub const FIT: Self = Self { factor: 1.0, corner: [0.0; 2] };

    fn at(factor: f32, corner: Spot) -> Self {
        Self { factor, corner: corner.map(|share| share.clamp(0.0, 1.0 - 1.0 / factor)) }
    }
}

/// A listing in a picture.
#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub listing: &'a Listing,
    pub zoom: Zoom,
    pub picture: Spot,
}

impl Layout<'_> {
    /// The width and height of the whole matrix, in pixels.
    fn extent(self) -> Spot {
        [self.picture[0] - GUTTER, self.picture[1]].map(|side| side.max(1.0) * self.zoom.factor)
    }

    /// The width and height of one entry.
    pub fn entry(self) -> Spot {
        [0, 1].map(|i| self.extent()[i] / self.listing.counts()[i])
    }

    /// Where the entry in this listed column and row starts.
    pub fn spot(self, places: [usize; 2]) -> Spot {
        let start = |i: usize| [GUTTER, 0.0][i] - self.zoom.corner[i] * self.extent()[i];
        [0, 1].map(|i| start(i) + places[i] as f32 * self.entry()[i])
    }

    /// The listed column and row at a spot, which may lie past the last.
    pub fn places(self, spot: Spot) -> [usize; 2] {
        [0, 1].map(|i| ((spot[i] - self.spot([0, 0])[i]) / self.entry()[i]) as usize)
    }

    pub fn panned(self, by: Spot) -> Zoom {
        Zoom::at(self.zoom.factor, [0, 1].map(|i| self.zoom.corner[i] - by[i] / self.extent()[i]))
    }

    /// Zooms, and keeps what is at `spot` there.
    pub fn zoomed(self, by: f32, spot: Spot) -> Zoom {
        let most = (self.zoom.factor * LARGEST_ENTRY / self.entry()[0]).max(1.0);
        let factor = (self.zoom.factor * by).clamp(1.0, most);
        let offset = |i: usize| (spot[i] - [GUTTER, 0.0][i]) / self.extent()[i];
        let corner = |i: usize| self.zoom.corner[i] + offset(i) * (1.0 - self.zoom.factor / factor);
        Zoom::at(factor, [0, 1].map(corner))
    }

    /// Pans as little as brings an entry into the picture.
    pub fn showing(self, places: [usize; 2]) -> Zoom {
        let (spot, entry) = (self.spot(places), self.entry());
        let inside = |i: usize| spot[i].min(self.picture[i] - entry[i]).max([GUTTER, 0.0][i]);
        self.panned([0, 1].map(|i| inside(i) - spot[i]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zooming_keeps_the_entry_under_the_pointer() {
        let listing = Listing { variables: (0..729).collect(), rules: (0..324).collect() };
        let mut layout = Layout { listing: &listing, zoom: Zoom::FIT, picture: [600.0, 400.0] };
        let (spot, before) = ([411.3, 120.7], layout.places([411.3, 120.7]));
        for _ in 0..12 {
            layout.zoom = layout.zoomed(1.5, spot);
            assert_eq!(layout.places(spot), before);
        }
        assert!((layout.entry()[0] - LARGEST_ENTRY).abs() < 0.01);
        layout.zoom = layout.showing([0, 323]);
        assert_eq!(layout.places([GUTTER + 1.0, 399.0]), [0, 323]);
    }
}
