//! The colour of each digit. All are of middle lightness, so they serve light and dark pages alike.

use crate::puzzle::Shape;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgb([u8; 3]);

pub const WHITE: Rgb = Rgb([255; 3]);
const BLACK: Rgb = Rgb([0; 3]);
/// For the selection.
pub const ACCENT: Rgb = Rgb([0x5b, 0x78, 0xff]);
pub const GOOD: Rgb = Rgb([0x1f, 0xa3, 0x63]);
pub const WARNING: Rgb = Rgb([0xd9, 0x82, 0x0b]);
pub const BAD: Rgb = Rgb([0xe5, 0x48, 0x4d]);

const RAINBOW: &[Rgb] = &[
    Rgb([0xe5, 0x48, 0x4d]),
    Rgb([0xf0, 0x82, 0x1e]),
    Rgb([0xd9, 0xac, 0x00]),
    Rgb([0x62, 0xb0, 0x35]),
    Rgb([0x12, 0xa5, 0x94]),
    Rgb([0x1f, 0xa2, 0xe8]),
    Rgb([0x56, 0x6c, 0xf2]),
    Rgb([0xa0, 0x5a, 0xe3]),
    Rgb([0xe5, 0x52, 0xaa]),
];

impl Rgb {
    /// The digits spread over the rainbow. Where they crowd it, every second one is darker.
    pub fn of_digit(shape: Shape, digit: u8) -> Self {
        let last = RAINBOW.len() - 1;
        let place = f32::from(digit - 1) * last as f32 / (shape.size() - 1) as f32;
        let below = place as usize;
        let hue = RAINBOW[below].mix(RAINBOW[last.min(below + 1)], place.fract());
        let is_crowded = shape.size() > RAINBOW.len();
        if is_crowded && digit.is_multiple_of(2) { hue.darker(0.2) } else { hue }
    }

    pub fn darker(self, share: f32) -> Self {
        self.mix(BLACK, share)
    }

    fn mix(self, other: Self, share: f32) -> Self {
        let blend = |i: usize| f32::from(self.0[i]) * (1.0 - share) + f32::from(other.0[i]) * share;
        Self(std::array::from_fn(|i| blend(i).round() as u8))
    }
}

impl fmt::Display for Rgb {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}
