//! Presolve for classic rules: a smaller model with exactly the same polytope.

use super::{Contradiction, Live};
use crate::puzzle::Candidates;

/// What clues, singles and dominated rules leave.
pub fn presolve(start: &Candidates) -> Result<Live, Contradiction> {
    let mut live = Live::new(start)?;
    clear_dominated(&mut live)?;
    Ok(live)
}

/// Dominated rules, which players call locked candidates. When all of one rule's variables lie in
/// a second rule, subtracting the two equations shows that the rest of the second sums to 0.
pub fn clear_dominated(live: &mut Live) -> Result<(), Contradiction> {
    let rules = live.rules();
    // A cell shares only one variable with any other rule.
    let houses = live.shape().cells()..rules.count();
    let mut before = usize::MAX;
    while (1..before).contains(&live.open_count()) {
        before = live.open_count();
        for inner in houses.clone() {
            let Some(outer) = wider_rule(live, inner) else { continue };
            for variable in live.members(outer).filter(|&v| !rules.rules_of(v).contains(&inner)) {
                live.fix(variable, false)?;
            }
        }
    }
    Ok(())
}

/// A rule that holds all the variables of an open rule, and more.
fn wider_rule(live: &Live, inner: usize) -> Option<usize> {
    if live.is_met(inner) {
        return None;
    }
    let mut members = live.members(inner).map(|variable| live.rules().rules_of(variable));
    let first = members.next()?;
    let mut shared = [true; 4];
    for rules in members {
        shared = std::array::from_fn(|band| shared[band] & (rules[band] == first[band]));
    }
    let wider = |band: &usize| shared[*band] && live.width(first[*band]) > live.width(inner);
    (1..4).find(wider).map(|band| first[band])
}

/// The open rules that do not repeat an earlier one.
pub fn distinct_rules(live: &Live) -> impl Iterator<Item = usize> {
    live.open_rules().filter(|&rule| !repeats(live, rule))
}

/// Whether an earlier rule has the same variables.
fn repeats(live: &Live, rule: usize) -> bool {
    let rules_of = |variable| live.rules().rules_of(variable);
    let same = |other: usize| {
        other < rule
            && live.width(other) == live.width(rule)
            && live.members(rule).all(|variable| rules_of(variable).contains(&other))
    };
    live.members(rule).next().is_some_and(|first| rules_of(first).into_iter().any(same))
}
