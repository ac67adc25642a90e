//! Cases: assume a candidate, and follow it to a contradiction.

use super::{
    Finder, LONGEST_CHAIN, basic, chains,
    dual::{self, Aim, Relaxation},
    moves::Move,
    prune,
};
use crate::{budget::OutOfTime, proof::board::ProofBoard};

/// How many cases that need more than patterns are found before the best of them is taken.
const COMPARED: usize = 3;

/// What a case may use when singles, locked candidates, subsets and fish refute no candidate.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Means {
    /// Chains, and one sum from the dual to end with.
    Chains,
    /// Any sum.
    Sums,
    /// Cases of its own.
    Cases,
}

/// An assumption, followed some way.
#[derive(Clone)]
struct Assumption {
    assume: usize,
    board: ProofBoard,
    moves: Vec<Move>,
}

impl Assumption {
    fn is_refuted(&self) -> bool {
        self.moves.last().is_some_and(Move::is_contradiction)
    }

    fn push(&mut self, step: Move) {
        step.apply(&mut self.board);
        self.moves.push(step);
    }
}

impl Finder<'_> {
    /// A short case against one of `suspects`, none of which may be in any solution.
    pub fn case(&mut self, suspects: &[usize]) -> Result<Option<Move>, OutOfTime> {
        let trials = self.supposing(suspects)?;
        let (mut refuted, mut open): (Vec<_>, _) =
            trials.into_iter().partition(Assumption::is_refuted);
        if refuted.is_empty() {
            open.sort_by_cached_key(|trial| self.promise(trial));
        }
        for (means, wanted) in [(Means::Chains, COMPARED), (Means::Sums, 1), (Means::Cases, 1)] {
            if refuted.is_empty() {
                refuted = self.refute(&mut open, means, wanted)?;
            }
        }
        Ok(self.best(refuted))
    }

    /// [`Self::sum`], unless a variant's is too long to follow and a case says as much in less.
    pub fn sum_or_short_case(&mut self) -> Result<Option<Move>, OutOfTime> {
        let sum = self.sum()?;
        if self.board.is_classic() || sum.as_ref().is_none_or(|sum| sum.length() <= LONGEST_CHAIN) {
            return Ok(sum);
        }
        let mut suspects = Vec::from_iter(self.spare.iter().flat_map(Move::removes).copied());
        suspects.retain(|&variable| self.board.is_live(variable));
        suspects.sort_unstable();
        suspects.dedup();
        let refuted = self.supposing(&suspects)?.into_iter().filter(Assumption::is_refuted);
        Ok(sum.into_iter().chain(self.best(refuted.collect())).min_by_key(Move::length))
    }

    /// Each suspect, followed as far as the simplest patterns go.
    fn supposing(&self, suspects: &[usize]) -> Result<Vec<Assumption>, OutOfTime> {
        let followed = |&assume: &usize| {
            let mut trial =
                Assumption { assume, board: self.board.assuming(assume), moves: Vec::new() };
            self.follow(&mut trial, |board| self.patterns.simplest(board)).map(|()| trial)
        };
        suspects.iter().map(followed).collect()
    }

    /// Takes the trials further, in order, until `wanted` of them have met a contradiction.
    fn refute(
        &mut self,
        trials: &mut [Assumption],
        means: Means,
        wanted: usize,
    ) -> Result<Vec<Assumption>, OutOfTime> {
        let mut refuted = Vec::new();
        for trial in trials {
            match means {
                Means::Chains => self.pursue_by_chains(trial)?,
                Means::Sums | Means::Cases => self.pursue(trial, means)?,
            }
            if trial.is_refuted() {
                refuted.push(trial.clone());
            } else {
                self.escapes[trial.assume] += 1;
            }
            if refuted.len() == wanted {
                break;
            }
        }
        Ok(refuted)
    }

    fn follow(
        &self,
        trial: &mut Assumption,
        next: impl Fn(&mut ProofBoard) -> Option<Move>,
    ) -> Result<(), OutOfTime> {
        while !trial.is_refuted() {
            self.budget.check()?;
            let Some(step) = next(&mut trial.board) else { break };
            trial.push(step);
        }
        Ok(())
    }

    fn pursue_by_chains(&self, trial: &mut Assumption) -> Result<(), OutOfTime> {
        self.follow(trial, |board| {
            self.patterns.simplest(board).or_else(|| chains::shortest(board, LONGEST_CHAIN))
        })?;
        if !trial.is_refuted() && dual::relax(&trial.board, self.budget)? == Relaxation::Infeasible
        {
            trial.moves.extend(dual::certificate(&trial.board, Aim::Contradiction));
        }
        Ok(())
    }

    fn pursue(&self, trial: &mut Assumption, means: Means) -> Result<(), OutOfTime> {
        let mut inner = Finder::sharing(trial.board.clone(), self.budget, self.patterns.clone());
        while !trial.is_refuted() {
            let mut step = inner.sum()?;
            if step.is_none() && means == Means::Cases {
                // The assumption is false, so no candidate under it is in a solution.
                step = inner.case(&inner.board.open_variables().collect::<Vec<_>>())?;
            }
            let Some(step) = step else { break };
            step.apply(&mut inner.board);
            trial.push(step);
        }
        Ok(())
    }

    /// Less is better. An assumption that leaves few candidates is near its contradiction, and one
    /// that has escaped before is likely to again. The factors were tuned on the hardest puzzles.
    fn promise(&self, trial: &Assumption) -> isize {
        let left = trial.board.open_count() + 10 * self.escapes[trial.assume];
        left as isize - (20.0 * self.gain(trial.assume).ln()) as isize
    }

    /// How much good it does to remove a candidate: all that singles then remove, and a little for
    /// each of its rules that comes closer to a single.
    fn gain(&self, variable: usize) -> f64 {
        let mut after = self.board.clone();
        after.remove(variable);
        while let Some(step) = basic::forced(&mut after).filter(|step| !step.is_contradiction()) {
            step.apply(&mut after);
        }
        let removed = self.board.open_count() - after.open_count();
        let closer = |rule| 1.0 / (self.board.count(rule) - 1) as f64;
        let needed =
            self.board.table.rows_of(variable).filter(|&rule| self.board.table.is_needed(rule));
        removed as f64 + needed.map(closer).sum::<f64>().powi(2)
    }

    /// The case that is shortest for what it gains. Length alone would pick many that lead nowhere.
    fn best(&self, refuted: Vec<Assumption>) -> Option<Move> {
        let priced = |Assumption { assume, moves, .. }| {
            let case = Move::Case { assume, moves: prune::used(&self.board, moves) };
            (case.length() as f64 / self.gain(assume), case)
        };
        let (_, best) = refuted.into_iter().map(priced).min_by(|a, b| a.0.total_cmp(&b.0))?;
        prune::replayed(self.board.clone(), vec![best]).pop()
    }
}
