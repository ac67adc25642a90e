//! Probing: assume that a variable is 1, follow the singles, and drop it on a contradiction.
//!
//! This holds only for integral points. It cuts into the polytope, so no other method may use it.

use crate::{
    budget::Budget,
    lp::Stop,
    model::{Live, clear_dominated},
};

/// Probes until nothing more falls. If an assumption completes the grid, `live` becomes that grid.
pub fn probe(live: &mut Live, budget: Budget) -> Result<(), Stop> {
    let mut trial = live.clone();
    // The number of open variables when each variable last survived. What an assumption implies
    // survives with it, and needs no probe of its own.
    let mut survived = vec![0; live.shape().variables()];
    let mut before = usize::MAX;
    while (1..before).contains(&live.open_count()) {
        budget.check()?;
        before = live.open_count();
        let mut variables: Vec<_> = live.open_variables().collect();
        let pairs = |&v: &usize| {
            live.rules().rules_of(v).map(|r| live.width(r)).iter().filter(|&&w| w == 2).count()
        };
        variables.sort_by_cached_key(|v| 4 - pairs(v));
        for variable in variables {
            let open = live.open_count();
            if !live.is_open(variable) || survived[variable] == open {
                continue;
            }
            trial.copy_from(live);
            let mut implied = Vec::new();
            if trial.fix_noting(variable, true, |one| implied.push(one)).is_err() {
                live.fix(variable, false)?;
            } else if trial.open_count() == 0 {
                live.copy_from(&trial);
                return Ok(());
            } else {
                implied.into_iter().for_each(|one| survived[one] = open);
            }
        }
        clear_dominated(live)?;
    }
    Ok(())
}
