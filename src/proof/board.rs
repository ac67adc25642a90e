//! The live candidates at one moment of a proof.

use super::table::RowTable;
use crate::{
    model::Relation,
    puzzle::{Candidates, Grid, Kind, Shape, digits_in},
};
use std::{collections::VecDeque, sync::Arc};

/// Which candidates are live, and how many each tracked rule has left. The candidates decide which
/// helpers are live, so a player's pencil marks are a whole position.
#[derive(Clone)]
pub struct ProofBoard {
    pub shape: Shape,
    pub table: Arc<RowTable>,
    /// For each rule, a bit for each of its members that is live.
    masks: Vec<u32>,
    counts: Vec<u8>,
    /// Needed rules that are down to one candidate, oldest first. Following them in that order is a
    /// breadth-first search, which keeps the road to a contradiction short.
    lone: VecDeque<usize>,
    empty: Option<usize>,
}

impl ProofBoard {
    /// The clues, and every candidate that shares no rule with a clue.
    pub fn new(puzzle: &Grid) -> Self {
        let (shape, table) = (puzzle.shape(), RowTable::of(puzzle));
        let clues = || puzzle.filled().map(|(cell, digit)| shape.variable(cell, digit));
        let mut live = vec![true; shape.variables()];
        for rule in clues().flat_map(|clue| table.rows_of(clue)) {
            table.members(rule).iter().for_each(|&variable| live[usize::from(variable)] = false);
        }
        clues().for_each(|clue| live[clue] = true);
        Self::of_live(table, |variable| live[variable])
    }

    /// The same board without the candidates that `marks` lacks.
    pub fn within(&self, marks: &Candidates) -> Self {
        Self::of_live(self.table.clone(), |variable| {
            self.is_live(variable) && marks.allows(variable)
        })
    }

    fn of_live(table: Arc<RowTable>, live: impl Fn(usize) -> bool) -> Self {
        let (shape, mut masks) = (table.shape(), vec![0u32; table.count()]);
        for &(rule, bit) in
            (0..shape.variables()).filter(|&v| live(v)).flat_map(|v| table.places(v))
        {
            masks[rule] |= bit;
        }
        let counts: Vec<u8> = masks.iter().map(|mask| mask.count_ones() as u8).collect();
        let needed = || (0..table.count()).filter(|&rule| table.is_needed(rule));
        let lone = needed().filter(|&rule| counts[rule] == 1).collect();
        let empty = needed().find(|&rule| counts[rule] == 0);
        Self { shape, table, masks, counts, lone, empty }
    }

    pub fn is_classic(&self) -> bool {
        self.table.rules().is_classic()
    }

    pub fn is_live(&self, candidate: usize) -> bool {
        let (cell, bit) = self.table.places(candidate)[0];
        self.masks[cell] & bit != 0
    }

    /// [`Self::is_live`] for any variable. A helper is live while each of its cells has a digit for
    /// it and, if it is a set of digits, each of those has a cell.
    pub fn is_possible(&self, variable: usize) -> bool {
        let Some(helper) = self.table.model.helper(variable) else { return self.is_live(variable) };
        let mut left =
            helper.cells.iter().zip(&helper.masks).map(|(&cell, mask)| self.masks[cell] & mask);
        let is_set = matches!(self.table.rules()[helper.rule].kind, Kind::Killer | Kind::Renban);
        let all = left.try_fold(0, |all, digits| (digits != 0).then_some(all | digits));
        all.is_some_and(|all| !is_set || all == helper.masks[0])
    }

