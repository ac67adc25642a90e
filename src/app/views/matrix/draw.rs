//! The constraint matrix as a picture: a mark for each 1.

use super::{labels, layout::Layout};
use crate::{
    app::{
        picture::{ACCENT, Ink, Scene, WHITE},
        views::Shown,
    },
    model::{Rules, Standing, Standings},
};

/// No mark is smaller than this, in pixels.
const LEAST: f32 = 1.5;

pub fn matrix(shown: &Shown, standings: &Standings, layout: Layout) -> Scene {
    let mut scene = Scene::new(layout.picture);
    let (shape, listing) = (shown.shape(), layout.listing);
    let (first, last) = (layout.places(layout.margin), layout.places(layout.picture));
    let [width, height] = layout.entry().map(|side| side.max(LEAST));
    let inset = if width.min(height) > 6.0 { 1.0 } else { 0.0 };
    let (origin, entry) = (layout.spot([0, 0]), layout.entry());
    let mut columns = vec![None; shape.variables()];
    for (column, &variable) in listing.variables.iter().enumerate().take(last[0] + 1).skip(first[0])
    {
        columns[variable] = shown.is_on(shape.cell_and_digit(variable).1).then_some(column);
    }

    // One batch for what the clues removed, one for presolve, then one for each digit.
    let mut batches = vec![Vec::new(); 2 + shape.size()];
    let mut taken = vec![usize::MAX; (layout.picture[0] as usize + 1) * 2];
    for (row, &rule) in listing.rules.iter().enumerate().take(last[1] + 1).skip(first[1]) {
        for variable in Rules::of(shape).members(rule).iter().map(|&member| usize::from(member)) {
            let Some(column) = columns[variable] else { continue };
            let batch = match [standings.variables[variable], standings.rules[rule]] {
                [Standing::Kept, Standing::Kept] => 2 + variable % shape.size(),
                pair => usize::from(!pair.contains(&Standing::Clues)),
            };
            let [x, y] = [origin[0] + column as f32 * entry[0], origin[1] + row as f32 * entry[1]];
            // A large matrix has many entries to a pixel. One removed and one kept are enough.
            let pixel = taken.get_mut(x as usize * 2 + usize::from(batch >= 2));
            if pixel.is_some_and(|pixel| std::mem::replace(pixel, y as usize) != y as usize) {
                batches[batch].extend(layout.clipped([x, y, width - inset, height - inset]));
            }
        }
    }
    labels::name_rows(&mut scene, shown, layout);
    labels::name_columns(&mut scene, shown, layout);
    let colours = shape.digits().map(|digit| Ink::of(shown.colour(digit), 1.0));
    let inks = [Ink::text(0.13), Ink::text(0.5)].into_iter().chain(colours);
    for (index, (ink, marks)) in inks.zip(batches).enumerate() {
        let labelled =
            if width >= 12.0 && height >= 11.0 && index >= 2 { marks.clone() } else { Vec::new() };
        scene.rects(ink, marks);
        for [left, top, across, down] in labelled.into_iter().filter(|mark| mark[2] > 8.0) {
            scene.text(Ink::of(WHITE, 1.0), [left + across / 2.0, top + down / 2.0], 11.0, "1");
        }
    }
    scene
}

/// A variable's column and its four rows, with `rule` the strongest.
pub fn highlight(shown: &Shown, layout: Layout, marked: Option<(usize, usize)>) -> Scene {
    let mut scene = Scene::new(layout.picture);
    let Some((variable, rule)) = marked else { return scene };
    let [width, height] = layout.entry().map(|side| side.max(2.0));
    for other in Rules::of(shown.shape()).rules_of(variable) {
        let Ok(row) = layout.listing.rules.binary_search(&other) else { continue };
        let strip = layout.clipped([0.0, layout.spot([0, row])[1], layout.picture[0], height]);
        let ink = Ink::of(ACCENT, if other == rule { 0.45 } else { 0.18 });
        scene.rects(ink, strip.into_iter().collect());
    }
    if let Ok(column) = layout.listing.variables.binary_search(&variable) {
        let strip = layout.clipped([layout.spot([column, 0])[0], 0.0, width, layout.picture[1]]);
        scene.rects(Ink::of(ACCENT, 0.18), strip.into_iter().collect());
    }
    scene
}
