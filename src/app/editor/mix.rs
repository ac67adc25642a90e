//! Where the LP's answer in a cell is not the digit on show: a bar, split by value.

use crate::app::{
    picture::{Ink, Scene},
    views::Shown,
    words,
};

/// The width of a figure, as a share of its size.
const FIGURE: f32 = 0.62;
/// No lettering is smaller than this.
const LEAST_LETTERING: f32 = 5.0;

/// The digits that the LP has in a cell, with their values, unless it agrees with the grid.
pub fn mix_of(shown: &Shown, cell: usize) -> impl Iterator<Item = (u8, f32)> {
    let written = match shown.clues.cells()[cell] {
        0 => shown.digits.as_ref().map(|digits| digits.cells()[cell]),
        clue => Some(clue),
    };
    let agrees = written.is_some() && shown.whole_digit(cell) == written;
    shown.mix(cell).filter(move |&(_, value)| !agrees && value > 0.0)
}

/// Such as "0.5 of 3, 0.5 of 7".
pub fn spoken(shown: &Shown, cell: usize) -> String {
    let share =
        |(digit, value)| format!("{} of {}", words::value(value), shown.symbols.show(digit));
    mix_of(shown, cell).map(share).collect::<Vec<_>>().join(", ")
}

/// The bars of all cells in a grid of `side` pixels, with their digits in the same order.
pub fn draw(shown: &Shown, side: f32) -> Scene {
    let (shape, n) = (shown.shape(), shown.shape().size());
    let unit = side / n as f32;
    let lettering = (unit * 0.24).min(15.0);
    let mut scene = Scene::new([side; 2]);
    let mut bars = vec![Vec::new(); n];
    for cell in 0..shape.cells() {
        let mix: Vec<_> = mix_of(shown, cell).collect();
        let (mut left, top) = (((cell % n) as f32 + 0.1) * unit, ((cell / n) as f32 + 0.84) * unit);
        let middle = left + 0.4 * unit;
        let total = mix.iter().map(|part| part.1).sum::<f32>().max(1.0);
        for &(digit, value) in &mix {
            let width = value / total * 0.8 * unit;
            bars[usize::from(digit) - 1].push([left, top, width, unit * 0.08]);
            left += width;
        }
        let label = label(shown, &mix, 0.9 * unit / lettering / FIGURE);
        let size = lettering.min(0.92 * unit / FIGURE / label.chars().count() as f32);
        if n <= 12 && !mix.is_empty() && size >= LEAST_LETTERING {
            scene.text(Ink::text(0.78), [middle, top - size * 0.56], size, label);
        }
    }
    for (digit, parts) in shape.digits().zip(bars) {
        scene.rects(Ink::of(shown.colour(digit), 1.0), parts);
    }
    scene
}

/// The digits of a mix, apart if there is room for that many figures.
fn label(shown: &Shown, mix: &[(u8, f32)], room: f32) -> String {
    let digits: Vec<_> = mix.iter().map(|&(digit, _)| shown.symbols.show(digit)).collect();
    let is_tight = digits.len() as f32 * 1.4 > room && digits.iter().all(|digit| digit.len() == 1);
    match mix {
        [(_, 1.0)] => format!("LP {}", digits[0]),
        _ => digits.join(if is_tight { "" } else { " " }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{model::Point, testing::grid};

    #[test]
    fn a_whole_digit_that_is_not_the_solutions_is_marked() {
        let x = Point::of_grid(&grid("1243............"));
        let mut shown = Shown::new(grid("1..............."), Default::default(), x, 0);
        shown.digits = Some(grid("1234341221434321"));
        let mixes = [0, 1, 2].map(|cell| spoken(&shown, cell));
        assert_eq!(mixes, ["", "", "1 of 4"]);
    }

    #[test]
    fn nine_digits_in_one_small_cell_are_all_named() {
        let mut x = vec![0.0; 729];
        x[..9].fill(1.0 / 9.0);
        let shown = Shown::new(grid(&".".repeat(81)), Default::default(), Point::new(&x), 0);
        assert!(draw(&shown, 300.0).to_file(1.0).contains(">123456789<"));
    }
}
