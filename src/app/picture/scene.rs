//! A picture as data. Shapes of one colour come in batches, which both back ends draw as one path.

use super::Rgb;

pub type Spot = [f32; 2];

/// A colour and its opacity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ink {
    /// `None` is the colour of the page's text, light or dark.
    pub(super) colour: Option<Rgb>,
    pub(super) opacity: f32,
}

impl Ink {
    pub const fn text(opacity: f32) -> Self {
        Self { colour: None, opacity }
    }

    pub const fn of(colour: Rgb, opacity: f32) -> Self {
        Self { colour: Some(colour), opacity }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Mark {
    /// Left, top, width and height.
    Rects(Vec<[f32; 4]>),
    Quads(Vec<[Spot; 4]>),
    /// The width is in pixels at any scale.
    Lines(f32, Vec<[Spot; 2]>),
    /// Centred on the spot, in this size.
    Text(Spot, f32, String),
    /// Lighter text that starts at the spot.
    Label(Spot, f32, String),
    /// Another scene, moved by this much.
    Part(Spot, Scene),
}

/// Marks from back to front.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub size: Spot,
    pub(super) marks: Vec<(Ink, Mark)>,
}

impl Scene {
    pub fn new(size: Spot) -> Self {
        Self { size, marks: Vec::new() }
    }

    pub fn rects(&mut self, ink: Ink, rects: Vec<[f32; 4]>) {
        self.marks.extend((!rects.is_empty()).then_some((ink, Mark::Rects(rects))));
    }

    /// Quads that overlap must turn the same way, or they cut holes in each other.
    pub fn quads(&mut self, ink: Ink, quads: Vec<[Spot; 4]>) {
        self.marks.extend((!quads.is_empty()).then_some((ink, Mark::Quads(quads))));
    }

    pub fn lines(&mut self, ink: Ink, width: f32, lines: Vec<[Spot; 2]>) {
        self.marks.extend((!lines.is_empty()).then_some((ink, Mark::Lines(width, lines))));
    }

    pub fn outline(&mut self, ink: Ink, width: f32, corners: [Spot; 4]) {
        self.outlines(ink, width, [corners]);
    }

    pub fn outlines(&mut self, ink: Ink, width: f32, quads: impl IntoIterator<Item = [Spot; 4]>) {
        let sides = |corners: [Spot; 4]| (0..4).map(move |i| [corners[i], corners[(i + 1) % 4]]);
        self.lines(ink, width, quads.into_iter().flat_map(sides).collect());
    }

    pub fn frame(&mut self, ink: Ink, width: f32, rect: [f32; 4]) {
        self.frames(ink, width, &[rect]);
    }

    pub fn frames(&mut self, ink: Ink, width: f32, rects: &[[f32; 4]]) {
        let corners = |&[left, top, across, down]: &[f32; 4]| {
            let (right, bottom) = (left + across, top + down);
            [[left, top], [right, top], [right, bottom], [left, bottom]]
        };
        self.outlines(ink, width, rects.iter().map(corners));
    }

    pub fn text(&mut self, ink: Ink, centre: Spot, size: f32, text: impl Into<String>) {
        self.marks.push((ink, Mark::Text(centre, size, text.into())));
    }

    pub fn label(&mut self, ink: Ink, start: Spot, size: f32, text: impl Into<String>) {
        self.marks.push((ink, Mark::Label(start, size, text.into())));
    }

    pub fn place(&mut self, corner: Spot, part: Scene) {
        self.marks.push((Ink::text(1.0), Mark::Part(corner, part)));
    }
}
