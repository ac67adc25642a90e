//! A weighted sum of rules, which is what every step but a case is.

use super::board::ProofBoard;
use crate::model::Rules;
use serde::{Deserialize, Serialize};

/// Rules with their weights. Those with a negative weight are truths, and the others links.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sum(Vec<(usize, i64)>);

impl Sum {
    /// Each truth with weight −1 and each link with weight 1.
    pub fn of(
        truths: impl IntoIterator<Item = usize>,
        links: impl IntoIterator<Item = usize>,
    ) -> Self {
        let truths = truths.into_iter().map(|rule| (rule, -1));
        truths.chain(links.into_iter().map(|rule| (rule, 1))).collect()
    }

    /// The rules in order, each with its weight, which is never 0.
    pub fn weights(&self) -> &[(usize, i64)] {
        &self.0
    }

    pub fn truths(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        self.0.iter().filter(|&&(_, weight)| weight < 0).map(|&(rule, _)| rule)
    }

    pub fn links(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        self.0.iter().filter(|&&(_, weight)| weight > 0).map(|&(rule, _)| rule)
    }

    /// The right-hand side, b.
    pub fn total(&self) -> i64 {
        self.0.iter().map(|&(_, weight)| weight).sum()
    }

    /// Whether every weight is 1 or −1.
    pub fn is_plain(&self) -> bool {
        self.0.iter().all(|&(_, weight)| weight.abs() == 1)
    }

    pub fn coefficient(&self, rules: &Rules, variable: usize) -> i64 {
        let own = rules.rules_of(variable);
        self.0.iter().filter(|(rule, _)| own.contains(rule)).map(|&(_, weight)| weight).sum()
    }

    /// The truth of a sum that is a single.
    pub(super) fn lone_truth(&self, board: &ProofBoard) -> Option<usize> {
        let mut truths = self.truths();
        let truth = truths.next()?;
        (truths.next().is_none() && board.count(truth) == 1).then_some(truth)
    }

    /// The variables with a negative coefficient. The sum holds once none of them is live.
    pub(super) fn needs<'a>(&'a self, board: &'a ProofBoard) -> impl Iterator<Item = usize> + 'a {
        let members = self.truths().flat_map(|truth| board.members(truth));
        members.filter(|&variable| self.coefficient(board.rules, variable) < 0)
    }

    pub(super) fn holds(&self, board: &ProofBoard) -> bool {
        !self.needs(board).any(|variable| board.is_live(variable))
    }

    /// The live variables that it rules out, in order. A contradiction has no need to remove any.
    pub(super) fn removes(&self, board: &ProofBoard) -> Vec<usize> {
        let total = self.total();
        let linked = self.links().flat_map(|link| board.live_in(link));
        let mut removes: Vec<usize> =
            linked.filter(|&v| total >= 0 && self.coefficient(board.rules, v) > total).collect();
        removes.sort_unstable();
        removes.dedup();
        removes
    }
}

/// Adds up the weights of a rule that comes more than once.
impl FromIterator<(usize, i64)> for Sum {
    fn from_iter<I: IntoIterator<Item = (usize, i64)>>(terms: I) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.sort_unstable();
        terms.dedup_by(|later, first| {
            let same = later.0 == first.0;
            first.1 += if same { later.1 } else { 0 };
            same
        });
        terms.retain(|&(_, weight)| weight != 0);
        Self(terms)
    }
}
