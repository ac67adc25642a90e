//! The variables still alive in each classic row, and the deductions that keep the polytope as it is.

use super::ClassicMatrix;
use crate::puzzle::{Candidates, Grid, Shape};

/// Some rule has no variable left, so nothing is feasible.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Contradiction;

/// Set in the mask of a rule whose one variable is fixed to 1.
const MET: u32 = 1 << 31;

/// For each rule, a mask of its variables that are not fixed to 0.
///
/// After a [`Contradiction`] the masks mean nothing, until [`Live::copy_from`] replaces them.
#[derive(Clone, Debug)]
pub struct Live {
    shape: Shape,
    rules: &'static ClassicMatrix,
    masks: Vec<u32>,
    /// Variables that must be 1, and whose rules have not been cleared yet.
    pending: Vec<usize>,
    open: usize,
}

/// The positions of the bits that are set.
fn positions(mut mask: u32) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let position = (mask != 0).then(|| mask.trailing_zeros());
        mask &= mask.wrapping_sub(1);
        position
    })
}

impl Live {
    /// What the clues and all singles leave.
    pub fn new(start: &Candidates) -> Result<Self, Contradiction> {
        let mut live = Self::after_clues(start)?;
        for (rule, &mask) in live.masks.iter().enumerate() {
            if mask == 0 {
                return Err(Contradiction);
            } else if mask.is_power_of_two() {
                live.pending.push(live.rules.member(rule, mask.trailing_zeros()));
            }
        }
        live.settle()?;
        Ok(live)
    }

    /// What the clues rule out directly, with nothing deduced from that.
    fn after_clues(start: &Candidates) -> Result<Self, Contradiction> {
        let (shape, size) = (start.shape(), start.shape().size());
        let rules = ClassicMatrix::of(shape);
        let mut masks = vec![0; rules.count()];
        let cells = || start.masks().iter().copied().enumerate();
        // The rules for the digits of one house stand together, so the first names the house.
        let mut taken = vec![0; rules.count()];
        let houses = |cell: usize| rules.rules_of(cell * size).into_iter().skip(1);
        for (cell, digit) in cells().filter(|(_, digits)| digits.is_power_of_two()) {
            houses(cell).for_each(|house| taken[house] |= digit);
            for (rule, bit) in rules.places(rules.member(cell, digit.trailing_zeros())) {
                if std::mem::replace(&mut masks[rule], bit | MET) != 0 {
                    return Err(Contradiction);
                }
            }
        }
        let mut open = 0;
        for (cell, digits) in cells().filter(|(_, digits)| !digits.is_power_of_two()) {
            for position in positions(houses(cell).fold(digits, |left, h| left & !taken[h])) {
                let places = rules.places(rules.member(cell, position));
                places.into_iter().for_each(|(rule, bit)| masks[rule] |= bit);
                open += 1;
            }
        }
        Ok(Self { shape, rules, masks, pending: Vec::new(), open })
    }

    /// Becomes `other`, a state of the same shape, without allocating.
    pub fn copy_from(&mut self, other: &Self) {
        self.masks.copy_from_slice(&other.masks);
        self.pending.clear();
        self.open = other.open;
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    pub fn rules(&self) -> &'static ClassicMatrix {
        self.rules
    }

    /// How many variables are fixed to neither 0 nor 1.
    pub fn open_count(&self) -> usize {
        self.open
    }

    /// Whether a variable is not fixed to 0.
    pub fn allows(&self, variable: usize) -> bool {
        let (cell, bit) = self.rules.places(variable)[0];
        self.masks[cell] & bit != 0
    }

    /// Whether a variable is fixed to neither 0 nor 1.
    #[inline(always)]
    pub fn is_open(&self, variable: usize) -> bool {
        let (cell, bit) = self.rules.places(variable)[0];
        self.masks[cell] & (bit | MET) == bit
    }

    /// Whether one of a rule's variables is fixed to 1.
    pub fn is_met(&self, rule: usize) -> bool {
        self.masks[rule] & MET != 0
    }

