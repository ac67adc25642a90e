//! Tells the player's digits from the clues by how they are printed.

use crate::vision::{cells::Style, pixels::brightness, quantile};

fn contrast(style: &Style) -> f32 {
    brightness(style.paper) - brightness(style.ink)
}

fn saturation(colour: [f32; 3]) -> f32 {
    colour.into_iter().fold(0.0, f32::max) - colour.into_iter().fold(255.0, f32::min)
}

/// A measure that is lower for clues, and the least gap in it that is no accident.
type Feature = (fn(&Style) -> f32, f32);

/// Clues are greyer, stronger, bolder, or on a shaded ground.
const FEATURES: [Feature; 4] = [
    (|style| saturation(style.ink), 22.0),
    (|style| brightness(style.ink) * contrast(style).signum(), 30.0),
    (|style| -style.stroke.max(0.1).ln(), 0.1),
    (|style| brightness(style.paper) * contrast(style).signum(), 10.0),
];

/// Sets of cells that may be the player's, the likeliest first. At least `clues` digits are left.
pub fn guesses(digits: &[(usize, Style)], clues: usize) -> Vec<Vec<usize>> {
    // A highlight changes how a digit looks, whoever wrote it.
    let usual = [0, 1, 2].map(|c| quantile(digits.iter().map(|(_, style)| style.paper[c]), 0.5));
    let (plain, selected): (Vec<_>, Vec<_>) = digits
        .iter()
        .partition(|(_, style)| (0..3).all(|c| (style.paper[c] - usual[c]).abs() < 80.0));
    let selected: Vec<usize> = selected.iter().map(|&(cell, _)| cell).collect();
    let mut guesses = Vec::new();
    for (measure, gap) in FEATURES {
        let mut ranked: Vec<_> =
            plain.iter().map(|(cell, style)| (measure(style), *cell)).collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        let is_gap = |&at: &usize| {
            let spread = ranked[at * 3 / 4].0 - ranked[at / 4].0;
            ranked[at].0 - ranked[at - 1].0 > gap.max(1.5 * spread)
        };
        if let Some(at) = (clues.max(1)..ranked.len()).find(is_gap) {
            let entries: Vec<usize> = ranked[at..].iter().map(|&(_, cell)| cell).collect();
            let extras = selected.chunks(1).take(9).chain([&selected[..]]);
            guesses.push(entries.clone());
            guesses.extend(extras.map(|extra| [&entries, extra].concat()));
        }
    }
    guesses.dedup();
    guesses
}
