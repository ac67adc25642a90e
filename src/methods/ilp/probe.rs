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
    let (mut before, mut implied) = (usize::MAX, Vec::new());
    while (1..before).contains(&live.open_count()) {
        budget.check()?;
        before = live.open_count();
        for variable in likeliest_first(live).into_iter().flatten() {
            let open = live.open_count();
            if !live.is_open(variable) || survived[variable] == open {
                continue;
            }
            trial.copy_from(live);
            implied.clear();
            if trial.fix_noting(variable, true, |one| implied.push(one)).is_err() {
                live.fix(variable, false)?;
            } else if trial.open_count() == 0 {
                live.copy_from(&trial);
                return Ok(());
            } else {
                implied.iter().for_each(|&one| survived[one] = open);
            }
        }
        clear_dominated(live)?;
    }
    Ok(())
}

/// The open variables, grouped by how many of their four rules have more than two left. The fewer,
/// the more follows from an assumption.
fn likeliest_first(live: &Live) -> [Vec<usize>; 5] {
    let mut groups = [(); 5].map(|()| Vec::with_capacity(live.open_count()));
    for variable in live.open_variables() {
        let rules = live.rules().rules_of(variable);
        groups[rules.into_iter().filter(|&rule| live.width(rule) > 2).count()].push(variable);
    }
    groups
}
