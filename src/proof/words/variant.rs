//! The reasons that only a variant's rules give.

use super::{Words, listed, result::NAMED};
use crate::{
    counts::counted,
    model::Says,
    proof::{board::ProofBoard, groups::Scope, sum::Sum},
    puzzle::{Kind, digits_in},
};
use std::collections::BTreeSet;

impl Words {
    /// `the 7 cage at r1c1 can only be 1+6 or 3+4`.
    pub(super) fn choices(&self, sum: &Sum, board: &ProofBoard) -> String {
        let (table, model) = (&self.table, &self.table.model);
        let own = sum.rules().find_map(|row| table.row(row).rule).expect("a choice has its rule");
        let (rule, title) = (&table.rules()[own], self.title(own));
        let is_choice = |&row: &usize| table.label(row).scope == Scope::Choice;
        let is_set = matches!(rule.kind, Kind::Killer | Kind::Renban);
        let of_rule = (0..table.count()).filter(|&row| is_set && table.row(row).rule == Some(own));
        let choice = sum.rules().chain(of_rule).find(is_choice);
        let ways: Vec<usize> = choice.iter().flat_map(|&row| board.live_helpers(row)).collect();
        if !is_set {
            return match (choice, &ways[..]) {
                (None, _) => {
                    let meaning = rule.meaning(self.shape);
                    format!("by {title}, {}{}", meaning[..1].to_lowercase(), &meaning[1..])
                }
                (_, []) => format!("no way is left to make {title}"),
                (_, &[way]) => format!("only one way is left: {}", model.variable_sentence(way)),
                _ => format!("only {} ways are left to make {title}", ways.len()),
            };
        }
        let mut sets =
            Vec::from_iter(ways.iter().filter_map(|&way| Some(model.helper(way)?.masks[0])));
        if choice.is_none() {
            let barred = sum.rules().flat_map(|row| &table.row(row).terms);
            let set = barred.fold(self.shape.all_digits(), |set, term| {
                set & !(1 << (term.0 % self.shape.size()))
            });
            sets.extend((set != 0).then_some(set));
        }
        sets.sort_by_key(|&set| Vec::from_iter(digits_in(set)));
        let join = if rule.kind == Kind::Killer { "+" } else { "-" };
        match sets.len() {
            0 => format!("no combination fits {title}"),
            1..=NAMED => {
                let ways = sets.iter().map(|&set| self.joined(digits_in(set), join));
                format!("{title} can only be {}", listed(ways, "or"))
            }
            count => {
                let unused =
                    digits_in(sets.iter().fold(self.shape.all_digits(), |left, set| left & !set));
                let unused = listed(unused.map(|digit| self.symbols.show(digit)), "or");
                format!("none of the {count} combinations left for {title} has {unused}")
            }
        }
    }

    /// A truth whose candidates all rule out the same.
    pub(super) fn either(&self, sum: &Sum, truth: usize, board: &ProofBoard) -> String {
        let mut owners: Vec<String> = sum
            .links()
            .filter(|&link| link >= self.shape.cells())
            .map(|link| self.owner(link))
            .collect();
        owners.dedup();
        let each = |part: fn((String, String)) -> String| {
            listed(board.live_in(truth).map(|variable| part(self.candidate(variable))), "or")
        };
        let claim = match self.table.label(truth).scope {
            Scope::Cell => format!("cell {} is {}", self.cell(truth), each(|named| named.1)),
            scope if scope.has_digit() => {
                format!(
                    "{} needs {}, in {}",
                    self.houses([truth]),
                    self.a_digit(truth),
                    each(|named| named.0)
                )
            }
            _ => format!(
                "{} needs {}",
                self.owner(truth),
                each(|(cell, digit)| format!("{digit} in {cell}"))
            ),
        };
        format!("{claim}. Each of those rules out the same, by {}", listed(owners, "or"))
    }

    /// A sum with totals in it, which has no counting argument.
    pub(super) fn weighted(&self, sum: &Sum) -> String {
        let totals = sum.rules().filter(|&row| {
            self.table.row(row).says != Says::Barred && !self.table.row(row).is_at_most_one()
        });
        let owners = BTreeSet::from_iter(totals.map(|row| self.owner(row)));
        let among = match owners.len() {
            1..=3 => format!(", among them {},", listed(owners, "and")),
            _ => String::new(),
        };
        let (rules, total) =
            (counted(sum.weights().len(), "rule"), sum.total().to_string().replace('-', "−"));
        format!(
            "counted by weight, these {rules}{among} add up to a sum with no negative term that is at most {total}"
        )
    }

    pub(super) fn joined(&self, digits: impl Iterator<Item = u8>, join: &str) -> String {
        Vec::from_iter(digits.map(|digit| self.symbols.show(digit))).join(join)
    }
}