    pub fn live_helpers(&self, rule: usize) -> impl Iterator<Item = usize> + '_ {
        self.table.helpers(rule).filter(|&helper| self.is_possible(helper))
    }

    /// Whether one of a rule's live candidates must be 1. A cage needs a digit once all the
    /// combinations without it are gone.
    pub fn is_truth(&self, rule: usize) -> bool {
        self.table.is_needed(rule)
            || !self.table.members(rule).is_empty()
                && self.table.row(rule).relation == Relation::Equal
                && self.live_helpers(rule).next().is_none()
    }

    /// Whether a candidate is all that is left of its rules, like a digit written in.
    pub fn is_placed(&self, variable: usize) -> bool {
        self.table.places(variable).iter().all(|&(rule, bit)| self.masks[rule] == bit)
    }

    /// A bit for each live member of a rule.
    pub fn mask(&self, rule: usize) -> u32 {
        self.masks[rule]
    }

    pub fn count(&self, rule: usize) -> usize {
        self.counts[rule].into()
    }

    /// All the candidates of a tracked rule, live or not.
    pub fn members(&self, rule: usize) -> impl Iterator<Item = usize> + Clone + '_ {
        self.table.members(rule).iter().map(|&variable| usize::from(variable))
    }

    pub fn live_in(&self, rule: usize) -> impl Iterator<Item = usize> + '_ {
        self.chosen(rule, self.masks[rule])
    }

    /// The live candidates of any rule, tracked or not.
    pub fn live_terms(&self, rule: usize) -> impl Iterator<Item = usize> + '_ {
        let is_tracked = !self.table.members(rule).is_empty();
        let terms = if is_tracked { &[][..] } else { &self.table.row(rule).terms };
        let is_left = |&v: &usize| v < self.shape.variables() && self.is_live(v);
        self.live_in(rule).chain(terms.iter().map(|term| term.0).filter(is_left))
    }

    /// The members of a rule that have a bit in `mask`.
    pub fn chosen(&self, rule: usize, mask: u32) -> impl Iterator<Item = usize> + '_ {
        let members = self.table.members(rule);
        digits_in(mask).map(|place| members[usize::from(place) - 1].into())
    }

    pub fn holds(&self, rule: usize, variable: usize) -> bool {
        self.table.rows_of(variable).any(|own| own == rule)
    }

    /// The rule of a candidate's cell.
    pub fn cell_of(&self, variable: usize) -> usize {
        self.table.places(variable)[0].0
    }

    /// The tracked rules that have several candidates.
    pub fn open_rules(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.counts.len()).filter(|&rule| self.counts[rule] > 1)
    }

    /// The live candidates that are not alone in their cell.
    pub fn open_variables(&self) -> impl Iterator<Item = usize> + '_ {
        let open = (0..self.shape.cells()).filter(|&cell| self.counts[cell] > 1);
        open.flat_map(|cell| self.live_in(cell))
    }

    /// How many [`Self::open_variables`] there are.
    pub fn open_count(&self) -> usize {
        let counts = self.counts[..self.shape.cells()].iter().filter(|&&count| count > 1);
        counts.map(|&count| usize::from(count)).sum()
    }

    /// Whether no cell has a choice left.
    pub fn is_settled(&self) -> bool {
        self.open_count() == 0
    }

    /// A needed rule that has no candidate left.
    pub fn empty_rule(&self) -> Option<usize> {
        self.empty
    }

    /// The next needed rule that came down to one candidate. Each is given once.
    pub fn next_lone_rule(&mut self) -> Option<usize> {
        self.lone.pop_front()
    }

    pub fn remove(&mut self, variable: usize) {
        if !self.is_live(variable) {
            return;
        }
        for &(rule, bit) in self.table.places(variable) {
            self.masks[rule] &= !bit;
            self.counts[rule] -= 1;
            match self.counts[rule] {
                0 if self.table.is_needed(rule) => self.empty = self.empty.or(Some(rule)),
                1 if self.table.is_needed(rule) => self.lone.push_back(rule),
                _ => {}
            }
        }
    }

    /// The board inside a case: the other candidates of the cell are gone.
    pub fn assuming(&self, variable: usize) -> Self {
        let (mut inside, cell) = (self.clone(), self.cell_of(variable));
        inside.lone.push_front(cell);
        self.live_in(cell).filter(|&other| other != variable).for_each(|v| inside.remove(v));
        inside
    }

    pub fn candidates(&self) -> Candidates {
        let masks = self.masks[..self.shape.cells()].to_vec();
        let plain = Candidates::from_masks(self.shape, masks);
        plain
            .expect("a cell's rule has a bit for each digit")
            .with_rules(self.table.rules().clone())
    }
}
