//! Presolve for any model. Like that for classic rules, it keeps the polytope as it is.
//!
//! A row that can be met only with each of its variables at a bound forces them all. That covers
//! crossing out and singles. A variable whose coefficient is too large for its row could still be a
//! fraction, so it stays.

use super::{Contradiction, Model, Relation};
use crate::puzzle::Candidates;

/// The variables of a model that are known to be 0 or 1.
pub struct Forcing<'a> {
    model: &'a Model,
    values: Vec<Option<bool>>,
    /// For each row, its side less the terms that are fixed.
    sides: Vec<i32>,
    /// For each row, the least and the most that its open terms can add to.
    reach: Vec<[i32; 2]>,
    /// The rows to look at again.
    pending: Vec<usize>,
}

impl<'a> Forcing<'a> {
    pub fn presolve(model: &'a Model, start: &Candidates) -> Result<Self, Contradiction> {
        let mut forcing = Self::after_clues(model, start)?;
        forcing.pending.extend(0..model.rows().len());
        while !forcing.pending.is_empty() {
            forcing.settle()?;
            for inner in 0..model.rows().len() {
                forcing.clear_dominated(inner);
            }
        }
        Ok(forcing)
    }

    /// What the clues rule out directly, with nothing deduced from that.
    pub fn after_clues(model: &'a Model, start: &Candidates) -> Result<Self, Contradiction> {
        let reach = |terms: &[(usize, i32)]| {
            [i32::min, i32::max].map(|bound| terms.iter().map(|term| bound(term.1, 0)).sum())
        };
        let mut forcing = Self {
            model,
            values: vec![None; model.variables()],
            sides: model.rows().iter().map(|row| row.side).collect(),
            reach: model.rows().iter().map(|row| reach(&row.terms)).collect(),
            pending: Vec::new(),
        };
        let (shape, mut clues) = (start.shape(), Vec::new());
        for variable in 0..shape.variables() {
            if !start.allows(variable) {
                forcing.fix(variable, false);
            } else if start.masks()[variable / shape.size()].is_power_of_two() {
                forcing.fix(variable, true);
                clues.push(variable);
            }
        }
        let rows = clues.into_iter().flat_map(|clue| model.rows_of(clue));
        rows.filter(|&&row| model.rows()[row].is_at_most_one())
            .try_for_each(|&r| forcing.force(r))?;
        Ok(forcing)
    }

    pub fn value(&self, variable: usize) -> Option<bool> {
        self.values[variable]
    }

    pub fn side(&self, row: usize) -> i32 {
        self.sides[row]
    }

    pub fn open_terms(&self, row: usize) -> impl Iterator<Item = (usize, i32)> {
        self.model.rows()[row].terms.iter().copied().filter(|term| self.values[term.0].is_none())
    }

    /// Whether a row holds whatever its open variables are.
    pub fn is_met(&self, row: usize) -> bool {
        match self.model.rows()[row].relation {
            Relation::Equal => self.reach[row] == [self.sides[row]; 2],
            Relation::AtMost => self.reach[row][1] <= self.sides[row],
        }
    }

    /// The rows that are not met, and that no other row makes needless.
    pub fn needed_rows(&self) -> impl Iterator<Item = usize> {
        let rank = |row: usize| (-self.reach[row][1], !self.is_equality(row), row);
        let is_covered = move |row| self.covering(row).any(|outer| rank(outer) < rank(row));
        (0..self.sides.len()).filter(move |&row| !self.is_met(row) && !is_covered(row))
    }

    fn is_equality(&self, row: usize) -> bool {
        self.model.rows()[row].relation == Relation::Equal
    }

    /// If a row says "at most one", the others that say so of all its open variables.
    fn covering(&self, inner: usize) -> impl Iterator<Item = usize> {
        let is_open = |row: usize| self.sides[row] == 1 && self.model.rows()[row].is_at_most_one();
        let first = self.open_terms(inner).next().filter(|_| is_open(inner));
        let rows = first.map_or(&[][..], |term| self.model.rows_of(term.0));
        rows.iter().copied().filter(move |&outer| {
            let is_shared = |(v, _)| self.model.rows_of(v).binary_search(&outer).is_ok();
            outer != inner && self.open_terms(inner).all(is_shared) && is_open(outer)
        })
    }

    /// If one of a row's variables is 1, the rest of any row that covers it is 0.
    fn clear_dominated(&mut self, inner: usize) {
        if !self.is_equality(inner) {
            return;
        }
        let covering = self.covering(inner).flat_map(|outer| self.open_terms(outer));
        let rest: Vec<_> = covering.filter(|t| !self.model.rows_of(t.0).contains(&inner)).collect();
        rest.into_iter().for_each(|(variable, _)| self.fix(variable, false));
    }

    fn settle(&mut self) -> Result<(), Contradiction> {
        while let Some(row) = self.pending.pop() {
            self.force(row)?;
        }
        Ok(())
    }

    fn force(&mut self, row: usize) -> Result<(), Contradiction> {
        let ([least, most], side) = (self.reach[row], self.sides[row]);
        let is_equality = self.is_equality(row);
        if least > side || is_equality && most < side {
            return Err(Contradiction);
        } else if least < most && (least == side || is_equality && most == side) {
            for &(variable, factor) in &self.model.rows()[row].terms {
                self.fix(variable, (factor < 0) == (least == side));
            }
        }
        Ok(())
    }

    /// Fixes a variable, unless it is fixed already.
    fn fix(&mut self, variable: usize, value: bool) {
        if self.values[variable].is_some() {
            return;
        }
        self.values[variable] = Some(value);
        for &row in self.model.rows_of(variable) {
            let terms = &self.model.rows()[row].terms;
            let factor = terms[terms.partition_point(|term| term.0 < variable)].1;
            self.reach[row][usize::from(factor > 0)] -= factor;
            self.sides[row] -= factor * i32::from(value);
            self.pending.push(row);
        }
    }
}
