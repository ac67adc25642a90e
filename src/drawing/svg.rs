//! A drawing as SVG elements.

use super::{Drawing, Figure, Layer, Mark, Tone};

/// Browsers lay out text badly at sizes below 1, so the elements are this much larger, in a group
/// that scales them back.
const UNIT: f32 = 100.0;

impl Tone {
    /// Its class, for a style sheet, and its colour on white paper.
    fn style(self) -> (&'static str, &'static str) {
        match self {
            Self::Ink => ("ink", "#1b1f2a"),
            Self::Paper => ("paper", "#ffffff"),
            Self::Black => ("black", "#000000"),
            Self::White => ("white", "#ffffff"),
            Self::Wash => ("wash", "#e3edfa"),
            Self::Grey => ("grey", "#d3d6dd"),
            Self::Slate => ("slate", "#9ba2b1"),
            Self::Blue => ("blue", "#8fb8ea"),
            Self::Green => ("green", "#9be0a4"),
            Self::Purple => ("purple", "#e6c4f5"),
        }
    }
}

impl Drawing {
    /// One layer as a group, in cell units. The marks of the `flagged` rules get that class.
    pub fn svg(&self, layer: Layer, flagged: &[usize]) -> String {
        let marks = self.marks.iter().filter(|mark| mark.layer() == layer);
        let is_flagged = |mark: &Mark| mark.rule.is_some_and(|rule| flagged.contains(&rule));
        let elements: String = marks.map(|mark| element(mark, is_flagged(mark))).collect();
        if elements.is_empty() {
            return elements;
        }
        format!(
            "<g class=\"rule-marks\" transform=\"scale({})\" text-anchor=\"middle\" \
             font-weight=\"600\" stroke-linecap=\"round\" stroke-linejoin=\"round\">{elements}</g>",
            UNIT.recip()
        )
    }
}

/// Labels hold only numbers and our own letters, so nothing needs escaping.
fn element(mark: &Mark, is_flagged: bool) -> String {
    let ((class, colour), flag) = (mark.tone.style(), if is_flagged { " flagged" } else { "" });
    let style = format!(r#"class="tone-{class}{flag}" color="{colour}""#);
    let filled = format!(r#"{style} fill="currentColor""#);
    let scaled = |length: f32| (length * UNIT * 10.0).round() / 10.0;
    match mark.figure {
        Figure::Line { ref points, width, is_dashed } => {
            let points = points.as_flattened().iter().map(|&at| scaled(at).to_string());
            let (points, width) = (points.collect::<Vec<_>>().join(" "), scaled(width));
            let dashes = if is_dashed { r#" stroke-dasharray="5 7.5""# } else { "" };
            format!(
                r#"<polyline {style} fill="none" stroke="currentColor" stroke-width="{width}"{dashes} points="{points}"/>"#
            )
        }
        Figure::Block(bounds) => {
            let [x, y, width, height] = bounds.map(scaled);
            format!(r#"<rect {filled} x="{x}" y="{y}" width="{width}" height="{height}"/>"#)
        }
        Figure::Disc { centre: [x, y], radius } => {
            let [x, y, radius] = [x, y, radius].map(scaled);
            format!(r#"<circle {filled} cx="{x}" cy="{y}" r="{radius}"/>"#)
        }
        Figure::Label { centre: [x, y], size, ref text } => {
            let [x, y, size] = [x, y + 0.36 * size, size].map(scaled);
            format!(r#"<text {filled} x="{x}" y="{y}" font-size="{size}">{text}</text>"#)
        }
    }
}
