//! The dive: round one LP's answer to a grid, a variable at a time, with propagation in between.

use super::state::State;
use crate::{
    budget::{Budget, OutOfTime},
    puzzle::Grid,
};

/// A large model's LP costs as much as hundreds of dives, so it earns one more for each so many
/// open variables.
const VARIABLES_PER_DIVE: usize = 300;
/// Each dive after the first adds up to this much to the LP's values, to take another path.
const JITTER: f64 = 0.2;

/// A solution near `x`, if a dive finds one. Failure proves nothing.
pub fn dive(start: &impl State, x: &[f64], budget: Budget) -> Result<Option<Grid>, OutOfTime> {
    let mut random = fastrand::Rng::with_seed(start.open_count() as u64);
    let mut values = x.to_vec();
    for _ in 0..=start.open_count() / VARIABLES_PER_DIVE {
        budget.check()?;
        if let Some(grid) = descend(start.clone(), &values) {
            return Ok(Some(grid));
        }
        start.open_variables().for_each(|v| values[v] = x[v] + JITTER * random.f64());
    }
    Ok(None)
}

/// Gives the cell with the fewest digits its digit of greatest value, or strikes that digit if
/// singles refute it. It never goes back, so it fails when both lead to a contradiction.
fn descend(mut live: impl State, values: &[f64]) -> Option<Grid> {
    let mut before = live.clone();
    loop {
        let variable = live.narrowest().max_by(|&a, &b| values[a].total_cmp(&values[b]));
        let Some(variable) = variable else { return live.solution() };
        before.copy_from(&live);
        if live.fix(variable, true).is_err() {
            live.copy_from(&before);
            live.fix(variable, false).ok()?;
        }
    }
}
