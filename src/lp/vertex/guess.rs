//! A cheap guess at a point near a vertex, for the simplex method to start from.

use super::{
    Form,
    bounds::{self, Bounds},
};
use crate::model::{Relation, System};

/// Each scaling overshoots by this share, with which the sweeps converge in half the time.
const OVERSHOOT: f64 = 0.8;
/// Keeps squared values clear of underflow.
const FLOOR: f64 = 1e-30;

/// A value for each column, with every rule nearly met.
///
/// Scaling each rule in turn to sum to 1 (Sinkhorn's method) moves toward the polytope. Squaring
/// the values between those sweeps moves outward, toward its corners.
pub fn guess(system: &System, form: Form, random: &mut fastrand::Rng) -> Vec<f64> {
    // The pivots of a whole LP cost more, so a better guess pays.
    let (squarings, sweeps) = if form == Form::Plain { (4, 24) } else { (5, 4) };
    let bounds = bounds::of(system);
    let start = |&(least, most): &Bounds| if least < most { 1.0 + random.f64() } else { most };
    let mut x: Vec<_> = bounds.iter().map(start).collect();
    let (mut free, mut rules) = (Vec::new(), Vec::new());
    for row in system.rows().iter().filter(|row| row.is_at_most_one()) {
        let first = free.len();
        free.extend(row.columns.iter().filter(|&&column| bounds[column].0 < bounds[column].1));
        // An inequality is only ever scaled down.
        let least = if row.relation == Relation::Equal { FLOOR } else { 1.0 };
        rules.extend((free.len() > first).then_some((first..free.len(), least)));
    }
    for _ in 0..squarings {
        x.iter_mut().for_each(|value| *value = (*value * *value).max(FLOOR));
        for sweep in 1..=sweeps {
            let overshoot = if sweep == 1 || sweep == sweeps { 0.0 } else { OVERSHOOT };
            for (places, least) in &rules {
                scale(&mut x, &free[places.clone()], *least, overshoot);
            }
        }
    }
    x
}

/// It compares plainly, because `f64::max` and `f64::min` are calls in WebAssembly.
#[inline(always)]
fn scale(x: &mut [f64], columns: &[usize], least: f64, overshoot: f64) {
    let sum: f64 = columns.iter().map(|&column| x[column]).sum();
    let exact = 1.0 / if sum > least { sum } else { least };
    let factor = exact * (1.0 + overshoot * if exact < 1.5 { exact - 1.0 } else { 0.5 });
    columns.iter().for_each(|&column| x[column] *= factor);
}
