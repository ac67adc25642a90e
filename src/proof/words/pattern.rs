//! Names a sum from its shape alone, so it gets the same name however it was found.

use super::{
    chain::chain_name,
    sides::{Sides, are_cells, are_one_house, are_parallel},
};
use crate::{
    counts::counted,
    model::Says,
    proof::{board::ProofBoard, grade::Level, groups::Scope, sum::Sum},
    puzzle::{Kind, Shape},
};

/// The shapes that have a sentence of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// One truth with no candidate.
    Empty,
    /// Two certain cells in one link.
    Clash,
    /// One truth with one candidate.
    Single,
    /// One truth inside one link.
    Locked,
    /// Cells of a house, inside digits of that house.
    Naked,
    /// Digits of a house, inside cells.
    Hidden,
    /// Rows inside columns, or columns inside rows, for one digit.
    Fish,
    /// One link more than there are truths.
    Chain,
    /// As many links as truths, each truth with two candidates.
    Loop,
    /// Lines inside regions, or regions inside lines, for one digit.
    Leftovers,
    /// One truth, all of whose candidates rule out the same.
    Either,
    /// What the ways to obey one rule leave, such as a cage's combinations.
    Choices,
    /// The fillings of one rule's total.
    Total,
    /// The fillings of what some houses' totals have over their cages'.
    RuleOf45,
    /// A sum with rows that are neither truths nor links.
    Weighted,
    Other,
}

impl Pattern {
    pub fn of(sum: &Sum, board: &ProofBoard) -> Self {
        if let Some(own) = Self::of_variant(sum, board) {
            return own;
        }
        let sides = Sides::of(sum, board);
        let Sides { truths, links, paired } = &sides;
        let certain = sum.truths().all(|truth| board.count(truth) == 1);
        match (truths.len(), links.len()) {
            (1, 0) => Self::Empty,
            (1, _) if certain => Self::Single,
            (1, 2..) if sum.is_plain() && !board.is_classic() => Self::Either,
            _ if !sum.is_plain() || sum.total() > 1 => Self::Other,
            (2, 1) if certain && are_cells(truths) => Self::Clash,
            (1, 1) if sides.have_one_digit() => Self::Locked,
            (1, _) if !board.is_classic() => Self::Either,
            _ if sum.total() == 1 => Self::Chain,
            _ if are_cells(truths) && are_one_house(links) => Self::Naked,
            _ if are_one_house(truths) && are_cells(links) => Self::Hidden,
            _ if sides.have_one_digit() && are_parallel(truths) && are_parallel(links) => {
                Self::Fish
            }
            _ if sides.have_one_digit() && sides.are_lines_and_regions() => Self::Leftovers,
            _ if sum.total() == 0 && *paired => Self::Loop,
            _ => Self::Other,
        }
    }

    /// The pattern of a sum that has more than truths of candidates, and links.
    fn of_variant(sum: &Sum, board: &ProofBoard) -> Option<Self> {
        let table = &board.table;
        let is_choice = |row| table.label(row).scope == Scope::Choice;
        let has_one_owner = || {
            sum.rules().all(|row| {
                sum.rules().next().is_some_and(|first| table.row(first).rule == table.row(row).rule)
            })
        };
        Some(match sum.weights().len() {
            _ if board.is_classic() => return None,
            1 if sum.is_filled() => Self::Total,
            _ if sum.is_filled() => Self::RuleOf45,
            _ if sum.rules().all(|row| table.row(row).says == Says::Barred) && has_one_owner() => {
                Self::Choices
            }
            _ if sum.truths().map(is_choice).eq([true]) && sum.total() <= 0 && has_one_owner() => {
                Self::Choices
            }
            _ if sum.rules().any(|row| !table.row(row).is_at_most_one()) => Self::Weighted,
            _ if sum.truths().any(|row| !board.is_truth(row)) => Self::Other,
            _ => return None,
        })
    }

    pub fn level(self) -> Level {
        match self {
            Self::Choices | Self::Total => Level::Combinations,
            Self::RuleOf45 => Level::Totals,
            Self::Empty | Self::Clash | Self::Single => Level::Singles,
            Self::Locked | Self::Either => Level::LockedCandidates,
            Self::Naked | Self::Hidden | Self::Fish | Self::Leftovers => Level::SubsetsAndFish,
            Self::Chain | Self::Loop => Level::Chains,
            Self::Other | Self::Weighted => Level::Sums,
        }
    }

    /// What players call it, or else its counts.
    pub fn name(self, sum: &Sum, board: &ProofBoard) -> String {
        let sides = Sides::of(sum, board);
        let (size, links) = (sides.truths.len(), sides.links.len());
        let (cells, full) = (are_cells(&sides.truths), sum.total() == 0);
        let group = |size: usize| ["pair", "triple", "quad"].get(size.wrapping_sub(2));
        let name = match self {
            Self::Empty if cells => "empty cell",
            Self::Empty => "no place",
            Self::Clash => "clash",
            Self::Single if cells => "naked single",
            Self::Single => "hidden single",
            Self::Leftovers => "law of leftovers",
            Self::RuleOf45 => return rule_of_45(board.shape),
            Self::Weighted => "weighted sum",
            Self::Choices | Self::Total | Self::Either => return self.own_name(sum, board),
            Self::Locked => {
                let is_line = matches!(sides.truths[0].scope, Scope::Row | Scope::Column);
                let way = if is_line { "claiming" } else { "pointing" };
                let places = sum.truths().map(|truth| board.count(truth)).sum();
                return format!("{way} {}", group(places).unwrap_or(&"group"));
            }
            Self::Naked if full => return format!("naked {}", group(size).unwrap_or(&"subset")),
            Self::Hidden if full => return format!("hidden {}", group(size).unwrap_or(&"subset")),
            Self::Fish if full && size <= 4 => ["X-wing", "swordfish", "jellyfish"][size - 2],
            Self::Chain => chain_name(&sides, sum, board),
            Self::Loop if sides.have_one_digit() => "X-cycle",
            Self::Loop => "continuous loop",
            Self::Other if full && cells && sum.is_plain() => "multi-sector locked set",
            _ => return format!("{}, {}", counted(size, "truth"), counted(links, "link")),
        };
        name.to_owned()
    }

    /// The name of a step that one of the puzzle's own rules makes.
    fn own_name(self, sum: &Sum, board: &ProofBoard) -> String {
        let table = &board.table;
        let is_own = |&row: &usize| self != Self::Either || table.label(row).scope == Scope::Other;
        let rule = sum.rules().filter(is_own).find_map(|row| table.row(row).rule);
        match (self, rule.map(|rule| table.rules()[rule].kind)) {
            (_, None) => "common rival".to_owned(),
            (Self::Choices, Some(Kind::Killer)) => "cage combinations".to_owned(),
            (Self::Total, Some(kind)) => format!("{} total", kind.noun()),
            (_, Some(kind)) => kind.noun().to_owned(),
        }
    }
}

/// It is named for the total of a house, so on a 6×6 it is the rule of 21.
pub fn rule_of_45(shape: Shape) -> String {
    format!("rule of {}", shape.size() * (shape.size() + 1) / 2)
}
