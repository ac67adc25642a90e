//! The names around the matrix: as many as there is room for.

use super::layout::{Layout, NAME, lanes};
use crate::{
    app::{
        picture::{Ink, Scene},
        views::{Shown, families::Family},
    },
    model::Model,
};

const INK: Ink = Ink::text(0.8);

/// The stretches of a list in which `key` stays the same, each with its ends along an axis.
fn stretches<K: PartialEq>(
    layout: Layout,
    axis: usize,
    key: impl Fn(usize) -> K,
) -> Vec<(K, [f32; 2])> {
    let list = [&layout.listing.variables, &layout.listing.rules][axis];
    let edge = |place: usize| {
        layout.spot([place; 2])[axis].min(layout.picture[axis]).max(layout.margin[axis])
    };
    let mut place = layout.in_sight(axis).start;
    let stretch = |same: &[usize]| {
        place += same.len();
        (key(same[0]), [edge(place - same.len()), edge(place)])
    };
    list[layout.in_sight(axis)].chunk_by(|&a, &b| key(a) == key(b)).map(stretch).collect()
}

/// A stripe for each family of rules. Each rule is named if all fit, and else each family.
pub fn name_rows(scene: &mut Scene, model: &Model, layout: Layout) {
    let (gutter, height) = (layout.margin[0], layout.entry()[1]);
    let lanes = lanes(height).filter(|&lanes| lanes as f32 * NAME[0] <= gutter);
    let fitting = |name: &str, room: f32| room / name.chars().count() as f32 * 1.7;
    let families = stretches(layout, 1, |row| Family::of(model, row));
    for (index, (family, [top, bottom])) in families.into_iter().enumerate() {
        let stripe = Ink::text(if index % 2 == 0 { 0.055 } else { 0.02 });
        scene.rects(stripe, vec![[0.0, top, layout.picture[0], bottom - top]]);
        if bottom - top > 10.0 && lanes.is_none() {
            let (name, middle) = (family.name(), [gutter / 2.0, (top + bottom) / 2.0]);
            scene.text(INK, middle, fitting(&name, gutter).min(11.0), name);
        }
    }
    let Some(lanes) = lanes else { return };
    for place in layout.in_sight(1) {
        let (room, name) = (gutter / lanes as f32, &model.rows()[layout.listing.rules[place]].name);
        let middle =
            [((place % lanes) as f32 + 0.5) * room, layout.spot([0, place])[1] + height / 2.0];
        if middle[1] >= layout.margin[1] {
            scene.text(INK, middle, fitting(name, room).min(lanes as f32 * height).min(11.0), name);
        }
    }
}

/// Each cell's columns are named if they fit, and else each row of the grid. Digits stand below.
pub fn name_columns(scene: &mut Scene, shown: &Shown, layout: Layout) {
    let (n, width) = (shown.shape().size(), layout.entry()[0]);
    let cells = stretches(layout, 0, |variable| (variable / n).min(n * n));
    let by_cell = layout.viewport.window[0] / cells.len() as f32 >= 14.0;
    let groups =
        if by_cell { cells } else { stretches(layout, 0, |variable| (variable / n / n).min(n)) };
    let mut ticks = Vec::new();
    for (group, [left, right]) in groups {
        let name = match by_cell {
            _ if group == if by_cell { n * n } else { n } => "helpers".into(),
            true => format!("r{}c{}", group / n + 1, group % n + 1),
            false => format!("r{}", group + 1),
        };
        let size = ((right - left) / name.len() as f32 * 1.7).min(10.0);
        ticks.push([[left, 2.0], [left, layout.picture[1]]]);
        if size >= 6.0 {
            scene.text(
                INK,
                [(left + right) / 2.0, if width < 6.0 { 16.0 } else { 6.0 }],
                size,
                name,
            );
        }
    }
    scene.lines(Ink::text(0.08), 1.0, ticks);
    for column in layout.in_sight(0).filter(|_| width >= 6.0) {
        let (cell, digit) = shown.shape().cell_and_digit(layout.listing.variables[column]);
        let across = layout.spot([column, 0])[0] + width / 2.0;
        if across >= layout.margin[0] && cell < n * n {
            scene.text(INK, [across, 18.0], (width * 1.1).min(10.0), shown.symbols.show(digit));
        }
    }
}
