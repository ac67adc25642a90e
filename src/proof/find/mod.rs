//! Finds the next step of a proof, simplest first.

mod basic;
mod cases;
mod chains;
mod choices;
mod dual;
mod leftovers;
mod moves;
mod patterns;
mod prune;
mod sets;
mod totals;

pub use moves::Move;

use super::board::ProofBoard;
use crate::{
    budget::{Budget, OutOfTime},
    puzzle::Candidates,
};
use dual::{Aim, Relaxation};
use patterns::Patterns;
use std::rc::Rc;

/// A chain with no more truths than this is taken without asking the dual for something shorter.
const SHORT_CHAIN: usize = 4;
/// Past this many truths a chain is no easier to follow than a case.
const LONGEST_CHAIN: usize = 12;
/// For how many of the LP's zeros a step seeks a new sum. Each costs an LP.
const TARGETS: usize = 6;
/// The same for a variant, whose LP is larger.
const VARIANT_TARGETS: usize = 2;

/// The search for the steps that follow from one board.
pub struct Finder<'a> {
    pub board: ProofBoard,
    budget: Budget<'a>,
    patterns: Rc<Patterns>,
    /// Sums from the dual that were not the shortest. Removing candidates never breaks a sum.
    spare: Vec<Move>,
    /// For each candidate, how often a case against it came to nothing.
    escapes: Vec<usize>,
}

impl<'a> Finder<'a> {
    pub fn new(board: ProofBoard, budget: Budget<'a>) -> Self {
        let patterns = Rc::new(Patterns::of(&board.table));
        Self::sharing(board, budget, patterns)
    }

    fn sharing(board: ProofBoard, budget: Budget<'a>, patterns: Rc<Patterns>) -> Self {
        Self {
            escapes: vec![0; board.shape.variables()],
            board,
            budget,
            patterns,
            spare: Vec::new(),
        }
    }

    /// The simplest sum that needs no search to speak of: a clash, a single, locked candidates, a
    /// subset or a fish.
    pub fn pattern(&mut self) -> Result<Option<Move>, OutOfTime> {
        self.budget.check()?;
        let clash = basic::clash(&self.board).map(|sum| Move::new(sum, &self.board));
        Ok(clash.or_else(|| self.patterns.simplest(&mut self.board)))
    }

    /// The simplest sum, from singles up to the dual. There is none once the LP rules out nothing.
    pub fn sum(&mut self) -> Result<Option<Move>, OutOfTime> {
        if let Some(pattern) = self.pattern()? {
            return Ok(Some(pattern));
        }
        let obeys = |left: Candidates| left.rules().is_classic() || left.solved_by(&left.singles());
        if self.board.is_settled() && obeys(self.board.candidates()) {
            return Ok(None);
        }
        if let Some(total) = self.patterns.wide_total(&self.board) {
            return Ok(Some(total));
        }
        let chain = chains::shortest(&self.board, LONGEST_CHAIN);
        if chain.as_ref().is_some_and(|chain| chain.length() <= SHORT_CHAIN) {
            return Ok(chain);
        }
        Ok(chain.into_iter().chain(self.shortest_from_dual()?).min_by_key(Move::rank))
    }

    fn shortest_from_dual(&mut self) -> Result<Option<Move>, OutOfTime> {
        let board = &self.board;
        let mut zeros = match dual::relax(board, self.budget)? {
            Relaxation::Infeasible => return Ok(dual::certificate(board, Aim::Contradiction)),
            Relaxation::RulesOut(zeros) => zeros,
        };
        self.spare = self.spare.drain(..).filter_map(|known| known.renewed(board)).collect();
        fastrand::Rng::with_seed(zeros.len() as u64).shuffle(&mut zeros);
        let (mut tries, targets) = (0, if board.is_classic() { TARGETS } else { VARIANT_TARGETS });
        for zero in zeros {
            if tries >= targets && !self.spare.is_empty() {
                break;
            }
            if !self.spare.iter().any(|known| known.removes().contains(&zero)) {
                self.budget.check()?;
                self.spare.extend(dual::certificate(board, Aim::Remove(zero)));
                tries += 1;
            }
        }
        Ok(self.spare.iter().min_by_key(|known| known.rank()).cloned())
    }
}
