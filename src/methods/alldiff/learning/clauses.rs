//! Clauses, each of which says that one of its literals holds, and what follows from them.

use super::trail::{Literal, Reason, Trail};
use std::{
    mem::{swap, take},
    ops::Range,
};

/// In the choice of what to forget, every clause counts as unused for this many dead ends more.
const LEAST_AGE: u64 = 500;

/// It watches its first two literals, and has nothing to say until one of those fails.
struct Clause {
    start: u32,
    length: u32,
    /// Where the last search for a literal to watch ended, and the next begins.
    cursor: u32,
    /// The dead end in which a learnt clause last had a part. One that was given has none.
    used: Option<u32>,
}

impl Clause {
    #[inline(always)]
    fn range(&self) -> Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }
}

#[derive(Clone, Copy)]
struct Watch {
    clause: u32,
    /// One of its literals. While that holds, the clause need not be read.
    blocker: Literal,
}

pub struct Clauses {
    /// For each literal, those that must hold if it fails: the clauses of two.
    pairs: Vec<Vec<Literal>>,
    clauses: Vec<Clause>,
    literals: Vec<Literal>,
    /// For each literal, the clauses that watch it.
    watches: Vec<Vec<Watch>>,
    /// How much of the trail has been followed through the pairs, and through the watches.
    followed: (usize, usize),
    pub learnt: usize,
}

impl Clauses {
    pub fn new(variables: usize) -> Self {
        Self {
            pairs: vec![Vec::new(); 2 * variables],
            clauses: Vec::new(),
            literals: Vec::new(),
            watches: vec![Vec::new(); 2 * variables],
            followed: (0, 0),
            learnt: 0,
        }
    }

    pub fn add_pair(&mut self, one: Literal, other: Literal) {
        if !self.pairs[one.index()].contains(&other) {
            self.pairs[one.index()].push(other);
            self.pairs[other.index()].push(one);
        }
    }

    /// Adds a clause of two literals or more, which may be forgotten if it has been `used`.
    pub fn add(&mut self, literals: &[Literal], used: Option<u32>) -> u32 {
        let (clause, start) = (self.clauses.len() as u32, self.literals.len() as u32);
        self.clauses.push(Clause { start, length: literals.len() as u32, cursor: 2, used });
        self.literals.extend(literals);
        self.watches[literals[0].index()].push(Watch { clause, blocker: literals[1] });
        self.watches[literals[1].index()].push(Watch { clause, blocker: literals[0] });
        self.learnt += usize::from(used.is_some());
        clause
    }

    #[inline(always)]
    pub fn get(&self, clause: u32) -> &[Literal] {
        &self.literals[self.clauses[clause as usize].range()]
    }

    pub fn note_use(&mut self, clause: u32, dead_end: u32) {
        self.clauses[clause as usize].used.iter_mut().for_each(|used| *used = dead_end);
    }

    /// The trail has become shorter.
    pub fn rewind(&mut self, trail: &Trail) {
        let length = trail.literals.len();
        self.followed = (self.followed.0.min(length), self.followed.1.min(length));
    }

    /// Adds all that follows to the trail. At a dead end it gives a literal that must hold, for
    /// the reason given, and yet fails.
    pub fn propagate(&mut self, trail: &mut Trail) -> Result<(), (Literal, Reason)> {
        let mut watches = Vec::new();
        loop {
            while let Some(&held) = trail.literals.get(self.followed.0) {
                self.followed.0 += 1;
                for &other in &self.pairs[(!held).index()] {
                    if trail.is_open(other) {
                        trail.push(other, Reason::Pair(!held));
                    } else if trail.fails(other) {
                        return Err((other, Reason::Pair(!held)));
                    }
                }
            }
            let Some(&held) = trail.literals.get(self.followed.1) else { return Ok(()) };
            self.followed.1 += 1;
            swap(&mut watches, &mut self.watches[(!held).index()]);
            let outcome = self.wake(&mut watches, !held, trail);
            swap(&mut watches, &mut self.watches[(!held).index()]);
            outcome?;
        }
    }

    /// Each clause that watches a failed literal finds another, or forces the last that it has.
    #[inline(always)]
    fn wake(
        &mut self,
        watches: &mut Vec<Watch>,
        failed: Literal,
        trail: &mut Trail,
    ) -> Result<(), (Literal, Reason)> {
        let mut next = 0;
        while let Some(watch) = watches.get_mut(next) {
            next += 1;
            if trail.holds(watch.blocker) {
                continue;
            }
            let clause = &mut self.clauses[watch.clause as usize];
            let literals = &mut self.literals[clause.range()];
            let other = literals[usize::from(literals[0] == failed)];
            watch.blocker = other;
            if trail.holds(other) {
                continue;
            }
            (literals[0], literals[1]) = (other, failed);
            let Some(place) = next_not_failed(literals, clause.cursor as usize, trail) else {
                if trail.fails(other) {
                    return Err((other, Reason::Clause(watch.clause)));
                }
                trail.push(other, Reason::Clause(watch.clause));
                continue;
            };
            clause.cursor = place as u32;
            if trail.holds(literals[place]) {
                watch.blocker = literals[place];
            } else {
                literals.swap(1, place);
                next -= 1;
                self.watches[literals[1].index()].push(watches.swap_remove(next));
            }
        }
        Ok(())
    }

    /// Drops the longer and staler half of the learnt clauses. The trail must hold no guess, and
    /// all that follows from it.
    pub fn forget(&mut self, trail: &Trail, dead_end: u32) {
        let (mut clauses, literals) = (take(&mut self.clauses), take(&mut self.literals));
        clauses.sort_unstable_by_key(|clause| {
            let weight = u64::from(clause.length / 4).pow(2);
            let cost = clause.used.map(|used| weight * (u64::from(dead_end - used) + LEAST_AGE));
            (cost, clause.start)
        });
        clauses.truncate(clauses.len() - self.learnt / 2);
        self.watches.iter_mut().for_each(Vec::clear);
        self.learnt = 0;
        for clause in clauses {
            let mut left = literals[clause.range()].to_vec();
            left.retain(|&literal| !trail.fails(literal));
            if left.iter().all(|&literal| trail.is_open(literal)) {
                self.add(&left, clause.used);
            }
        }
    }
}

/// The place of a literal that is not watched and does not fail, looking round from `cursor`.
#[inline(always)]
fn next_not_failed(literals: &[Literal], cursor: usize, trail: &Trail) -> Option<usize> {
    let mut place = cursor;
    for _ in 2..literals.len() {
        if !trail.fails(literals[place]) {
            return Some(place);
        }
        place = if place + 1 == literals.len() { 2 } else { place + 1 };
    }
    None
}
