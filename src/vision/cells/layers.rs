//! The plan of the classifier, which the reader and the program in `training/` share.

use std::ops::Range;

/// The side of the square of pixels that the classifier sees.
pub const SIDE: usize = 32;
/// That square is this many cells wide, so it takes in the lines around its cell.
pub const SPAN: f32 = 1.1;

/// What the classifier can see in a cell. Its first outputs are these, in this order.
pub const GLYPHS: [&str; 25] = [
    "", "1", "2", "3", "4", "5", "6", "7", "8", "9", "0", "A", "B", "C", "D", "E", "F", "G", "10",
    "11", "12", "13", "14", "15", "16",
];
/// The output for what is no upright cell: a digit on its side, a piece of two cells, or text.
pub const OTHER: usize = GLYPHS.len();
/// The log-odds that a digit is handwritten.
pub const HANDWRITTEN: usize = OTHER + 1;
/// The log-odds that a cage or a variant's line runs through the cell.
pub const DECORATED: usize = OTHER + 2;

/// A convolution over a square, whose values are stored by row, then column, then channel.
#[derive(Clone, Copy)]
pub struct Layer {
    pub side: usize,
    pub inputs: usize,
    pub kernel: usize,
    pub stride: usize,
    pub padding: usize,
    /// A multiple of 16.
    pub outputs: usize,
}

/// Each but the last is followed by max(0, x).
pub const LAYERS: [Layer; 6] = [
    Layer { side: SIDE, inputs: 1, kernel: 5, stride: 2, padding: 2, outputs: 16 },
    Layer { side: 16, inputs: 16, kernel: 3, stride: 2, padding: 1, outputs: 32 },
    Layer { side: 8, inputs: 32, kernel: 3, stride: 1, padding: 1, outputs: 32 },
    Layer { side: 8, inputs: 32, kernel: 3, stride: 2, padding: 1, outputs: 48 },
    Layer { side: 4, inputs: 48, kernel: 4, stride: 1, padding: 0, outputs: 64 },
    Layer { side: 1, inputs: 64, kernel: 1, stride: 1, padding: 0, outputs: 32 },
];

impl Layer {
    fn output_side(self) -> usize {
        (self.side + 2 * self.padding - self.kernel) / self.stride + 1
    }

    /// The number of places where the kernel is applied.
    pub fn places(self) -> usize {
        self.output_side().pow(2)
    }

    /// The number of values under the kernel.
    pub fn window(self) -> usize {
        self.kernel.pow(2) * self.inputs
    }

    /// Names each run of input values under the kernel, with the index where it starts when the
    /// windows of all places are laid end to end. The padding is left out.
    pub fn each_run(self, mut visit: impl FnMut(Range<usize>, usize)) {
        let (side, inside) = (self.output_side(), self.padding..self.side + self.padding);
        for place in 0..self.places() {
            let (top, left) = (place / side * self.stride, place % side * self.stride);
            let (first, last) = (left.max(inside.start), (left + self.kernel).min(inside.end));
            for y in top.max(inside.start)..(top + self.kernel).min(inside.end) {
                let from = ((y - self.padding) * self.side + first - self.padding) * self.inputs;
                let within = ((y - top) * self.kernel + first - left) * self.inputs;
                visit(from..from + (last - first) * self.inputs, place * self.window() + within);
            }
        }
    }
}

/// The brightness of a cell's paper, and how far its ink departs from that, with its sign.
pub fn paper_and_ink(pixels: &[f32]) -> (f32, f32) {
    let middle = |margin: usize| -> Vec<f32> {
        let rows = pixels.chunks(SIDE).take(SIDE - margin).skip(margin);
        rows.flat_map(|row| &row[margin..SIDE - margin]).copied().collect()
    };
    let rank = |values: &mut [f32], percent: usize| {
        *values.select_nth_unstable_by(values.len() * percent / 100, f32::total_cmp).1
    };
    let (paper, mut centre) = (rank(&mut middle(6), 50), middle(9));
    let (dark, light) = (rank(&mut centre, 3) - paper, rank(&mut centre, 97) - paper);
    (paper, if light > -dark { light } else { dark })
}

/// Makes paper 0 and ink 1, in any theme. Ink that is faint beside the `usual` contrast of the
/// grid's digits stays faint, for it may be print from the back of the page.
pub fn normalise(pixels: &mut [f32], usual: f32) {
    let (paper, ink) = paper_and_ink(pixels);
    let scale = ink.abs().max(0.45 * usual).copysign(ink).recip();
    for pixel in pixels {
        *pixel = ((*pixel - paper) * scale).clamp(-1.5, 1.5);
    }
}
