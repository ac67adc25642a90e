//! Which variable to branch on.

use super::state::State;
use crate::{model::Point, puzzle::Candidates};

/// The most promising of the variables that are fractional in `x`, the LP's answer.
///
/// Each is tried at 1 and at 0, counting the variables that singles then fix. The product of the
/// two counts is high only if both children shrink. It is weighted by the variable's value, since
/// the child at 1 is searched first.
pub fn choose(live: &impl State, x: &[f64]) -> Option<usize> {
    let mut trial = live.clone();
    let mut gain = |variable, value| {
        trial.copy_from(live);
        let left = trial.fix(variable, value).map_or(0, |()| trial.open_count());
        (live.open_count() - left) as f64
    };
    let mut merit = |variable: usize| {
        if Point::is_fractional(x[variable] as f32) {
            gain(variable, true) * gain(variable, false) * x[variable]
        } else {
            0.0
        }
    };
    let merits = live.open_variables().map(|variable| (variable, merit(variable)));
    let best = merits.reduce(|best, next| if next.1 > best.1 { next } else { best });
    best.filter(|best| best.1 > 0.0).map(|best| best.0)
}

/// The open variable that is nearest to a half. It serves when propagation sees further than the
/// LP, and has fixed all that the LP left fractional.
pub fn most_fractional(candidates: &Candidates, x: &[f64]) -> Option<usize> {
    let (shape, masks) = (candidates.shape(), candidates.masks());
    let is_open = |&v: &usize| candidates.allows(v) && !masks[v / shape.size()].is_power_of_two();
    let distance = |variable: usize| (x[variable] - 0.5).abs();
    (0..shape.variables()).filter(is_open).min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
}
