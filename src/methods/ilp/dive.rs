//! The dive: round one LP's answer to a grid, a variable at a time, with propagation in between.

use crate::{model::Live, puzzle::Grid};

/// Follows `x` until the grid is full or both values of a variable fail.
pub fn dive(mut live: Live, x: &[f64]) -> Option<Grid> {
    let mut before = live.clone();
    while let Some(variable) = live.open_variables().max_by(|&a, &b| x[a].total_cmp(&x[b])) {
        before.copy_from(&live);
        if live.fix(variable, true).is_err() {
            live.copy_from(&before);
            live.fix(variable, false).ok()?;
        }
    }
    live.solution()
}
