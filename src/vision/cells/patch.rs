//! Cuts one cell out of the picture, and measures its ink.

use super::{
    blots::{self, Blot},
    layers::{SIDE, SPAN, paper_and_ink},
};
use crate::vision::{
    geometry::Point,
    mesh::Mesh,
    pixels::{Pixels, brightness},
};

/// How a digit is printed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub paper: [f32; 3],
    pub ink: [f32; 3],
    /// The width of its strokes, in the patch's pixels.
    pub stroke: f32,
    /// The connected ink nearest the middle, if it stands free of the lines.
    pub blot: Option<Blot>,
}

/// The square that the classifier sees.
pub struct Patch {
    colours: Vec<[f32; 3]>,
    pub greys: Vec<f32>,
}

impl Patch {
    /// Around a point of the mesh, enlarged by `zoom`.
    pub fn cut(pixels: &Pixels, mesh: &Mesh, middle: Point, zoom: f32) -> Self {
        let step = SPAN / zoom / SIDE as f32;
        let reach = step * mesh.pitch();
        let offset = |index: usize| (index as f32 + 0.5 - SIDE as f32 / 2.0) * step;
        let place = |index| mesh.at(middle + Point(offset(index % SIDE), offset(index / SIDE)));
        let colours: Vec<_> = (0..SIDE * SIDE).map(|i| pixels.around(place(i), reach)).collect();
        // Blue on red may differ in little but hue. Then one channel shows more than brightness.
        let contrast = |greys: &[f32]| paper_and_ink(greys).1.abs();
        let mut greys: Vec<f32> = colours.iter().copied().map(brightness).collect();
        let mut best = (2.0 * contrast(&greys)).max(50.0);
        for channel in [0, 2] {
            let values: Vec<f32> = colours.iter().map(|colour| colour[channel]).collect();
            if best < 200.0 && contrast(&values) > best {
                (best, greys) = (contrast(&values), values);
            }
        }
        Self { colours, greys }
    }

    /// How far the middle departs from the paper.
    pub fn contrast(&self) -> f32 {
        paper_and_ink(&self.greys).1.abs()
    }

    /// Whether it holds several marks of about this length, as no digit of a 9×9 does.
    pub fn is_crowded(&self, length: f32) -> bool {
        let (paper, ink) = paper_and_ink(&self.greys);
        let all = blots::all(|index| (self.greys[index] - paper) / ink);
        let is_mark = |blot: &&Blot| (0.5 * length..1.3 * length).contains(&blot.length);
        all.iter().filter(is_mark).count() > 1
    }

    /// It means something only if the patch holds a digit.
    pub fn style(&self) -> Style {
        let (paper, ink) = paper_and_ink(&self.greys);
        let cover = |index: usize| (self.greys[index] - paper) / ink.abs().max(1.0).copysign(ink);
        let middle = || (5..SIDE - 5).flat_map(|y| (7..SIDE - 7).map(move |x| y * SIDE + x));
        let most = middle().map(cover).fold(1.0, f32::max);
        let mean_colour = |is_wanted: &dyn Fn(f32) -> bool| {
            let chosen: Vec<usize> = middle().filter(|&index| is_wanted(cover(index))).collect();
            let sum = |c: usize| chosen.iter().map(|&index| self.colours[index][c]).sum::<f32>();
            [0, 1, 2].map(|channel| sum(channel) / chosen.len().max(1) as f32)
        };
        let slope = |i: usize| Point(cover(i + 1) - cover(i), cover(i + SIDE) - cover(i)).length();
        let area: f32 = middle().map(|index| cover(index).max(0.0)).sum();
        Style {
            paper: mean_colour(&|cover| cover.abs() < 0.1),
            ink: mean_colour(&|cover| cover > 0.8 * most),
            stroke: 2.0 * area / middle().map(slope).sum::<f32>().max(1.0),
            blot: blots::central(cover),
        }
    }
}
