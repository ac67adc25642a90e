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
    // A bit for each family in which all so far are in one rule.
    let mut shared = 0b1110;
    for rules in members {
        let bit = |family: usize| u32::from(rules[family] == first[family]) << family;
        shared &= bit(1) | bit(2) | bit(3);
        if shared.is_power_of_two() {
            // That is the family of `inner` itself.
            return None;
        }
    }
    let wider = |&family: &usize| {
        shared >> family & 1 != 0 && live.width(first[family]) > live.width(inner)
    };
    (1..4).find(wider).map(|family| first[family])
}

/// The open rules that do not repeat an earlier one.
pub fn distinct_rules(live: &Live) -> impl Iterator<Item = usize> {
    live.open_rules().filter(|&rule| !repeats(live, rule))
}

/// Whether an earlier rule has the same variables.
fn repeats(live: &Live, rule: usize) -> bool {
    let (rules, width) = (live.rules(), live.width(rule));
    let Some(first) = live.members(rule).next() else { return false };
    // A cell shares only one variable with any other rule.
    (1..4).any(|family| {
        let other = rules.rules_of(first)[family];
        other < rule
            && live.width(other) == width
            && live.members(rule).all(|variable| rules.rules_of(variable)[family] == other)
    })
}
