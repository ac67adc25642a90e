//! Checks a sum of classic rules.

use super::{
    marks::Marks,
    names::{Mark, Rule},
};
use crate::{proof::format::Weights, puzzle::Shape};
use std::collections::BTreeMap;

/// Each rule says that its candidates add up to 1, so the weighted rules say Σ coefficient · x
/// = b. With no negative coefficient, no term can exceed b, and b cannot be negative. Says whether
/// it is.
///
/// The weights have 64 bits and there are at most 2,500 of them, so 128 bits hold every sum.
pub fn bound(
    shape: Shape,
    named: &Weights,
    removes: &[Mark],
    live: &Marks,
) -> Result<bool, String> {
    let mut weights = BTreeMap::new();
    for (name, &weight) in named {
        weights.insert(Rule::parse(name, shape)?, i128::from(weight));
    }
    let b: i128 = weights.values().sum();
    let coefficient = |mark: Mark| -> i128 {
        mark.rules(shape).iter().filter_map(|rule| weights.get(rule)).sum()
    };
    let truths = weights.iter().filter(|&(_, &weight)| weight < 0);
    let suspects = truths.flat_map(|(rule, _)| rule.marks(shape));
    let live = suspects.filter(|&mark| live.contains(mark));
    if let Some(mark) = live.filter(|&mark| coefficient(mark) < 0).min() {
        return Err(format!("{mark} is live and has coefficient {}", coefficient(mark)));
    }
    for &mark in removes {
        let has = coefficient(mark);
        if has <= b {
            return Err(format!("it removes {mark}, whose coefficient {has} is not above {b}"));
        }
    }
    Ok(b < 0)
}