    /// The rules that are not met yet.
    pub fn open_rules(&self) -> impl Iterator<Item = usize> {
        (0..self.masks.len()).filter(|&rule| !self.is_met(rule))
    }

    /// The open rules that are those of cells.
    pub fn open_cells(&self) -> impl Iterator<Item = usize> {
        (0..self.shape.cells()).filter(|&cell| !self.is_met(cell))
    }

    /// How many variables of a rule are not fixed to 0.
    #[inline(always)]
    pub fn width(&self, rule: usize) -> u32 {
        (self.masks[rule] & !MET).count_ones()
    }

    /// The variables of a rule that are not fixed to 0.
    pub fn members(&self, rule: usize) -> impl Iterator<Item = usize> + use<> {
        let rules = self.rules;
        positions(self.masks[rule] & !MET).map(move |position| rules.member(rule, position))
    }

    /// The variables that are fixed to neither 0 nor 1, in rising order.
    pub fn open_variables(&self) -> impl Iterator<Item = usize> {
        self.open_cells().flat_map(|cell| self.members(cell))
    }

    /// The digits that each cell may still hold.
    pub fn candidates(&self) -> Candidates {
        let masks = self.masks[..self.shape.cells()].iter().map(|mask| mask & !MET).collect();
        Candidates::from_masks(self.shape, masks).expect("a cell's rule has a bit for each digit")
    }

    /// The grid, once every variable is fixed.
    pub fn solution(&self) -> Option<Grid> {
        (self.open == 0).then(|| self.candidates().singles())
    }

    /// Fixes a variable, and follows every single that this makes.
    pub fn fix(&mut self, variable: usize, value: bool) -> Result<(), Contradiction> {
        self.fix_noting(variable, value, |_| {})
    }

    /// [`Live::fix`], telling `note` of each variable that becomes 1.
    pub fn fix_noting(
        &mut self,
        variable: usize,
        value: bool,
        note: impl FnMut(usize),
    ) -> Result<(), Contradiction> {
        if value {
            self.pending.push(variable);
        } else if self.is_open(variable) {
            self.strike(variable)?;
        } else if self.allows(variable) {
            return Err(Contradiction);
        }
        self.settle_noting(note)
    }

    fn settle(&mut self) -> Result<(), Contradiction> {
        self.settle_noting(|_| {})
    }

    /// Singles. A variable at 1 puts the rest of its four rules at 0, and the last variable of a
    /// rule is 1. Both follow from `Ax = 1` and `x ≥ 0` alone.
    fn settle_noting(&mut self, mut note: impl FnMut(usize)) -> Result<(), Contradiction> {
        let mut next = 0;
        while let Some(&variable) = self.pending.get(next) {
            next += 1;
            let places = self.rules.places(variable);
            let (cell, bit) = places[0];
            if self.masks[cell] & bit == 0 {
                return Err(Contradiction);
            } else if self.is_met(cell) {
                continue;
            }
            note(variable);
            self.open -= 1;
            places.into_iter().for_each(|(rule, _)| self.masks[rule] |= MET);
            for (rule, bit) in places {
                for position in positions(self.masks[rule] & !(bit | MET)) {
                    self.strike(self.rules.member(rule, position))?;
                }
            }
        }
        self.pending.clear();
        Ok(())
    }

    /// Takes an open variable out of its rules.
    #[inline(always)]
    fn strike(&mut self, variable: usize) -> Result<(), Contradiction> {
        self.open -= 1;
        let [cell, row, column, block] = self.rules.places(variable);
        self.leave(cell)?;
        self.leave(row)?;
        self.leave(column)?;
        self.leave(block)
    }

    #[inline(always)]
    fn leave(&mut self, (rule, bit): (usize, u32)) -> Result<(), Contradiction> {
        let left = self.masks[rule] & !bit;
        self.masks[rule] = left;
        if left & left.wrapping_sub(1) == 0 {
            if left == 0 {
                return Err(Contradiction);
            }
            self.pending.push(self.rules.member(rule, left.trailing_zeros()));
        }
        Ok(())
    }
}
