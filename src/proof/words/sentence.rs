//! The one sentence of each step.

use super::{Pattern, Words, capital, listed};
use crate::{
    counts::counted,
    model::{Band, Rule},
    proof::{board::ProofBoard, sum::Sum},
};

/// A sentence names at most this many removed candidates, and counts them if there are more.
const NAMED: usize = 6;

impl Words {
    pub(in crate::proof) fn sentence(
        self,
        pattern: Pattern,
        sum: &Sum,
        removes: &[usize],
        board: &ProofBoard,
    ) -> String {
        let reason = match (pattern, sum.truths().next(), sum.links().next()) {
            (Pattern::Empty, Some(truth), _) => self.lack(truth),
            (Pattern::Single, Some(truth), _) => return self.single(truth, board),
            (Pattern::Clash, _, Some(link)) => {
                let (cells, house) = (self.cells(sum.truths()), self.houses([link]));
                format!("cells {cells} are both {}, in {house}", self.digit(link))
            }
            (Pattern::Locked | Pattern::Fish, Some(truth), _) => self.fish(sum, truth),
            (Pattern::Naked, ..) => {
                let (cells, house) = (self.cells(sum.truths()), self.houses(sum.links()));
                let digits = self.digits(sum.links());
                format!("in {house}, cells {cells} have only {digits} to share between them")
            }
            (Pattern::Hidden, ..) => {
                let (cells, house) = (self.cells(sum.links()), self.houses(sum.truths()));
                format!("in {house}, the digits {} fit only in {cells}", self.digits(sum.truths()))
            }
            _ => self.count(sum),
        };
        match sum.total() {
            ..0 => format!("{}, which is impossible.", capital(&reason)),
            _ => format!("{}, so {}.", capital(&reason), self.removal(removes)),
        }
    }

    /// The sentence of a case with this many steps, of which `last` is the contradiction.
    pub(in crate::proof) fn case(self, assume: usize, steps: usize, last: Option<&Sum>) -> String {
        let (cell, digit) = self.candidate(assume);
        let fault = match last.map(Sum::weights) {
            Some(&[(rule, _)]) => self.lack(rule),
            _ => "the rules contradict each other".to_owned(),
        };
        let steps = counted(steps, "step");
        format!("If {cell} is {digit}, then in {steps} {fault}, so {cell} cannot be {digit}.")
    }

    /// Where to look for a step, without saying what it shows.
    pub fn nudge(self, sum: &Sum) -> String {
        let truths: Vec<usize> = sum.truths().collect();
        let rules = || truths.iter().map(|&truth| Rule::at(self.shape, truth));
        let Some(first) = rules().next() else { return "the marked cell".to_owned() };
        let alike =
            |same: fn(Rule, Rule) -> bool| rules().all(|r| r.band == first.band && same(r, first));
        match first.band {
            Band::Cell if truths.len() <= NAMED && alike(|_, _| true) => self.cells(truths),
            Band::Cell => "the marked cells".to_owned(),
            _ if alike(|a, b| a.house == b.house || a.item == b.item) => self.houses(truths),
            _ => "the marked cells".to_owned(),
        }
    }

    fn lack(self, rule: usize) -> String {
        match Rule::at(self.shape, rule).band {
            Band::Cell => format!("cell {} has no digit left", self.cell(rule)),
            _ => format!("{} has no place left for {}", self.houses([rule]), self.a_digit(rule)),
        }
    }

    fn single(self, truth: usize, board: &ProofBoard) -> String {
        let (cell, digit) =
            board.live_in(truth).map(|v| self.candidate(v)).collect::<(String, String)>();
        if Rule::at(self.shape, truth).band == Band::Cell {
            return format!(
                "Cell {cell} can only be {digit}, so no other cell in its row, column or box can."
            );
        }
        let (house, needed) = (capital(&self.houses([truth])), self.a_digit(truth));
        format!("{house} needs {needed} and has only one place for it, so {cell} is {digit}.")
    }

    /// Locked candidates are a fish with one truth.
    fn fish(self, sum: &Sum, first: usize) -> String {
        let (truths, links) = (self.houses(sum.truths()), self.houses(sum.links()));
        let (need, their) =
            if sum.truths().count() == 1 { ("needs", "its") } else { ("each need", "their") };
        format!(
            "{truths} {need} {}, and all {their} places for it lie in {links}",
            self.a_digit(first)
        )
    }

    /// The counting argument behind every sum.
    fn count(self, sum: &Sum) -> String {
        let (truths, links) = (sum.truths().count(), counted(sum.links().count(), "link"));
        let needed: i64 = sum.weights().iter().map(|&(_, weight)| (-weight).max(0)).sum();
        let (room, need) = (needed + sum.total(), self.need(sum));
        match (sum.is_plain(), sum.total()) {
            (true, ..=0) => format!(
                "these {truths} {need}, and all their candidates lie in {links} with room for one each"
            ),
            (true, 1) => format!(
                "these {truths} {need}, which fills at least {truths} of these {links} and leaves no room for a candidate that lies in two"
            ),
            _ => format!(
                "counted by weight, these truths need {needed}, and the {links} that hold all their candidates have room for only {room}"
            ),
        }
    }

    fn need(self, sum: &Sum) -> String {
        let rules = || sum.truths().map(|truth| Rule::at(self.shape, truth));
        let one_digit = |first: usize| {
            rules().all(|rule| rule.band != Band::Cell && rule.item == first % self.shape.size())
        };
        match sum.truths().next() {
            _ if rules().all(|rule| rule.band == Band::Cell) => {
                "cells each need a digit".to_owned()
            }
            Some(first) if one_digit(first) => format!("houses each need {}", self.a_digit(first)),
            _ => "truths each need a candidate".to_owned(),
        }
    }

    /// `r1c2 and r1c3 cannot be 7`, grouped by digit or by cell, whichever takes fewer clauses.
    fn removal(self, removes: &[usize]) -> String {
        let named = || removes.iter().map(|&variable| self.candidate(variable));
        let flip = |(key, value)| (value, key);
        let by_cell = grouped(grouped(named(), "or").into_iter().map(flip), "and");
        let by_digit = grouped(grouped(named().map(flip), "and").into_iter().map(flip), "or");
        let by_cell: Vec<_> = by_cell.into_iter().map(flip).collect();
        let groups = if by_cell.len() < by_digit.len() { by_cell } else { by_digit };
        if removes.len() > NAMED {
            return format!("{} other candidates there are false", removes.len());
        }
        let clause = |(cells, digits)| format!("{cells} cannot be {digits}");
        groups.into_iter().map(clause).collect::<Vec<_>>().join(", and ")
    }

    fn cells(self, rules: impl IntoIterator<Item = usize>) -> String {
        listed(rules.into_iter().map(|rule| self.cell(rule)), "and")
    }

    fn digits(self, rules: impl Iterator<Item = usize>) -> String {
        listed(rules.map(|rule| self.digit(rule)), "and")
    }
}

/// Each key with a list of its values, in the order in which the keys first come.
fn grouped(pairs: impl Iterator<Item = (String, String)>, last: &str) -> Vec<(String, String)> {
    let mut groups: Vec<(String, Vec<String>)> = Vec::new();
    for (key, value) in pairs {
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, values)) => values.push(value),
            None => groups.push((key, vec![value])),
        }
    }
    groups.into_iter().map(|(key, values)| (key, listed(values, last))).collect()
}
