//! Chooses, among the places where a grid may be, the one whose cells hold upright digits.

use super::{
    Failure,
    cells::{Cells, OTHER, Sight},
    geometry::Corners,
    locate::{self, Frame},
    pixels::{Pixels, Pyramid},
};

/// A frame, turned upright, and what its cells show.
pub struct Found<'a> {
    pub frame: Frame,
    cells: Cells<'a>,
    pub sights: Vec<Sight>,
    /// The expected number of digits, and of cells that make no sense.
    digits: f32,
    nonsense: f32,
}

impl<'a> Found<'a> {
    /// `None` if a few cells show that it is no grid, unless the user `insists`.
    fn look(pixels: &'a Pixels, mut frame: Frame, insists: bool) -> Option<Self> {
        let mut cells = Cells::cut(pixels, frame.mesh.clone(), 1.0);
        let zoom = cells.fitting_zoom();
        if zoom > 1.0 {
            // From nearer, a small error in the mesh is a large one.
            cells = Cells::cut(pixels, cells.centred().unwrap_or(cells.mesh), zoom);
        }
        let (turns, nonsense) = cells.upright();
        if nonsense > 0.5 && !insists {
            return None;
        }
        if turns > 0 {
            (0..turns).for_each(|_| frame.turn());
            cells = Cells::cut(pixels, (0..turns).fold(cells.mesh, |mesh, _| mesh.turned()), zoom);
        }
        let sights = cells.glance();
        Some(Self::new(frame, cells, sights))
    }

    fn new(frame: Frame, cells: Cells<'a>, sights: Vec<Sight>) -> Self {
        let last = if frame.mesh.rows > 9 { OTHER - 1 } else { frame.mesh.rows };
        let digits = sights.iter().flat_map(|sight| &sight.glyphs[1..=last]).sum();
        let nonsense = sights.iter().flat_map(|sight| &sight.glyphs[last + 1..]).sum();
        Self { frame, cells, sights, digits, nonsense }
    }

    fn doubt(&self) -> f32 {
        self.sights.iter().map(Sight::doubt).sum()
    }

    /// Where the lines have misled the mesh, the digits may set it right.
    fn centred(mut self, pixels: &'a Pixels) -> Self {
        for zoom in [1.0, self.cells.zoom] {
            if self.doubt() < 0.3 {
                break;
            }
            let Some(mesh) = Cells::cut(pixels, self.cells.mesh.clone(), zoom).centred() else {
                break;
            };
            let cells = Cells::cut(pixels, mesh, self.cells.zoom);
            let sights = cells.glance();
            let other = Self::new(self.frame.clone(), cells, sights);
            if other.doubt() - 0.3 * other.digits >= self.doubt() - 0.3 * self.digits {
                break;
            }
            self = other;
        }
        self
    }

    /// Digits and lines speak for it, and of two whole grids the larger is meant.
    fn merit(&self) -> f32 {
        let lines = 0.5 * self.sights.len() as f32 * (self.frame.ruled - 0.5);
        (self.digits - 2.0 * self.nonsense + lines + 10.0 * self.frame.boxed)
            * self.frame.mesh.pitch().sqrt()
    }

    fn is_grid(&self) -> bool {
        let least =
            if self.frame.ruled > 0.8 { 1.5 } else { 0.19 * self.sights.len() as f32 + 3.0 };
        self.digits > least && self.nonsense < 0.35 * self.digits
    }

    fn is_convincing(&self) -> bool {
        self.is_grid() && self.frame.mesh.rows >= 9 && self.frame.ruled > 0.8
    }
}

/// The grid of a picture. `report` is told the share of the search that is done.
pub fn grid<'a>(
    pixels: &'a Pixels,
    corners: Option<Corners>,
    report: &dyn Fn(f32),
) -> Result<Found<'a>, Failure> {
    let pyramid = Pyramid::of(pixels);
    let mut found: Vec<Found> = Vec::new();
    let consider = |found: &mut Vec<Found<'a>>, mut frames: Vec<Frame>, most: usize| {
        frames.sort_by(|a, b| b.promise().total_cmp(&a.promise()));
        for frame in frames.into_iter().take(most) {
            let is_beaten = |rival: &Found| {
                rival.is_convincing() && frame.promise() < 0.8 * rival.frame.promise()
            };
            if !found.iter().any(is_beaten) {
                found.extend(Found::look(pixels, frame, corners.is_some()));
            }
        }
    };
    if let Some(corners) = corners {
        consider(&mut found, locate::from_corners(&pyramid, corners), 8);
        found.retain(|found| found.digits > 1.5 && found.nonsense < found.digits);
    } else {
        let tiles = locate::tiles(&pyramid);
        report(0.4);
        consider(&mut found, locate::from_cells(&pyramid, &tiles), 5);
        report(0.7);
        if !found.iter().any(Found::is_convincing) {
            consider(&mut found, locate::from_outlines(&pyramid, &tiles), 10);
        }
    }
    let is_bare = |found: &Found| found.frame.ruled > 0.9 && found.frame.boxed > 0.15;
    let failure = if found.iter().any(is_bare) { Failure::NoDigits } else { Failure::NoGrid };
    found.retain(|found| corners.is_some() || found.is_grid());
    let best = found.into_iter().max_by(|a, b| a.merit().total_cmp(&b.merit())).ok_or(failure)?;
    report(0.85);
    let mut best = best.centred(pixels);
    best.cells.study(&mut best.sights);
    let is_legible = best.doubt() < 0.3 * best.digits || best.frame.ruled > 0.9;
    if is_legible || corners.is_some() { Ok(best) } else { Err(Failure::NoGrid) }
}
