//! SVG over a grid whose cells have side [`CELL`]. Styles come from classes in explain.css.

use crate::{
    drawing::{Drawing, Layer, borders, outline},
    proof::RowTable,
    puzzle::{self, Shape},
};
use yew::prelude::*;

pub const CELL: i32 = 60;

pub type Spot = [i32; 2];

/// Only numbers, class names and the symbols of digits go in, so nothing needs escaping.
pub struct GridSvg {
    shape: Shape,
    svg: String,
}

impl GridSvg {
    pub fn new(shape: Shape) -> Self {
        Self { shape, svg: String::new() }
    }

    pub fn centre(&self, cell: usize) -> Spot {
        let n = self.shape.size();
        [cell % n, cell / n].map(|index| index as i32 * CELL + CELL / 2)
    }

    /// The outline of the cells from `first` to `last`, drawn `inset` inside them.
    pub fn cells(&mut self, [first, last]: [usize; 2], inset: i32, attributes: &str) {
        let ([left, top], [right, bottom]) = (self.centre(first), self.centre(last));
        let reach = CELL / 2 - inset;
        let (width, height) = (right - left + 2 * reach, bottom - top + 2 * reach);
        let (x, y, corner) = (left - reach, top - reach, inset.min(8) * 3 / 2);
        self.svg += &format!(
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{corner}" {attributes}/>"#
        );
    }

    /// The outline of the cells that a rule is about.
    pub fn rule(&mut self, table: &RowTable, rule: usize, inset: i32, class: &str) {
        let (cells, n) = (table.cells_of(rule), self.shape.size());
        let (Some(&first), Some(&last)) = (cells.first(), cells.last()) else { return };
        let attributes = format!(r#"class="{class}" data-rule="{}""#, table.row(rule).name);
        let between = (first..=last).filter(|cell| (first % n..=last % n).contains(&(cell % n)));
        if between.eq(cells.iter().copied()) {
            return self.cells([first, last], inset, &attributes);
        }
        let corner =
            |spot: &[f32; 2]| spot.map(|at| (at * CELL as f32).round().to_string()).join(" ");
        let ring = |corners: &Vec<_>| {
            format!("M{}Z", Vec::from_iter(corners.iter().map(corner)).join("L"))
        };
        let rings: String =
            outline(self.shape, &cells, inset as f32 / CELL as f32).iter().map(ring).collect();
        self.svg += &format!(r#"<path d="{rings}" {attributes}/>"#);
    }

    pub fn circle(&mut self, [x, y]: Spot, radius: i32, attributes: &str) {
        self.svg += &format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {attributes}/>"#);
    }

    pub fn text(&mut self, [x, y]: Spot, size: i32, class: &str, text: &str) {
        let y = y + (size * 7 + 10) / 20;
        self.svg +=
            &format!(r#"<text x="{x}" y="{y}" font-size="{size}" class="{class}">{text}</text>"#);
    }

    pub fn path(&mut self, commands: &str, class: &str) {
        self.svg += &format!(r#"<path d="{commands}" class="{class}"/>"#);
    }

    /// The lines between cells, and the thicker ones between boxes or regions.
    pub fn lines(&mut self, rules: &puzzle::Rules) {
        let side = self.shape.size() as i32 * CELL;
        let thin =
            (0..side).step_by(CELL as usize).map(|at| format!("M0 {at}h{side}M{at} 0v{side}"));
        let thick = borders(self.shape, rules).into_iter().map(|ends| {
            let [[x, y], [to_x, to_y]] = ends.map(|end| end.map(|at| at as i32 * CELL));
            format!("M{x} {y}L{to_x} {to_y}")
        });
        self.path(&thin.collect::<String>(), "cell-lines");
        self.path(&thick.collect::<String>(), "box-lines");
    }

    pub fn drawing(&mut self, drawing: &Drawing, layer: Layer) {
        self.svg += &format!(r#"<g transform="scale({CELL})">{}</g>"#, drawing.svg(layer, &[]));
    }

    /// The room is that above and to the left, then that below and to the right. Screen readers
    /// skip the picture.
    pub fn finish(self, [before, after]: [i32; 2]) -> Html {
        let side = self.shape.size() as i32 * CELL + before + after;
        let frame = format!(r#"viewBox="-{before} -{before} {side} {side}" aria-hidden="true""#);
        Html::from_html_unchecked(format!("<svg {frame}>{}</svg>", self.svg).into())
    }
}
