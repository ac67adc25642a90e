//! The dive: round one LP's answer to a grid, a variable at a time, with propagation in between.

use super::state::State;
use crate::{
    budget::{Budget, OutOfTime},
    puzzle::Grid,
};

/// Each dive adds up to this much more to the LP's values than the last, to take another path.
const JITTER: f64 = 0.2;

/// A solution near `x`, if one of so many dives finds one. Failure proves nothing.
pub fn dive(
    start: &impl State,
    x: &[f64],
    dives: usize,
    budget: Budget,
) -> Result<Option<Grid>, OutOfTime> {
    let mut random = fastrand::Rng::with_seed(start.open_count() as u64);
    for dive in 0..dives {
        budget.check()?;
        let jitter = JITTER * dive as f64;
        if let Some(grid) = descend(start.clone(), |v| x[v] + jitter * random.f64()) {
            return Ok(Some(grid));
        }
    }
    Ok(None)
}

/// Gives the cell with the fewest digits its digit of greatest value, or strikes that digit if
/// singles refute it. It never goes back, so it fails when both lead to a contradiction.
fn descend(mut live: impl State, mut value: impl FnMut(usize) -> f64) -> Option<Grid> {
    let mut before = live.clone();
    loop {
        let best = live.narrowest().map(|v| (v, value(v))).max_by(|a, b| a.1.total_cmp(&b.1));
        let Some((variable, _)) = best else { return live.solution() };
        before.copy_from(&live);
        if live.fix(variable, true).is_err() {
            live.copy_from(&before);
            live.fix(variable, false).ok()?;
        }
    }
}
