//! The classifier as it learns: backpropagation, with Adam's steps.

use crate::{
    dice::Dice,
    layers::{LAYERS, Layer},
};
use ndarray::{Array2, Axis, Zip};

/// Numbers to learn, with the running means of their gradient and of its square.
struct Parameters {
    values: Array2<f32>,
    mean: Array2<f32>,
    square: Array2<f32>,
}

impl Parameters {
    fn new(values: Array2<f32>) -> Self {
        Self { mean: Array2::zeros(values.dim()), square: Array2::zeros(values.dim()), values }
    }

    fn step(&mut self, gradient: &Array2<f32>, rate: f32) {
        let all = Zip::from(&mut self.values).and(&mut self.mean).and(&mut self.square);
        all.and(gradient).for_each(|value, mean, square, &gradient| {
            // The tiny terms keep an idle weight's means clear of slow, subnormal numbers.
            *mean += 0.1 * (gradient - *mean) + 1e-20;
            *square += 0.005 * (gradient * gradient - *square) + 1e-20;
            *value -= rate * (*mean / (square.sqrt() + 1e-7) + 0.03 * *value);
        });
    }
}

struct Stage {
    layer: Layer,
    weights: Parameters,
    biases: Parameters,
    /// The last batch's input, and the same with a row for each place of the kernel.
    input: Vec<f32>,
    windows: Array2<f32>,
}

pub struct Network(Vec<Stage>);

impl Network {
    pub fn new(batch: usize, dice: &mut Dice) -> Self {
        let stage = |layer: Layer| {
            let reach = (4.5 / layer.window() as f32).sqrt();
            let shape = (layer.window(), layer.outputs);
            let weights = Array2::from_shape_simple_fn(shape, || dice.between(-reach, reach));
            Stage {
                layer,
                weights: Parameters::new(weights),
                biases: Parameters::new(Array2::zeros((1, layer.outputs))),
                input: Vec::new(),
                windows: Array2::zeros((batch * layer.places(), layer.window())),
            }
        };
        Self(LAYERS.map(stage).into())
    }

    /// The outputs for a batch of squares laid end to end.
    pub fn forward(&mut self, mut values: Vec<f32>) -> Vec<f32> {
        for (index, stage) in self.0.iter_mut().enumerate() {
            let layer = stage.layer;
            let windows = stage.windows.as_slice_mut().expect("it is stored by rows");
            let windows = windows.chunks_mut(layer.places() * layer.window());
            for (input, windows) in values.chunks(layer.side.pow(2) * layer.inputs).zip(windows) {
                layer.each_run(|run, at| windows[at..at + run.len()].copy_from_slice(&input[run]));
            }
            let mut output = stage.windows.dot(&stage.weights.values) + &stage.biases.values;
            if index + 1 < LAYERS.len() {
                output.mapv_inplace(|value| value.max(0.0));
            }
            stage.input = std::mem::replace(&mut values, output.into_raw_vec_and_offset().0);
        }
        values
    }

    /// Takes one step, given the loss's gradient at the outputs of the last batch.
    pub fn backward(&mut self, mut gradient: Vec<f32>, rate: f32) {
        for (index, stage) in self.0.iter_mut().enumerate().rev() {
            let layer = stage.layer;
            let at_output =
                Array2::from_shape_vec((stage.windows.nrows(), layer.outputs), gradient)
                    .expect("there is a gradient for each output");
            gradient = vec![0.0; stage.input.len()];
            if index > 0 {
                let at_windows = at_output.dot(&stage.weights.values.t());
                let at_windows = at_windows.as_slice().expect("it is stored by rows");
                let inputs = gradient.chunks_mut(layer.side.pow(2) * layer.inputs);
                for (input, windows) in
                    inputs.zip(at_windows.chunks(layer.places() * layer.window()))
                {
                    layer.each_run(|run, at| {
                        input[run]
                            .iter_mut()
                            .zip(&windows[at..])
                            .for_each(|(sum, part)| *sum += part);
                    });
                }
                for (gradient, &input) in gradient.iter_mut().zip(&stage.input) {
                    *gradient = if input > 0.0 { *gradient } else { 0.0 };
                }
            }
            stage.weights.step(&stage.windows.t().dot(&at_output), rate);
            stage.biases.step(&at_output.sum_axis(Axis(0)).insert_axis(Axis(0)), rate);
        }
    }

    /// The contents of `weights.bin`, as `src/vision/cells/network.rs` describes them.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = vec![1];
        for Stage { weights, biases, .. } in &self.0 {
            for (weights, bias) in weights.values.columns().into_iter().zip(&biases.values) {
                // Seven bits lose nothing that shows, and compress better than eight.
                let scale = weights.fold(1e-9f32, |most, weight| most.max(weight.abs())) / 63.0;
                bytes.extend([scale, *bias].into_iter().flat_map(f32::to_le_bytes));
                bytes.extend(weights.iter().map(|weight| (weight / scale).round() as i8 as u8));
            }
        }
        bytes
    }
}
