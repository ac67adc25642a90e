//! The few shapes that all rules are drawn with.

use super::Spot;
use std::f32::consts::TAU;

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    /// The place of its rule among the puzzle's. A border between regions has none.
    pub rule: Option<usize>,
    pub(super) depth: Depth,
    pub tone: Tone,
    pub figure: Figure,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Figure {
    /// It has round ends. A loop ends where it starts.
    Line {
        points: Vec<Spot>,
        width: f32,
        is_dashed: bool,
    },
    /// Left, top, width and height.
    Block([f32; 4]),
    Disc {
        centre: Spot,
        radius: f32,
    },
    Label {
        centre: Spot,
        size: f32,
        text: String,
    },
}

/// All are opaque. Those of a lower layer are pale enough to read a digit on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Ink,
    Paper,
    /// Black and white stay so on a dark page, because the dots are named after them.
    Black,
    White,
    Wash,
    Grey,
    Slate,
    Blue,
    Green,
    Purple,
}

/// Where a mark lies, as seen from the cell lines and the digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Under,
    Over,
}

/// From back to front.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Depth {
    Ground,
    WideLine,
    ThinLine,
    Ring,
    Outline,
    Sign,
}

impl Mark {
    pub fn layer(&self) -> Layer {
        if self.depth < Depth::Outline { Layer::Under } else { Layer::Over }
    }
}

impl Figure {
    pub(super) fn line(points: impl Into<Vec<Spot>>, width: f32) -> Self {
        Self::Line { points: points.into(), width, is_dashed: false }
    }

    pub(super) fn block([x, y]: Spot, [width, height]: [f32; 2]) -> Self {
        Self::Block([x - width / 2.0, y - height / 2.0, width, height])
    }

    /// The points of a line, or of the loop around a shape. A label has none.
    pub(super) fn contour(&self) -> Vec<Spot> {
        const CORNERS: u8 = 12;
        match *self {
            Self::Line { ref points, .. } => points.clone(),
            Self::Block([left, top, width, height]) => {
                let (right, bottom) = (left + width, top + height);
                vec![[left, top], [right, top], [right, bottom], [left, bottom], [left, top]]
            }
            Self::Disc { centre: [x, y], radius } => (0..=CORNERS)
                .map(|corner| (TAU * f32::from(corner) / f32::from(CORNERS)).sin_cos())
                .map(|(sine, cosine)| [x + radius * cosine, y + radius * sine])
                .collect(),
            Self::Label { .. } => Vec::new(),
        }
    }
}
