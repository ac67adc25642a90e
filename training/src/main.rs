//! Trains the picture reader's classifier on cells that it draws itself. See `docs/pictures.md`.

mod canvas;
mod dice;
mod example;
mod fonts;
#[path = "../../src/vision/cells/layers.rs"]
mod layers;
mod network;
mod pen;
mod scenery;

use dice::Dice;
use example::Example;
use layers::{DECORATED, HANDWRITTEN, OTHER};
use std::{env, error::Error, fs};

const SEED: u64 = 729;
const BATCH: usize = 32;
const STEPS: usize = 40_000;
const PEAK_RATE: f32 = 0.002;
/// The share of belief that is spread over all classes, so that none is ever ruled out.
const SMOOTHING: f32 = 0.001;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let (folder, file, steps) = match &arguments[..] {
        [folder, file] => (folder, file, STEPS),
        [folder, file, steps] => (folder, file, steps.parse()?),
        _ => return Err("usage: train FONT_FOLDER WEIGHTS_FILE [STEPS]".into()),
    };
    let fonts = fonts::Fonts::load(folder.as_ref())?;
    let mut dice = Dice(fastrand::Rng::with_seed(SEED));
    let mut network = network::Network::new(BATCH, &mut dice);
    let mut misses = 0;
    for step in 1..=steps {
        let batch: Vec<_> = (0..BATCH).map(|_| example::draw(&fonts, &mut dice)).collect();
        let pixels = batch.iter().flat_map(|example| &example.pixels).copied().collect();
        let mut outputs = network.forward(pixels);
        let width = outputs.len() / BATCH;
        for (outputs, example) in outputs.chunks_mut(width).zip(&batch) {
            misses += usize::from(outputs[..=OTHER].iter().any(|&x| x > outputs[example.class]));
            to_gradient(outputs, example);
        }
        let rate = PEAK_RATE * (step as f32 / 400.0).min(1.0 - step as f32 / steps as f32);
        network.backward(outputs, rate);
        if step % 1000 == 0 {
            let percent = misses as f32 / (10 * BATCH) as f32;
            eprintln!("step {step} of {steps}: {percent:.2}% of new cells misread");
            misses = 0;
        }
    }
    Ok(fs::write(file, network.to_bytes())?)
}

/// Replaces the outputs by the gradient of their cross-entropy.
fn to_gradient(outputs: &mut [f32], example: &Example) {
    let slope = |log_odds: f32, truth: bool| (1.0 + (-log_odds).exp()).recip() - f32::from(truth);
    let handwritten = example.is_handwritten.map_or(0.0, |is| slope(outputs[HANDWRITTEN], is));
    let decorated = slope(outputs[DECORATED], example.is_decorated);
    outputs[OTHER + 1..].fill(0.0);
    (outputs[HANDWRITTEN], outputs[DECORATED]) = (0.5 * handwritten, 0.5 * decorated);

    let classes = &mut outputs[..=OTHER];
    let most = classes.iter().copied().fold(f32::MIN, f32::max);
    let total: f32 = classes.iter().map(|output| (output - most).exp()).sum();
    for (class, output) in classes.iter_mut().enumerate() {
        let truth = f32::from(class == example.class) * (1.0 - SMOOTHING);
        *output = (*output - most).exp() / total - truth - SMOOTHING / (OTHER + 1) as f32;
    }
}
