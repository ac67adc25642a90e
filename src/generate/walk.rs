//! A walk among minimal puzzles, which swaps one orbit of clues for another.
//!
//! A swap often makes some other clue redundant. So a walk that always goes on from the thinnest
//! puzzles it knows drifts toward few clues.

use super::{Symmetry, dice::Dice, draft::Draft, swap::Swaps};
use crate::{
    budget::{Budget, OutOfTime},
    puzzle::Grid,
};
use std::collections::{BTreeMap, HashSet};

/// The walk forgets where it has been after this many puzzles, so that its memory is bounded.
const MEMORY: usize = 100_000;

pub struct Walk {
    symmetry: Symmetry,
    seen: HashSet<Grid>,
    /// By clue count, the puzzles whose swaps have not been tried.
    waiting: BTreeMap<usize, Vec<Draft>>,
    /// The puzzle at hand, and the orbits that have not had their turn to go.
    current: (Draft, Vec<usize>),
    swaps: Option<Swaps>,
}

impl Walk {
    /// A walk from a draft that has one solution.
    pub fn from(draft: Draft, symmetry: Symmetry) -> Self {
        let seen = HashSet::from([draft.puzzle.clone()]);
        let waiting = BTreeMap::from([(draft.clues(), vec![draft.clone()])]);
        Self { symmetry, seen, waiting, current: (draft, Vec::new()), swaps: None }
    }

    /// A minimal puzzle that the walk has not met, unless there is none within its reach.
    pub fn step(&mut self, dice: &mut Dice, budget: Budget) -> Result<Option<Draft>, OutOfTime> {
        while let Some(swapped) = self.next_swap(dice, budget)? {
            if !self.seen.insert(swapped.puzzle.clone()) {
                continue;
            }
            let clues = swapped.clues();
            let draft = swapped.thinned(self.symmetry, dice, budget)?;
            if draft.clues() == clues || self.seen.insert(draft.puzzle.clone()) {
                self.keep(draft.clone());
                return Ok(Some(draft));
            }
        }
        Ok(None)
    }

    fn keep(&mut self, draft: Draft) {
        if self.seen.len() > MEMORY {
            self.seen.clear();
            self.waiting.values_mut().for_each(|drafts| drafts.truncate(MEMORY / 100));
        }
        self.waiting.entry(draft.clues()).or_default().push(draft);
    }

    fn next_swap(&mut self, dice: &mut Dice, budget: Budget) -> Result<Option<Draft>, OutOfTime> {
        loop {
            if let Some(swaps) = &mut self.swaps
                && let Some(swapped) = swaps.next(budget)?
            {
                return Ok(Some(swapped));
            }
            if self.current.1.is_empty() {
                let thinnest = self.waiting.values_mut().find(|drafts| !drafts.is_empty());
                let Some(drafts) = thinnest else { return Ok(None) };
                let draft = drafts.swap_remove(dice.below(drafts.len()));
                let orbits = dice.shuffled(draft.orbits(self.symmetry));
                self.current = (draft, orbits);
            }
            let (draft, orbits) = &mut self.current;
            let open = |cell| Swaps::new(draft.without(self.symmetry, cell), self.symmetry, dice);
            self.swaps = orbits.pop().map(open);
        }
    }
}
