//! The glyphs of the fonts in `fonts.txt`, as small pictures.

use crate::layers::GLYPHS;
use ab_glyph::{Font as _, FontVec, ScaleFont, point};
use std::{error::Error, fs, path::Path};

/// The height of an 8, in a stamp's pixels.
pub const HEIGHT: f32 = 36.0;

/// The ink of a short text, from 0 to 1, with an empty margin.
pub struct Stamp {
    pub width: usize,
    pub height: usize,
    ink: Vec<f32>,
}

pub struct Font {
    /// One for each of [`GLYPHS`].
    pub glyphs: Vec<Stamp>,
    /// Letters that are no digits.
    pub letters: Vec<Stamp>,
}

#[derive(Default)]
pub struct Fonts {
    pub print: Vec<Font>,
    pub hand: Vec<Font>,
}

impl Fonts {
    pub fn load(folder: &Path) -> Result<Self, Box<dyn Error>> {
        let mut fonts = Self::default();
        for line in include_str!("../fonts.txt").lines().filter(|line| !line.starts_with('#')) {
            let [style, package, _, file] = line.splitn(4, ' ').collect::<Vec<_>>()[..] else {
                return Err(format!("fonts.txt needs four fields in {line:?}").into());
            };
            let bytes = fs::read(folder.join(file))
                .map_err(|cause| format!("cannot read {file}, from {package}: {cause}"))?;
            let font = FontVec::try_from_vec(bytes)?;
            let glyphs = GLYPHS.iter().map(|text| Stamp::of(&font, text)).collect();
            let letters = "HKMNPRUVWXYaehkmnrsuwx".chars();
            let letters = letters.map(|letter| Stamp::of(&font, &letter.to_string())).collect();
            let list = if style == "hand" { &mut fonts.hand } else { &mut fonts.print };
            list.push(Font { glyphs, letters });
        }
        Ok(fonts)
    }
}

impl Stamp {
    fn of(font: &FontVec, text: &str) -> Self {
        let eight = font.outline_glyph(font.glyph_id('8').with_scale(200.0));
        let scale = 200.0 * HEIGHT / eight.map_or(200.0, |eight| eight.px_bounds().height());
        let (mut pen, mut dots) = (0.0, Vec::new());
        for id in text.chars().map(|symbol| font.glyph_id(symbol)) {
            let glyph = id.with_scale_and_position(scale, point(pen, 0.0));
            if let Some(outline) = font.outline_glyph(glyph) {
                let corner = outline.px_bounds().min;
                let (left, top) = (corner.x as i32, corner.y as i32);
                outline.draw(|x, y, ink| dots.push(([left + x as i32, top + y as i32], ink)));
            }
            pen += 0.93 * font.as_scaled(scale).h_advance(id);
        }
        let along = |axis: usize| dots.iter().map(move |dot| dot.0[axis]);
        let least = [0, 1].map(|axis| along(axis).min().unwrap_or(0) - 1);
        let [width, height] =
            [0, 1].map(|axis| (along(axis).max().unwrap_or(0) + 2 - least[axis]) as usize);
        let mut ink = vec![0.0; width * height];
        for ([x, y], amount) in dots {
            ink[(y - least[1]) as usize * width + (x - least[0]) as usize] += amount;
        }
        Self { width, height, ink }
    }

    /// The ink at an offset from the centre.
    pub fn at(&self, x: f32, y: f32) -> f32 {
        let (x, y) = (x + self.width as f32 / 2.0, y + self.height as f32 / 2.0);
        let is_inside = x >= 0.0 && y >= 0.0 && x < self.width as f32 && y < self.height as f32;
        if is_inside { self.ink[y as usize * self.width + x as usize].min(1.0) } else { 0.0 }
    }
}
