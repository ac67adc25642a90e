//! What each cell of a mesh shows, by the classifier alone.

mod blots;
mod layers;
mod network;
mod patch;

pub use layers::{GLYPHS, OTHER};
pub use patch::Style;

use super::{
    bend::{self, Wish},
    geometry::Point,
    mesh::Mesh,
    pixels::Pixels,
    quantile,
};
use blots::Blot;
use layers::{DECORATED, HANDWRITTEN, SIDE, SPAN, normalise};
use patch::Patch;

/// The height of digit that the classifier knows best, as a share of a patch's.
const DIGIT_LENGTH: f32 = 0.47;

/// The classifier's opinion of one cell.
#[derive(Clone)]
pub struct Sight {
    /// The probability of each of [`GLYPHS`], and of [`OTHER`].
    pub glyphs: [f32; OTHER + 1],
    pub handwritten: f32,
    /// The probability that a cage or a variant's line runs through it.
    pub decorated: f32,
    pub style: Style,
}

impl Sight {
    fn new(outputs: &[f32], style: Style) -> Self {
        let most = outputs[..=OTHER].iter().copied().fold(f32::MIN, f32::max);
        let odds: [f32; OTHER + 1] = std::array::from_fn(|class| (outputs[class] - most).exp());
        let total: f32 = odds.iter().sum();
        let chance = |output: usize| (1.0 + (-outputs[output]).exp()).recip();
        Self {
            glyphs: odds.map(|odds| odds / total),
            handwritten: chance(HANDWRITTEN),
            decorated: chance(DECORATED),
            style,
        }
    }

    /// The probability that its likeliest glyph is not what it shows.
    pub fn doubt(&self) -> f32 {
        1.0 - self.glyphs[..OTHER].iter().copied().fold(0.0, f32::max)
    }

    /// The probability that it holds an upright digit.
    pub fn digit(&self) -> f32 {
        1.0 - self.glyphs[0] - self.glyphs[OTHER]
    }
}

/// The cells of a mesh, cut out.
pub struct Cells<'a> {
    pixels: &'a Pixels,
    pub mesh: Mesh,
    pub zoom: f32,
    patches: Vec<Patch>,
    contrasts: Vec<f32>,
    /// The contrast of a digit.
    usual: f32,
}

impl<'a> Cells<'a> {
    pub fn cut(pixels: &'a Pixels, mesh: Mesh, zoom: f32) -> Self {
        let cut = |cell| {
            let at = |zoom| Patch::cut(pixels, &mesh, mesh.middle(cell), zoom);
            let mut patch = at(zoom);
            // From so near, the middle one of several pencil marks would pass for a digit.
            if zoom > 1.6 && mesh.rows <= 9 && at(1.0).is_crowded(DIGIT_LENGTH / zoom) {
                patch.greys.fill(0.0);
            }
            patch
        };
        let patches: Vec<Patch> = (0..mesh.columns * mesh.rows).map(cut).collect();
        let contrasts: Vec<f32> = patches.iter().map(Patch::contrast).collect();
        let usual = quantile(contrasts.iter().copied(), 0.87).max(8.0);
        Self { pixels, mesh, zoom, patches, contrasts, usual }
    }

    fn outputs(&self, mut greys: Vec<f32>) -> Vec<f32> {
        normalise(&mut greys, self.usual);
        network::run(&greys)
    }

    /// From a few well-inked cells: how often [`Mesh::turned`] sets the digits upright, and the
    /// share of those cells that then make no sense.
    pub fn upright(&self) -> (usize, f32) {
        let inked: Vec<&Patch> = (self.patches.iter().zip(&self.contrasts))
            .filter_map(|(patch, &contrast)| (contrast > 0.6 * self.usual).then_some(patch))
            .collect();
        let few = inked.iter().step_by(inked.len() / 14 + 1);
        let mut squares: Vec<Vec<f32>> = few.map(|patch| patch.greys.clone()).collect();
        let (count, mut best) = (squares.len().max(1) as f32, (f32::MIN, 0, 0.0));
        for turns in 0..4 {
            let (mut merit, mut nonsense) = (if turns == 0 { 0.5 } else { 0.0 }, 0.0);
            for square in &mut squares {
                let sight = Sight::new(&self.outputs(square.clone()), Style::default());
                merit += sight.digit() - sight.glyphs[OTHER];
                nonsense += sight.glyphs[OTHER];
                let turned = |i: usize| square[i % SIDE * SIDE + SIDE - 1 - i / SIDE];
                *square = (0..SIDE * SIDE).map(turned).collect();
            }
            if merit > best.0 {
                best = (merit, turns, nonsense / count);
            }
            if merit > 0.97 * count {
                break;
            }
        }
        (best.1, best.2)
    }

