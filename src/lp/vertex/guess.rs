//! A cheap guess at a point near a vertex, for the simplex method to start from.

use crate::model::Model;

const SQUARINGS: usize = 5;
/// The passes over all rules after each squaring.
const SWEEPS: usize = 6;
/// Keeps squared values clear of underflow.
const FLOOR: f64 = 1e-30;

/// A positive value for each column, with every rule nearly met.
///
/// Scaling each rule in turn to sum to 1 (Sinkhorn's method) moves toward the polytope. Squaring
/// the values between those sweeps moves outward, toward its corners.
pub fn guess(model: &Model, random: &mut fastrand::Rng) -> Vec<f64> {
    let start = |column| if model.is_barred(column) { FLOOR } else { 1.0 + random.f64() };
    let mut x: Vec<_> = (0..model.variables().len()).map(start).collect();
    for _ in 0..SQUARINGS {
        x.iter_mut().for_each(|value| *value = (*value * *value).max(FLOOR));
        for _ in 0..SWEEPS {
            model.rows().iter().for_each(|row| scale(&mut x, &row.columns));
        }
    }
    x
}

fn scale(x: &mut [f64], columns: &[usize]) {
    let factor = 1.0 / columns.iter().map(|&column| x[column]).sum::<f64>().max(FLOOR);
    columns.iter().for_each(|&column| x[column] *= factor);
}
