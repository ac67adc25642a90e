//! A cheap guess at a point near a vertex, for the simplex method to start from.

use crate::model::{Relation, System, SystemRow};

const SQUARINGS: usize = 5;
/// The passes over all rules after each squaring.
const SWEEPS: usize = 6;
/// Keeps squared values clear of underflow.
const FLOOR: f64 = 1e-30;

/// A positive value for each column, with every rule nearly met.
///
/// Scaling each rule in turn to sum to 1 (Sinkhorn's method) moves toward the polytope. Squaring
/// the values between those sweeps moves outward, toward its corners.
pub fn guess(system: &System, random: &mut fastrand::Rng) -> Vec<f64> {
    let start = |column| if system.is_barred(column) { FLOOR } else { 1.0 + random.f64() };
    let mut x: Vec<_> = (0..system.variables().len()).map(start).collect();
    for _ in 0..SQUARINGS {
        x.iter_mut().for_each(|value| *value = (*value * *value).max(FLOOR));
        for _ in 0..SWEEPS {
            let rows = system.rows().iter().filter(|row| row.is_at_most_one());
            rows.for_each(|row| scale(&mut x, row));
        }
    }
    x
}

fn scale(x: &mut [f64], SystemRow { columns, relation, .. }: &SystemRow) {
    let least = if *relation == Relation::Equal { FLOOR } else { 1.0 };
    let factor = 1.0 / columns.iter().map(|&column| x[column]).sum::<f64>().max(least);
    columns.iter().for_each(|&column| x[column] *= factor);
}
