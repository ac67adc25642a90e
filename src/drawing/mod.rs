//! How rules look, as players know them. The page, its views, print and the SVG export all draw
//! from here.
//!
//! A cell has side 1, and the origin is the grid's top left corner.

mod legend;
mod mark;
mod outline;
mod pen;
mod spot;
mod svg;
#[cfg(test)]
mod tests;

pub use legend::{explanation, legend};
pub use mark::{Figure, Layer, Mark, Tone};
pub use outline::{borders, outline};
pub use spot::Spot;

use crate::puzzle::{Kind, Rules, Shape};
use mark::Depth;
use pen::Pen;

/// The room for a clue that stands outside the grid.
const OUTSIDE: f32 = 0.8;
const BORDER: f32 = 0.05;

/// The pictures of a puzzle's rules. Cell lines, boxes and digits are no part of it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    /// From back to front.
    pub marks: Vec<Mark>,
    /// See [`margin`].
    pub margin: f32,
}

/// How far the pictures of these rules may reach beyond each side of the grid.
pub fn margin(rules: &Rules) -> f32 {
    if rules.has(Kind::LittleKiller) || rules.has(Kind::Sandwich) { OUTSIDE } else { 0.0 }
}

impl Drawing {
    pub fn of(shape: Shape, rules: &Rules) -> Self {
        let mut marks = Vec::new();
        if rules.has(Kind::Region) {
            marks.extend(borders(shape, rules).into_iter().map(|ends| Mark {
                rule: None,
                depth: Depth::Outline,
                tone: Tone::Ink,
                figure: Figure::line(ends, BORDER),
            }));
        }
        for index in 0..rules.len() {
            Pen { shape, rules, index, marks: &mut marks }.draw();
        }
        marks.sort_by_key(|mark| mark.depth);
        Self { marks, margin: margin(rules) }
    }

    /// Every line and the edge of every shape, for a picture too small for more.
    pub fn strokes(&self) -> Vec<[Spot; 2]> {
        let drawn =
            self.marks.iter().filter(|mark| mark.rule.is_some() && mark.tone != Tone::Paper);
        let strokes = |mark: &Mark| {
            let points = mark.figure.contour();
            points.windows(2).map(|pair| [pair[0], pair[1]]).collect::<Vec<_>>()
        };
        drawn.flat_map(strokes).collect()
    }
}
