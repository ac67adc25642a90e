//! Equations in words: a cage's total, and the rule of 45.

use super::{Words, capital, listed, result::NAMED};
use crate::{
    counts::counted,
    proof::{board::ProofBoard, equation::Equation, sum::Sum},
};
use std::collections::BTreeSet;

impl Words {
    /// Where an equation comes from, what it says, and the ways to meet it.
    pub(super) fn filling(&self, sum: &Sum, removes: &[usize], board: &ProofBoard) -> String {
        let whole = Equation::of(sum.weights(), &self.table);
        let open = whole.unknown(board);
        let has_known = open.terms.len() < whole.terms.len();
        let reason = match (sum.weights(), has_known) {
            (&[(row, _)], true) => format!("By {} and the known digits,", self.owner(row)),
            (&[(row, _)], false) => format!("By {},", self.owner(row)),
            (_, true) if whole.terms.len() <= NAMED => {
                format!("{}, so {}. With the known digits,", self.area(sum), self.equation(&whole))
            }
            (_, true) => format!("{}. With the known digits, that leaves", self.area(sum)),
            (_, false) => format!("{}, so", self.area(sum)),
        };
        let said = format!("{reason} {}", self.equation(&open));
        match open.terms[..] {
            [] => format!("{said}, which is impossible."),
            _ if sum.is_contradiction() => {
                format!("{said}, which the candidates left cannot meet.")
            }
            [(_, 1 | -1)] => format!("{said}."),
            _ => {
                format!(
                    "{said}. {}, so {}.",
                    self.ways(&open, removes, board),
                    self.removal(removes, board)
                )
            }
        }
    }

    /// `Rows 1 and 2 add to 90, and 6 cages there add to 83`.
    fn area(&self, sum: &Sum) -> String {
        let side = |row| self.table.row(row).side;
        let add = |count: usize| if count == 1 { "adds" } else { "add" };
        let (houses, cages) = (sum.links().count(), sum.truths().count());
        let named = match sum.truths().next() {
            Some(cage) if cages == 1 => self.owner(cage),
            _ => {
                let sums = listed(sum.truths().map(|cage| side(cage).to_string()), "and");
                if cages <= NAMED {
                    format!("the cages {sums} there")
                } else {
                    format!("{cages} cages there")
                }
            }
        };
        let (all, caged): (i32, i32) = (sum.links().map(side).sum(), sum.truths().map(side).sum());
        format!(
            "{} {} to {all}, and {named} {} to {caged}",
            capital(&self.area_houses(sum)),
            add(houses),
            add(cages)
        )
    }

    pub(super) fn area_houses(&self, sum: &Sum) -> String {
        self.groups(sum.links().filter_map(|row| self.table.house_of_total(row)))
    }

    /// `r1c1 + r1c2 − r2c1 = 7`.
    pub fn equation(&self, equation: &Equation) -> String {
        let sign = turn(equation);
        let mut terms =
            Vec::from_iter(equation.terms.iter().map(|&(cell, weight)| (cell, sign * weight)));
        terms.sort_by_key(|term| term.1 < 0);
        let term = |(cell, weight): (usize, i64)| {
            let times =
                if weight.abs() == 1 { String::new() } else { format!("{}·", weight.abs()) };
            format!(" {} {times}{}", if weight < 0 { '−' } else { '+' }, self.cell(cell))
        };
        let left: String = terms.into_iter().map(term).collect();
        let total = (sign * equation.total).to_string().replace('-', "−");
        format!("{} = {total}", left.strip_prefix(" + ").unwrap_or("0"))
    }

    /// `r1c1 = 7 would need r1c2 = 3`.
    fn need_of(&self, equation: &Equation, variable: usize) -> String {
        let ((cell, digit), (name, symbol)) =
            (self.shape.cell_and_digit(variable), self.candidate(variable));
        let (own, terms): (Vec<(usize, i64)>, _) =
            equation.terms.iter().partition(|term| term.0 == cell);
        let total = equation.total - own.iter().map(|term| term.1 * i64::from(digit)).sum::<i64>();
        format!("{name} = {symbol} would need {}", self.equation(&Equation { terms, total }))
    }

    /// The fillings of an equation: in order if they are few. Else what a few removed candidates would
    /// need, else the sets of digits, else their count.
    fn ways(&self, equation: &Equation, removes: &[usize], board: &ProofBoard) -> String {
        let mut order = Vec::from_iter(0..equation.terms.len());
        order.sort_by_key(|&place| turn(equation) * equation.terms[place].1 < 0);
        let (mut all, mut sets) = (BTreeSet::new(), BTreeSet::new());
        equation.each_filling(board, &mut |filling| {
            let digit = |&place: &usize| self.shape.cell_and_digit(filling[place]).1;
            let mut digits = Vec::from_iter(order.iter().map(digit));
            all.insert(digits.clone());
            digits.sort_unstable();
            sets.insert(digits);
        });
        let is_sum = equation.terms.iter().all(|term| turn(equation) * term.1 == 1);
        let write = |digits: &Vec<u8>| match is_sum {
            true => self.joined(digits.iter().copied(), "+"),
            false => format!("({})", self.joined(digits.iter().copied(), ", ")),
        };
        match (all.len(), sets.len()) {
            (..=NAMED, _) => {
                format!("In that order, they can only be {}", listed(all.iter().map(write), "or"))
            }
            _ if removes.len() <= 3 => {
                let needs =
                    listed(removes.iter().map(|&variable| self.need_of(equation, variable)), "and");
                format!("{}, which the candidates and rules do not allow", capital(&needs))
            }
            (count, ..=4) if is_sum => {
                let sets = listed(sets.iter().map(write), "or");
                format!("Their candidates allow only {sets}, in {}", counted(count, "arrangement"))
            }
            (count, _) => format!("Their candidates allow only {count} ways to do that"),
        }
    }
}

/// The sign to write an equation with: some term is positive, and the total too if it can be.
fn turn(equation: &Equation) -> i64 {
    let has = |sign: i64| equation.terms.iter().any(|term| term.1 * sign > 0);
    if !has(1) || has(-1) && equation.total < 0 { -1 } else { 1 }
}
