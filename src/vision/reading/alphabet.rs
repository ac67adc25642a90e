//! Turns the probabilities of glyphs into those of a grid's digits.

use crate::{
    puzzle::Symbols,
    vision::{
        cells::{GLYPHS, Sight},
        quantile,
    },
};

/// The class of a blank, and of each digit.
fn classes(symbols: Symbols, size: usize) -> Vec<usize> {
    let class = |digit| GLYPHS.iter().position(|glyph| *glyph == symbols.show(digit));
    (0..=size as u8).filter_map(class).collect()
}

/// The alphabet that explains most cells, and each cell's probability of a blank and of each digit.
pub fn digits(sights: &[Sight], size: usize) -> (Symbols, Vec<Vec<f32>>) {
    let explained = |symbols: Symbols| -> f32 {
        let total = |class: usize| sights.iter().map(|sight| sight.glyphs[class]).sum::<f32>();
        classes(symbols, size).into_iter().map(total).sum()
    };
    let mut symbols = Symbols::Standard;
    for rival in [Symbols::FromZero, Symbols::Numbers] {
        if size > 9 && explained(rival) > explained(symbols) + 0.5 {
            symbols = rival;
        }
    }
    let classes = classes(symbols, size);
    let length = |sight: &Sight| sight.style.blot.map(|blot| blot.length);
    let usual = quantile(sights.iter().filter(|sight| sight.digit() > 0.9).filter_map(length), 0.5);
    let probabilities = |sight: &Sight| {
        let mut glyphs = sight.glyphs;
        // The classifier sees one cell, and cannot know that the grid's other digits are larger.
        if length(sight).is_some_and(|length| length < 0.66 * usual) && glyphs[0] > 0.03 {
            glyphs[0] += 0.9 * sight.digit();
            glyphs[1..].iter_mut().for_each(|p| *p *= 0.1);
        }
        let known: f32 = classes.iter().map(|&class| glyphs[class]).sum();
        // What looks like none of them might be any, and so might handwriting.
        let unknown =
            0.3 * (1.0 - known).max(1e-5) + if is_handwritten(sight) { 0.02 } else { 0.0 };
        let share = |&class: &usize| glyphs[class] + unknown / classes.len() as f32;
        classes.iter().map(|class| share(class) / (known + unknown)).collect()
    };
    (symbols, sights.iter().map(probabilities).collect())
}

pub fn is_handwritten(sight: &Sight) -> bool {
    sight.digit() > 0.5 && sight.handwritten > 0.5
}
