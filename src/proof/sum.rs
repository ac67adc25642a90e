//! A weighted sum of rules, which is what every step but a case is.

use super::{board::ProofBoard, equation::Equation, table::RowTable};
use serde::{Deserialize, Serialize};

/// How a sum rules candidates out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
enum Reading {
    /// No live coefficient is negative, so none may pass the total.
    #[default]
    Bound,
    /// It is an [`Equation`], and every way to fill its cells is tried.
    Filled,
    /// The same, and there is no way.
    Unfillable,
}

/// Rules with their weights. Those with a negative weight are truths, and the others links.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sum {
    weights: Vec<(usize, i64)>,
    total: i64,
    reading: Reading,
}

impl Sum {
    /// Each truth with weight −1 and each link with weight 1.
    pub fn of(
        truths: impl IntoIterator<Item = usize>,
        links: impl IntoIterator<Item = usize>,
    ) -> Self {
        let truths = truths.into_iter().map(|rule| (rule, -1));
        truths.chain(links.into_iter().map(|rule| (rule, 1))).collect()
    }

    /// A sum of rules whose right-hand sides need not be 1.
    pub(super) fn over(table: &RowTable, weights: impl IntoIterator<Item = (usize, i64)>) -> Self {
        let sum = Self::from_iter(weights);
        let side = |&(rule, weight): &(usize, i64)| weight * i64::from(table.row(rule).side);
        Self { total: sum.weights.iter().map(side).sum(), ..sum }
    }

    /// The same sum of totals, read as an [`Equation`].
    pub(super) fn filled(self, has_filling: bool) -> Self {
        Self { reading: if has_filling { Reading::Filled } else { Reading::Unfillable }, ..self }
    }

    pub fn is_filled(&self) -> bool {
        self.reading != Reading::Bound
    }

    pub fn equation(&self, table: &RowTable) -> Option<Equation> {
        self.is_filled().then(|| Equation::of(&self.weights, table))
    }

    pub fn is_contradiction(&self) -> bool {
        self.reading == Reading::Unfillable || self.reading == Reading::Bound && self.total < 0
    }

    /// The rules in order, each with its weight, which is never 0.
    pub fn weights(&self) -> &[(usize, i64)] {
        &self.weights
    }

    pub fn rules(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        self.weights.iter().map(|&(rule, _)| rule)
    }

    pub fn truths(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        self.weights.iter().filter(|&&(_, weight)| weight < 0).map(|&(rule, _)| rule)
    }

    pub fn links(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        self.weights.iter().filter(|&&(_, weight)| weight > 0).map(|&(rule, _)| rule)
    }

    /// The right-hand side, b.
    pub fn total(&self) -> i64 {
        self.total
    }

    /// Whether every weight is 1 or −1.
    pub fn is_plain(&self) -> bool {
        self.weights.iter().all(|&(_, weight)| weight.abs() == 1)
    }

    pub fn coefficient(&self, table: &RowTable, variable: usize) -> i64 {
        let weight = |row| self.weights.binary_search_by_key(&row, |term| term.0).ok();
        let term = |&(row, factor): &(usize, i64)| Some(factor * self.weights[weight(row)?].1);
        table.column(variable).iter().filter_map(term).sum()
    }

    /// The truth of a sum that is a single.
    pub(super) fn lone_truth(&self, board: &ProofBoard) -> Option<usize> {
        let mut truths = self.truths();
        let truth = truths.next()?;
        (truths.next().is_none() && board.count(truth) == 1 && board.is_truth(truth))
            .then_some(truth)
    }

    /// The rules that may give a variable a coefficient of this sign. An untracked one may give any.
    fn giving<'a>(&'a self, sign: i64, table: &'a RowTable) -> impl Iterator<Item = usize> + 'a {
        let gives =
            move |term: &&(usize, i64)| term.1 * sign > 0 || table.members(term.0).is_empty();
        self.weights.iter().filter(gives).map(|term| term.0)
    }

    /// The variables with a negative coefficient. The sum holds once none of them is live.
    pub(super) fn needs<'a>(&'a self, table: &'a RowTable) -> impl Iterator<Item = usize> + 'a {
        let terms = self.giving(-1, table).flat_map(|rule| &table.row(rule).terms);
        terms.map(|term| term.0).filter(|&variable| self.coefficient(table, variable) < 0)
    }

    pub(super) fn holds(&self, board: &ProofBoard) -> bool {
        let mut live = self
            .giving(-1, &board.table)
            .flat_map(|rule| board.live_terms(rule).chain(board.live_helpers(rule)));
        live.all(|variable| self.coefficient(&board.table, variable) >= 0)
    }

    /// The live candidates that it rules out, in order. A contradiction has no need to remove any.
    pub(super) fn removes(&self, board: &ProofBoard) -> Vec<usize> {
        if self.is_contradiction() {
            return Vec::new();
        } else if let Some(equation) = self.equation(&board.table) {
            return equation.unused(board).unwrap_or_default();
        }
        let mut removes = Vec::new();
        for rule in self.giving(1, &board.table) {
            let is_above = |&v: &usize| self.coefficient(&board.table, v) > self.total;
            board.live_terms(rule).filter(is_above).for_each(|variable| removes.push(variable));
        }
        removes.sort_unstable();
        removes.dedup();
        removes
    }
}

/// Adds up the weights of a rule that comes more than once. Each rule's right-hand side must be 1.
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
        Self {
            total: terms.iter().map(|term| term.1).sum(),
            weights: terms,
            reading: Reading::Bound,
        }
    }
}
