//! Which rules and variables the Matrix view lists, and where each lies in the picture.

use crate::{
    app::picture::{Spot, Viewport, Zoom},
    model::{Standing, Standings},
};

/// The least room at the left, for names.
const GUTTER: f32 = 58.0;
/// The room above, for the names of the columns.
const HEADER: f32 = 24.0;
/// The width and height of a rule's name.
pub const NAME: Spot = [27.0, 9.5];
/// Names that are too close to stand under each other are staggered, in at most this many lanes.
const MOST_LANES: usize = 4;
/// Zooming stops when an entry is this many pixels wide.
const LARGEST_ENTRY: f32 = 24.0;

/// How much of the model is listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Whole,
    AfterClues,
    AfterPresolve,
}

/// A row, and one of its variables of the cube. A row may have only helpers.
#[derive(Clone, Copy)]
pub struct Entry {
    pub variable: Option<usize>,
    pub row: usize,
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

/// A listing in a picture.
#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub listing: &'a Listing,
    pub picture: Spot,
    /// The room for names, at the left and above.
    pub margin: Spot,
    /// The rest of the picture, which the whole matrix fills at a scale of 1.
    pub viewport: Viewport,
}

/// How many lanes the names of rows of this height need, unless they do not fit at all.
pub fn lanes(row_height: f32) -> Option<usize> {
    [1, 2, MOST_LANES].into_iter().find(|&lanes| lanes as f32 * row_height >= NAME[1])
}

impl<'a> Layout<'a> {
    pub fn new(listing: &'a Listing, zoom: Zoom, picture: Spot) -> Self {
        let [columns, rows] = listing.counts();
        let lanes = lanes((picture[1] - HEADER) / rows).unwrap_or(0);
        let margin = [GUTTER.max(lanes as f32 * NAME[0]), HEADER];
        let window = [0, 1].map(|i| (picture[i] - margin[i]).max(1.0));
        let most =
            (LARGEST_ENTRY * columns / window[0]).max(LARGEST_ENTRY * rows / window[1] / 2.0);
        Self {
            listing,
            picture,
            margin,
            viewport: Viewport::new(zoom, window, window, [1.0, most]),
        }
    }

    /// The width and height of one entry at a scale of 1.
    fn unit(self) -> Spot {
        [0, 1].map(|i| self.viewport.window[i] / self.listing.counts()[i])
    }

    /// The width and height of one entry.
    pub fn entry(self) -> Spot {
        self.unit().map(|side| side * self.viewport.zoom.scale)
    }

    fn point(self, places: [usize; 2]) -> Spot {
        [0, 1].map(|i| places[i] as f32 * self.unit()[i])
    }

    /// Where the entry in this listed column and row starts.
    pub fn spot(self, places: [usize; 2]) -> Spot {
        let spot = self.viewport.spot(self.point(places));
        [0, 1].map(|i| self.margin[i] + spot[i])
    }

    /// The listed column and row at a spot, which may lie past the last.
    pub fn places(self, spot: Spot) -> [usize; 2] {
        [0, 1].map(|i| ((spot[i] - self.spot([0, 0])[i]) / self.entry()[i]) as usize)
    }

    /// The listed columns (0) or rows (1) that are in sight.
    pub fn in_sight(self, axis: usize) -> std::ops::Range<usize> {
        let count = [self.listing.variables.len(), self.listing.rules.len()][axis];
        self.places(self.margin)[axis].min(count)..count.min(self.places(self.picture)[axis] + 1)
    }

    /// The part of a rectangle that is outside the margins.
    pub fn clipped(self, [left, top, width, height]: [f32; 4]) -> Option<[f32; 4]> {
        let [across, down] = [(self.margin[0] - left).max(0.0), (self.margin[1] - top).max(0.0)];
        let rest = [left + across, top + down, width - across, height - down];
        (across < width && down < height).then_some(rest)
    }

    pub fn zoomed(self, by: f32, spot: Spot) -> Zoom {
        self.viewport.zoomed(by, [0, 1].map(|i| spot[i] - self.margin[i]))
    }

    /// Pans as little as brings an entry into the picture.
    pub fn showing(self, places: [usize; 2]) -> Zoom {
        self.viewport.showing(self.point(places), self.unit())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zooming_keeps_the_entry_under_the_pointer() {
        let listing = Listing { variables: (0..729).collect(), rules: (0..324).collect() };
        let at = |zoom| Layout::new(&listing, zoom, [600.0, 400.0]);
        let (spot, mut layout) = ([411.3, 120.7], at(Zoom::at(1.0)));
        let before = layout.places(spot);
        for _ in 0..12 {
            layout = at(layout.zoomed(1.5, spot));
            assert_eq!(layout.places(spot), before);
        }
        assert!((layout.entry()[0] - LARGEST_ENTRY).abs() < 0.01);
        assert_eq!(at(layout.showing([0, 323])).places([GUTTER + 1.0, 399.0]), [0, 323]);
    }
}
