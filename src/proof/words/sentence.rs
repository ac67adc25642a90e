//! The one sentence of each step.

use super::{Pattern, Words, capital, listed, pattern::rule_of_45, result::NAMED};
use crate::{
    counts::counted,
    proof::{
        board::ProofBoard,
        groups::{Label, Scope},
        sum::Sum,
    },
};

impl Words {
    pub(in crate::proof) fn sentence(
        &self,
        pattern: Pattern,
        sum: &Sum,
        removes: &[usize],
        board: &ProofBoard,
    ) -> String {
        let reason = match (pattern, sum.truths().next(), sum.links().next()) {
            (Pattern::Empty, Some(truth), _) => self.lack(truth),
            (Pattern::Single, Some(truth), _) => return self.single(truth, board),
            (Pattern::Total | Pattern::RuleOf45, ..) => return self.filling(sum, removes, board),
            (Pattern::Choices, ..) => self.choices(sum, board),
            (Pattern::Either, Some(truth), _) => self.either(sum, truth, board),
            (Pattern::Weighted, ..) => self.weighted(sum),
            (Pattern::Clash, _, Some(link)) if !self.table.label(link).scope.has_digit() => {
                format!("the digits in {} break {}", self.cells(sum.truths()), self.owner(link))
            }
            (Pattern::Clash, _, Some(link)) => {
                let (cells, house) = (self.cells(sum.truths()), self.houses([link]));
                format!("cells {cells} are both {}, in {house}", self.digit(link))
            }
            (Pattern::Locked | Pattern::Fish | Pattern::Leftovers, Some(truth), _) => {
                self.fish(sum, truth)
            }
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
            _ => format!("{}, so {}.", capital(&reason), self.removal(removes, board)),
        }
    }

    /// The sentence of a case with this many steps, of which `last` is the contradiction.
    pub(in crate::proof) fn case(&self, assume: usize, steps: usize, last: Option<&Sum>) -> String {
        let (cell, digit) = self.candidate(assume);
        let fault = match last.map(Sum::weights) {
            Some(&[(rule, _)]) => self.lack(rule),
            Some(_) if last.is_some_and(Sum::is_filled) => {
                format!("the {} is broken", rule_of_45(self.shape))
            }
            _ => "the rules contradict each other".to_owned(),
        };
        let steps = counted(steps, "step");
        format!("If {cell} is {digit}, then in {steps} {fault}, so {cell} cannot be {digit}.")
    }

    /// Where to look for a step, without saying what it shows.
    pub fn nudge(&self, sum: &Sum) -> String {
        let first = sum.truths().chain(sum.links()).next();
        let is_own =
            |&rule: &usize| matches!(self.table.label(rule).scope, Scope::Choice | Scope::Other);
        match first.filter(is_own) {
            Some(_) if sum.is_filled() && sum.weights().len() > 1 => return self.area_houses(sum),
            Some(rule) if sum.truths().count() <= 1 => return self.owner(rule),
            _ => {}
        }
        let truths: Vec<usize> = sum.truths().collect();
        let rules = || truths.iter().map(|&truth| self.table.label(truth));
        let Some(first) = rules().next() else { return "the marked cell".to_owned() };
        let alike = |same: fn(Label, Label) -> bool| {
            rules().all(|r| r.scope == first.scope && same(r, first))
        };
        match first.scope {
            Scope::Cell if truths.len() <= NAMED && alike(|_, _| true) => self.cells(truths),
            Scope::Cell | Scope::Choice | Scope::Other => "the marked cells".to_owned(),
            _ if alike(|a, b| a.group == b.group || a.item == b.item) => self.houses(truths),
            _ => "the marked cells".to_owned(),
        }
    }

    fn lack(&self, rule: usize) -> String {
        match self.table.label(rule).scope {
            Scope::Cell => format!("cell {} has no digit left", self.cell(rule)),
            Scope::Choice | Scope::Other => format!("{} cannot be met", self.owner(rule)),
            _ => format!("{} has no place left for {}", self.houses([rule]), self.a_digit(rule)),
        }
    }

    fn single(&self, truth: usize, board: &ProofBoard) -> String {
        let (cell, digit) =
            board.live_in(truth).map(|v| self.candidate(v)).collect::<(String, String)>();
        let scope = self.table.label(truth).scope;
        if !scope.has_digit() && scope != Scope::Cell {
            return format!(
                "{} can only be met if {cell} is {digit}.",
                capital(&self.owner(truth))
            );
        } else if scope == Scope::Cell && !board.is_classic() {
            return format!(
                "Cell {cell} can only be {digit}, so the candidates that clash with it go."
            );
        } else if scope == Scope::Cell {
            return format!(
                "Cell {cell} can only be {digit}, so no other cell in its row, column or box can."
            );
        }
        let (house, needed) = (capital(&self.houses([truth])), self.a_digit(truth));
        format!("{house} needs {needed} and has only one place for it, so {cell} is {digit}.")
    }

    /// Locked candidates are a fish with one truth.
    fn fish(&self, sum: &Sum, first: usize) -> String {
        let (truths, links) = (self.houses(sum.truths()), self.houses(sum.links()));
        let (need, their) =
            if sum.truths().count() == 1 { ("needs", "its") } else { ("each need", "their") };
        format!(
            "{truths} {need} {}, and all {their} places for it lie in {links}",
            self.a_digit(first)
        )
    }

    /// The counting argument behind every sum.
    fn count(&self, sum: &Sum) -> String {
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

    fn need(&self, sum: &Sum) -> String {
        let rules = || sum.truths().map(|truth| self.table.label(truth));
        let one_digit = |first: usize| {
            rules().all(|rule| rule.scope.has_digit() && rule.item == self.table.label(first).item)
        };
        match sum.truths().next() {
            _ if rules().all(|rule| rule.scope == Scope::Cell) => {
                "cells each need a digit".to_owned()
            }
            _ if sum.truths().any(|truth| self.table.helpers(truth).next().is_some()) => {
                "truths each need a candidate or a combination".to_owned()
            }
            Some(first) if one_digit(first) => format!("houses each need {}", self.a_digit(first)),
            _ => "truths each need a candidate".to_owned(),
        }
    }

    fn digits(&self, rules: impl Iterator<Item = usize>) -> String {
        listed(rules.map(|rule| self.digit(rule)), "and")
    }
}
