//! `Pair`, which lists the digits that two cells may hold. It is read where it spells out a dot, or
//! a negative rule for all the neighbours that have none.

use crate::formats::codes::iss::{allowed, key, undotted};
use crate::puzzle::{Kind, Rule};
use std::collections::BTreeSet;

pub struct Pair {
    pub key: String,
    pub cells: [usize; 2],
}

fn dot(wanted: &str, size: usize) -> Option<Rule> {
    let differences = (1..size as u32).map(|value| Rule::new(Kind::Difference, [], Some(value)));
    let ratios = (2..=size as u32).map(|value| Rule::new(Kind::Ratio, [], Some(value)));
    differences.chain(ratios).find(|dot| key(&allowed(dot, &[], size)) == wanted)
}

/// Whether the key may be one of those: a negative rule allows 1 beside 1, and so sets its first bit.
pub fn is_known(key: &str, size: usize) -> bool {
    key.starts_with(|c| "BDFHJLNPRTVXZbdfhjlnprtvxz13579_".contains(c)) || dot(key, size).is_some()
}

/// Adds what the pairs say to the rules, unless one of them says something else.
pub fn add(pairs: &[Pair], rules: &mut Vec<Rule>, size: usize) -> Option<()> {
    let keys: BTreeSet<&str> = pairs.iter().map(|pair| pair.key.as_str()).collect();
    let with = |key| pairs.iter().filter(move |pair| pair.key == key).map(|pair| pair.cells);
    // There, such a dot would not free its pair from StrictKropki.
    let is_strict = rules.iter().any(|rule| rule.kind == Kind::NegativeRatio);
    let mut others = Vec::new();
    for key in keys.into_iter().take(100) {
        match dot(key, size).filter(|_| !is_strict) {
            Some(dot) => rules.extend(with(key).map(|cells| Rule::new(dot.kind, cells, dot.value))),
            None => others.push(key),
        }
    }
    let free = BTreeSet::from_iter(undotted(rules, size));
    for wanted in others {
        let negatives = [Kind::NonConsecutive, Kind::NegativeRatio].map(Rule::global);
        let rule = negatives.into_iter().find(|rule| key(&allowed(rule, rules, size)) == wanted);
        let cells: BTreeSet<_> = with(wanted).map(|[a, b]| [a.min(b), a.max(b)]).collect();
        rules.push(rule.filter(|_| cells == free)?);
    }
    Some(())
}
