//! Which variable to branch on.

use crate::model::{Live, Point};

/// The most promising of the variables that are fractional in `x`, the LP's answer.
///
/// Each is tried at 1 and at 0, counting the variables that singles then fix. The product of the
/// two counts is high only if both children shrink. It is weighted by the variable's value, since
/// the child at 1 is searched first.
pub fn choose(live: &Live, x: &[f64]) -> usize {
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
    best.expect("a node with no open variable is a grid, and is not branched").0
}
