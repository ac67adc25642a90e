//! The live candidates at one moment of a proof.

use crate::{
    model::Rules,
    puzzle::{Candidates, Grid, Shape, digits_in},
};
use std::collections::VecDeque;

/// Which variables are live, and how many each rule has left.
#[derive(Clone)]
pub struct ProofBoard {
    pub shape: Shape,
    pub rules: &'static Rules,
    /// For each rule, a bit for each of its members that is live.
    masks: Vec<u32>,
    counts: Vec<u8>,
    /// Rules that are down to one candidate, oldest first. Following them in that order is a
    /// breadth-first search, which keeps the road to a contradiction short.
    lone: VecDeque<usize>,
    empty: Option<usize>,
}

impl ProofBoard {
    /// The clues, and every candidate that shares no rule with a clue.
    pub fn new(puzzle: &Grid) -> Self {
        let (shape, rules) = (puzzle.shape(), Rules::of(puzzle.shape()));
        let clues = || puzzle.filled().map(|(cell, digit)| shape.variable(cell, digit));
        let mut live = vec![true; shape.variables()];
        for rule in clues().flat_map(|clue| rules.rules_of(clue)) {
            rules.members(rule).iter().for_each(|&variable| live[usize::from(variable)] = false);
        }
        clues().for_each(|clue| live[clue] = true);
        Self::of_live(shape, |variable| live[variable])
    }

    /// The same board without the candidates that `marks` lacks.
    pub fn within(&self, marks: &Candidates) -> Self {
        Self::of_live(self.shape, |variable| self.is_live(variable) && marks.allows(variable))
    }

    fn of_live(shape: Shape, live: impl Fn(usize) -> bool) -> Self {
        let rules = Rules::of(shape);
        let mut masks = vec![0u32; rules.count()];
        for (rule, bit) in (0..shape.variables()).filter(|&v| live(v)).flat_map(|v| rules.places(v))
        {
            masks[rule] |= bit;
        }
        let counts: Vec<u8> = masks.iter().map(|mask| mask.count_ones() as u8).collect();
        let lone = (0..rules.count()).filter(|&rule| counts[rule] == 1).collect();
        let empty = counts.iter().position(|&count| count == 0);
        Self { shape, rules, masks, counts, lone, empty }
    }

    pub fn is_live(&self, variable: usize) -> bool {
        let (cell, bit) = self.rules.places(variable)[0];
        self.masks[cell] & bit != 0
    }

    /// Whether a variable is all that is left of its four rules, like a digit written in.
    pub fn is_placed(&self, variable: usize) -> bool {
        self.rules.places(variable).iter().all(|&(rule, bit)| self.masks[rule] == bit)
    }

    /// A bit for each live member of a rule.
    pub fn mask(&self, rule: usize) -> u32 {
        self.masks[rule]
    }

    pub fn count(&self, rule: usize) -> usize {
        self.counts[rule].into()
    }

    /// All the variables of a rule, live or not.
    pub fn members(&self, rule: usize) -> impl Iterator<Item = usize> + Clone + use<> {
        self.rules.members(rule).iter().map(|&variable| usize::from(variable))
    }

    pub fn live_in(&self, rule: usize) -> impl Iterator<Item = usize> + use<> {
        self.chosen(rule, self.masks[rule])
    }

    /// The members of a rule that have a bit in `mask`.
    pub fn chosen(&self, rule: usize, mask: u32) -> impl Iterator<Item = usize> + use<> {
        let members = self.rules.members(rule);
        digits_in(mask).map(|place| members[usize::from(place) - 1].into())
    }

    pub fn holds(&self, rule: usize, variable: usize) -> bool {
        self.rules.rules_of(variable).contains(&rule)
    }

    /// The rule of a variable's cell.
    pub fn cell_of(&self, variable: usize) -> usize {
        self.rules.rules_of(variable)[0]
    }

    /// The rules that still have a choice.
    pub fn open_rules(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.counts.len()).filter(|&rule| self.counts[rule] > 1)
    }

    /// The live variables that are not alone in their cell.
    pub fn open_variables(&self) -> impl Iterator<Item = usize> + '_ {
        let open = (0..self.shape.cells()).filter(|&cell| self.counts[cell] > 1);
        open.flat_map(|cell| self.live_in(cell))
    }

    /// Whether no cell has a choice left.
    pub fn is_settled(&self) -> bool {
        self.counts[..self.shape.cells()].iter().all(|&count| count <= 1)
    }

    /// A rule that has no candidate left.
    pub fn empty_rule(&self) -> Option<usize> {
        self.empty
    }

    /// The next rule that came down to one candidate. Each is given once.
    pub fn next_lone_rule(&mut self) -> Option<usize> {
        self.lone.pop_front()
    }

    pub fn remove(&mut self, variable: usize) {
        if !self.is_live(variable) {
            return;
        }
        for (rule, bit) in self.rules.places(variable) {
            self.masks[rule] &= !bit;
            self.counts[rule] -= 1;
            match self.counts[rule] {
                0 => self.empty = self.empty.or(Some(rule)),
                1 => self.lone.push_back(rule),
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
        Candidates::from_masks(self.shape, masks).expect("a cell's rule has a bit for each digit")
    }
}
