//! The constraint matrix as a picture: a mark for each entry that is not 0.

use super::{
    labels,
    layout::{Entry, Layout},
};
use crate::{
    app::{
        picture::{ACCENT, GOOD, Ink, Scene, WARNING, WHITE},
        views::Shown,
        words,
    },
    model::{Standing, Standings},
};

/// No mark is smaller than this, in pixels.
const LEAST: f32 = 1.5;
/// The room for the prices, to the right of the layout's picture.
pub const PRICES: f32 = 56.0;

pub fn matrix(shown: &Shown, standings: &Standings, layout: Layout) -> Scene {
    let mut scene = Scene::new(layout.picture);
    let (shape, listing, model) = (shown.shape(), layout.listing, shown.model());
    let [width, height] = layout.entry().map(|side| side.max(LEAST));
    let inset = if width.min(height) > 6.0 { 1.0 } else { 0.0 };
    let has_room = width >= 12.0 && height >= 11.0;
    let (origin, entry) = (layout.spot([0, 0]), layout.entry());
    // The batch of each column's kept marks: one for the helpers, then one for each digit.
    let mut columns = vec![None; model.variables()];
    for column in layout.in_sight(0) {
        let variable = listing.variables[column];
        let digit = (variable < shape.variables()).then(|| shape.cell_and_digit(variable).1);
        let batch = 2 + usize::from(digit.unwrap_or(0));
        columns[variable] = digit.is_none_or(|digit| shown.is_on(digit)).then_some((column, batch));
    }

    // Before those come one batch for what the clues removed, and one for presolve.
    let (mut batches, mut figures) = (vec![Vec::new(); 3 + shape.size()], Vec::new());
    let mut taken = vec![usize::MAX; (layout.picture[0] as usize + 1) * 2];
    for place in layout.in_sight(1) {
        let row = listing.rules[place];
        for &(variable, coefficient) in &model.rows()[row].terms {
            let Some((column, kept)) = columns[variable] else { continue };
            let batch = match [standings.variables[variable], standings.rules[row]] {
                [Standing::Kept, Standing::Kept] => kept,
                pair => usize::from(!pair.contains(&Standing::Clues)),
            };
            let [x, y] =
                [origin[0] + column as f32 * entry[0], origin[1] + place as f32 * entry[1]];
            // A large matrix has many entries to a pixel. One removed and one kept are enough.
            let pixel = taken.get_mut(x as usize * 2 + usize::from(batch >= 2));
            if pixel.is_some_and(|pixel| std::mem::replace(pixel, y as usize) != y as usize) {
                let mark = layout.clipped([x, y, width - inset, height - inset]);
                batches[batch].extend(mark);
                figures.extend(mark.filter(|_| has_room && batch >= 2).map(|it| (it, coefficient)));
            }
        }
    }
    labels::name_rows(&mut scene, &model, layout);
    labels::name_columns(&mut scene, shown, layout);
    let colours = shape.digits().map(|digit| Ink::of(shown.colour(digit), 1.0));
    let inks = [Ink::text(0.13), Ink::text(0.5), Ink::of(ACCENT.darker(0.35), 1.0)];
    inks.into_iter().chain(colours).zip(batches).for_each(|(ink, marks)| scene.rects(ink, marks));
    for ([left, top, across, down], figure) in
        figures.into_iter().filter(|it| it.0[2].min(it.0[3]) > 8.0)
    {
        let middle = [left + across / 2.0, top + down / 2.0];
        scene.text(Ink::of(WHITE, 1.0), middle, 11.0, words::number(figure.into()));
    }
    if let Some(prices) = &shown.prices {
        draw_prices(&mut scene, prices, layout);
    }
    scene
}

/// A bar beside each row: to the right for a price above 0, and to the left for one below.
fn draw_prices(scene: &mut Scene, prices: &[f64], layout: Layout) {
    let ([left, bottom], height) = (layout.picture, layout.entry()[1]);
    let (zero, greatest) = (left + PRICES / 2.0, prices.iter().fold(1e-9, |a, b| b.abs().max(a)));
    scene.size[0] += PRICES;
    scene.text(Ink::text(0.8), [zero, 16.0], 10.0, "− price +");
    scene.lines(Ink::text(0.3), 1.0, vec![[[zero, layout.margin[1]], [zero, bottom]]]);
    let mut bars = [Vec::new(), Vec::new()];
    for place in layout.in_sight(1) {
        let price = prices.get(layout.listing.rules[place]).copied().unwrap_or(0.0);
        let length = (price / greatest) as f32 * (PRICES / 2.0 - 3.0);
        let bar =
            [zero + length.min(0.0), layout.spot([0, place])[1], length.abs(), height.max(1.0)];
        bars[usize::from(price > 0.0)].extend(layout.clipped(bar));
    }
    for (colour, bars) in [WARNING, GOOD].into_iter().zip(bars) {
        scene.rects(Ink::of(colour, 0.9), bars);
    }
}

/// A variable's column and its rows, with the entry's own row the strongest.
pub fn highlight(shown: &Shown, layout: Layout, marked: Option<Entry>, size: [f32; 2]) -> Scene {
    let (mut scene, model) = (Scene::new(size), shown.model());
    let Some(Entry { variable, row }) = marked else { return scene };
    let [width, height] = layout.entry().map(|side| side.max(2.0));
    for &other in variable.map_or(&[row][..], |variable| model.rows_of(variable)) {
        let Ok(place) = layout.listing.rules.binary_search(&other) else { continue };
        let strip = layout.clipped([0.0, layout.spot([0, place])[1], size[0], height]);
        let ink = Ink::of(ACCENT, if other == row { 0.45 } else { 0.18 });
        scene.rects(ink, strip.into_iter().collect());
    }
    if let Some(Ok(column)) = variable.map(|it| layout.listing.variables.binary_search(&it)) {
        let strip = layout.clipped([layout.spot([column, 0])[0], 0.0, width, size[1]]);
        scene.rects(Ink::of(ACCENT, 0.18), strip.into_iter().collect());
    }
    scene
}