    /// One look at each cell.
    pub fn glance(&self) -> Vec<Sight> {
        let look = |patch: &Patch| Sight::new(&self.outputs(patch.greys.clone()), patch.style());
        self.patches.iter().map(look).collect()
    }

    /// Looks again, from a little aside and from nearer, at each cell that a glance left open.
    pub fn study(&self, sights: &mut [Sight]) {
        const VIEWS: [(f32, f32, f32); 5] = [
            (0.0, 0.0, 1.0),
            (0.03, 0.03, 1.08),
            (-0.03, -0.03, 1.08),
            (0.03, -0.03, 0.96),
            (-0.03, 0.03, 0.96),
        ];
        let is_open =
            |sight: &Sight| sight.doubt() > 0.005 || sight.digit() * sight.handwritten > 0.2;
        for (cell, sight) in sights.iter_mut().enumerate() {
            if !is_open(sight) || self.contrasts[cell] == 0.0 {
                continue;
            }
            let mut means = [0.0; DECORATED + 1];
            for (x, y, zoom) in VIEWS {
                let middle = self.mesh.middle(cell) + Point(x, y);
                let patch = Patch::cut(self.pixels, &self.mesh, middle, zoom * self.zoom);
                for (mean, output) in means.iter_mut().zip(self.outputs(patch.greys)) {
                    *mean += output / VIEWS.len() as f32;
                }
            }
            *sight = Sight::new(&means, sight.style);
        }
        // Blurred print can look a little like a pen's, but a pen seldom writes only unclear cases.
        if !sights.iter().any(|sight| sight.digit() > 0.5 && sight.handwritten > 0.98) {
            sights.iter_mut().for_each(|sight| sight.handwritten = sight.handwritten.powi(6));
        }
    }

    /// The blot of each well-inked cell, and the length of a digit's, if enough stand free.
    fn blots(&self) -> (Vec<(usize, Blot)>, Option<f32>) {
        let inked = (0..self.patches.len()).filter(|&cell| self.contrasts[cell] > 0.3 * self.usual);
        let blots: Vec<_> =
            inked.filter_map(|cell| Some((cell, self.patches[cell].style().blot?))).collect();
        // Pencil marks may outnumber the clues, but these fill at least a sixth of the cells.
        let share = 1.0 - self.patches.len() as f32 / 7.0 / blots.len().max(1) as f32;
        let length =
            (share >= 0.0).then(|| quantile(blots.iter().map(|blot| blot.1.length), share));
        (blots, length)
    }

    /// The enlargement that brings small digits to the size that the classifier knows best.
    /// Without it, they would pass for pencil marks.
    pub fn fitting_zoom(&self) -> f32 {
        let small = self.blots().1.filter(|length| (0.12..0.39).contains(length));
        small.map_or(1.0, |length| (DIGIT_LENGTH / length).min(2.8))
    }

    /// The mesh, bent so that the digits stand in the middle of its cells.
    pub fn centred(&self) -> Option<Mesh> {
        let (blots, length) = self.blots();
        let least = 0.8 * length?;
        let [across, down] = [|step: Point| step.0, |step: Point| step.1].map(|part| {
            let wish = |&(cell, blot): &(usize, Blot)| {
                let value = part(blot.offset) * SPAN / self.zoom;
                Wish { at: self.mesh.middle(cell), value, weight: f32::from(blot.length > least) }
            };
            bend::fit(&blots.iter().map(wish).collect::<Vec<_>>(), 1.5)
        });
        let place = |at| self.mesh.at(at + Point(across(at), down(at)));
        Some(Mesh::new(self.mesh.columns, self.mesh.rows, place))
    }
}
