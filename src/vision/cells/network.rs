//! Runs the classifier.
//!
//! `weights.bin` is a version byte, and then for each output of each layer a scale and a bias as
//! little-endian `f32`, and its weights as `i8`.

use super::layers::{LAYERS, Layer};
use std::sync::LazyLock;
use wide::f32x4;

const FILE: &[u8] = include_bytes!("weights.bin");
const _: () = assert!(FILE[0] == 1 && FILE.len() <= 150_000);

/// Sixteen outputs of a layer, which are summed side by side.
struct Block {
    biases: [f32x4; 4],
    weights: Vec<[f32x4; 4]>,
}

static BLOCKS: LazyLock<Vec<Vec<Block>>> = LazyLock::new(|| {
    let mut rest = &FILE[1..];
    let mut read = |layer: &Layer| {
        let length = 8 + layer.window();
        let bytes;
        (bytes, rest) = rest.split_at(length * layer.outputs);
        bytes.chunks(16 * length).map(|block| Block::read(block, length)).collect()
    };
    LAYERS.iter().map(&mut read).collect()
});

impl Block {
    /// From sixteen records of this length.
    fn read(bytes: &[u8], length: usize) -> Self {
        let float = |at: usize| f32::from_le_bytes(std::array::from_fn(|byte| bytes[at + byte]));
        let across = |value: &dyn Fn(usize) -> f32| -> [f32x4; 4] {
            [0, 4, 8, 12].map(|first| [0, 1, 2, 3].map(|i| value((first + i) * length)).into())
        };
        let weight = |index| across(&|at| f32::from(bytes[at + index] as i8) * float(at));
        Self { biases: across(&|at| float(at + 4)), weights: (8..length).map(weight).collect() }
    }

    fn apply(&self, window: &[f32]) -> [f32x4; 4] {
        let [mut a, mut b, mut c, mut d] = self.biases;
        for (&value, weights) in window.iter().zip(&self.weights) {
            let value = f32x4::splat(value);
            a += value * weights[0];
            b += value * weights[1];
            c += value * weights[2];
            d += value * weights[3];
        }
        [a, b, c, d]
    }
}

/// The outputs of the last layer for a normalised square of pixels.
pub fn run(pixels: &[f32]) -> Vec<f32> {
    let mut values = pixels.to_vec();
    for (index, (layer, blocks)) in LAYERS.iter().zip(BLOCKS.iter()).enumerate() {
        let mut windows = vec![0.0; layer.places() * layer.window()];
        layer.each_run(|run, at| windows[at..at + run.len()].copy_from_slice(&values[run]));
        let floor = f32x4::splat(if index + 1 < LAYERS.len() { 0.0 } else { f32::MIN });
        values.clear();
        for window in windows.chunks(layer.window()) {
            for block in blocks {
                for sums in block.apply(window) {
                    values.extend_from_slice(&sums.max(floor).to_array());
                }
            }
        }
    }
    values
}
