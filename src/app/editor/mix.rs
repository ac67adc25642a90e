//! The LP's mix of digits in a fractional cell, as a bar split by value.

use crate::{
    app::{
        picture::{Ink, Scene},
        views::Shown,
        words,
    },
    model::Point,
};

/// The digits of a cell that have a fractional value.
pub fn mix_of(shown: &Shown, cell: usize) -> impl Iterator<Item = (u8, f32)> {
    let values = shown.x.cell(shown.shape(), cell).iter().copied();
    shown.shape().digits().zip(values).filter(|&(_, value)| Point::is_fractional(value))
}

/// Such as "0.5 of 3, 0.5 of 7".
pub fn spoken(shown: &Shown, cell: usize) -> String {
    let share =
        |(digit, value)| format!("{} of {}", words::value(value), shown.symbols.show(digit));
    mix_of(shown, cell).map(share).collect::<Vec<_>>().join(", ")
}

/// The bars of all cells in a grid of `side` pixels, each part named where it is wide enough.
pub fn draw(shown: &Shown, side: f32) -> Scene {
    let (shape, n) = (shown.shape(), shown.shape().size());
    let unit = side / n as f32;
    let lettering = (unit * 0.22).min(15.0);
    let mut scene = Scene::new([side; 2]);
    let mut bars = vec![Vec::new(); n];
    for cell in 0..shape.cells() {
        let (mut left, top) = (((cell % n) as f32 + 0.1) * unit, ((cell / n) as f32 + 0.84) * unit);
        for (digit, value) in mix_of(shown, cell) {
            let width = value * 0.8 * unit;
            bars[usize::from(digit) - 1].push([left, top, width, unit * 0.08]);
            if n <= 9 && width >= lettering * 0.62 {
                let middle = [left + width / 2.0, top - lettering * 0.56];
                scene.text(Ink::text(0.72), middle, lettering, shown.symbols.show(digit));
            }
            left += width;
        }
    }
    for (digit, parts) in shape.digits().zip(bars) {
        scene.rects(Ink::of(shown.colour(digit), 1.0), parts);
    }
    scene
}
