//! The truths and links of a sum, by what they are about.

use crate::proof::{
    board::ProofBoard,
    groups::{Label, Scope},
    sum::Sum,
};

/// The truths and the links of a sum.
pub struct Sides {
    pub truths: Vec<Label>,
    pub links: Vec<Label>,
    /// Whether every truth has two candidates.
    pub paired: bool,
}

/// Whether there are rules, and all agree in `key`.
fn share<K: PartialEq>(rules: &[Label], key: impl Fn(&Label) -> K) -> bool {
    rules.first().is_some_and(|first| rules.iter().all(|rule| key(rule) == key(first)))
}

pub fn are_cells(rules: &[Label]) -> bool {
    rules.iter().all(|rule| rule.scope == Scope::Cell)
}

pub fn are_one_house(rules: &[Label]) -> bool {
    share(rules, |rule| (rule.scope, rule.group)) && rules[0].scope.has_digit()
}

pub fn are_parallel(rules: &[Label]) -> bool {
    share(rules, |rule| rule.scope) && matches!(rules[0].scope, Scope::Row | Scope::Column)
}

impl Sides {
    pub fn of(sum: &Sum, board: &ProofBoard) -> Self {
        let rule = |index| board.table.label(index);
        let paired = sum.truths().all(|truth| board.count(truth) == 2);
        Self {
            truths: sum.truths().map(rule).collect(),
            links: sum.links().map(rule).collect(),
            paired,
        }
    }

    pub fn are_lines_and_regions(&self) -> bool {
        let are_regions = |rules: &[Label]| rules.iter().all(|rule| rule.scope == Scope::Region);
        are_parallel(&self.truths) && are_regions(&self.links)
            || are_regions(&self.truths) && are_parallel(&self.links)
    }

    pub fn have_one_digit(&self) -> bool {
        let all = [&self.truths[..], &self.links].concat();
        all.iter().all(|rule| rule.scope.has_digit()) && share(&all, |rule| rule.item)
    }
}
