//! From a point in the relative interior to the analytic centre.
//!
//! The centre maximises `Σ log x` over the variables that can be positive. There, for some prices
//! `y`, each of them has `x·s = 1` with `s = Aᵀy`. It belongs to the polytope alone, so it does not
//! depend on presolve or on where the search began.

use super::{
    ZERO,
    equations::Equations,
    normal::Normal,
    vector::{advance, build, step_length},
};
use crate::{budget::Budget, lp::Stop};

const MAX_STEPS: usize = 100;
const REACH: f64 = 0.9;
/// The last step changes no value by more than this share. Newton's method converges
/// quadratically, so far less than that is left.
const CLOSE: f64 = 1e-2;

/// Moves `x` to the centre by Newton's method, showing `watch` each step.
pub fn approach(
    equations: &Equations,
    normal: &mut Normal,
    x: &mut [f64],
    budget: Budget,
    mut watch: impl FnMut(&[f64]),
) -> Result<(), Stop> {
    let n = x.len();
    if x.iter().all(|&value| value.min(1.0 - value) < ZERO) {
        return Ok(());
    }
    let mut s = build(n, |j| 1.0 / x[j]);
    for _ in 0..MAX_STEPS {
        budget.check()?;
        x.iter_mut().filter(|value| **value < ZERO).for_each(|value| *value = 0.0);
        let aim = build(n, |j| if x[j] > 0.0 { 1.0 / s[j] } else { 0.0 });
        let weights = build(n, |j| x[j] * aim[j]);
        normal.factor(equations, &weights);
        let mut y = equations.row_sums(&aim);
        advance(&mut y, &equations.shortfall(x), -1.0);
        normal.solve(&mut y);
        let prices = equations.column_sums(&y);

        let x_change = build(n, |j| aim[j] - weights[j] * prices[j]);
        let s_change = build(n, |j| if x[j] > 0.0 { prices[j] - s[j] } else { 0.0 });
        let settled = (0..n).all(|j| x_change[j].abs() <= CLOSE * x[j]);
        let (primal, dual) = (step_length(x, &x_change, REACH), step_length(&s, &s_change, REACH));
        advance(x, &x_change, primal);
        advance(&mut s, &s_change, dual);
        watch(x);
        if settled {
            return Ok(());
        }
    }
    Err(Stop::Stalled)
}
