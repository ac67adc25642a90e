//! The search: guess, follow, and at a dead end learn a clause and jump back to where it bites.

use super::{
    clauses::Clauses,
    lesson::Lesson,
    order::Order,
    trail::{Literal, Reason, Trail},
};
use crate::budget::{Budget, OutOfTime};

/// The search starts afresh after 1, 2, 1, 4, 1, 2, 1, 8… times this many dead ends.
const RESTART: u32 = 100;
/// How many learnt clauses are kept at first, and how many more each time that some are forgotten.
const ROOM: (usize, usize) = (4000, 100);
const GUESSES_PER_REPORT: u64 = 128;

pub struct Solver {
    trail: Trail,
    clauses: Clauses,
    order: Order,
    lesson: Lesson,
    room: usize,
    is_refuted: bool,
    pub guesses: u64,
}

impl Solver {
    pub fn new(variables: usize) -> Self {
        Self {
            trail: Trail::new(variables),
            clauses: Clauses::new(variables),
            order: Order::new(variables),
            lesson: Lesson::new(variables),
            room: ROOM.0,
            is_refuted: false,
            guesses: 0,
        }
    }

    /// From now on, one of these literals must hold. None may stand twice.
    pub fn require(&mut self, literals: &[Literal]) {
        self.go_back(0);
        if literals.iter().any(|&literal| self.trail.holds(literal)) {
            return;
        }
        let mut open = literals.iter().copied().filter(|&literal| self.trail.is_open(literal));
        match [open.next(), open.next(), open.next()] {
            [None, ..] => self.is_refuted = true,
            [Some(only), None, _] => self.trail.push(only, Reason::None),
            [Some(one), Some(other), None] => self.clauses.add_pair(one, other),
            first => {
                self.clauses.add(&Vec::from_iter(first.into_iter().flatten().chain(open)), None);
            }
        }
    }

    /// Whether all that is required can hold. [`Solver::holds`] then says how.
    pub fn solve(&mut self, budget: Budget) -> Result<bool, OutOfTime> {
        let (mut restarts, mut patience) = (1u32, RESTART);
        while !self.is_refuted {
            let is_crowded = self.clauses.learnt > self.room;
            if let Err(dead_end) = self.clauses.propagate(&mut self.trail) {
                patience = patience.saturating_sub(1);
                self.learn(dead_end);
            } else if is_crowded && self.trail.depth() == 0 {
                self.clauses.forget(&self.trail, self.lesson.dead_ends);
                self.room += ROOM.1;
            } else if is_crowded || patience == 0 {
                self.go_back(0);
                restarts += 1;
                patience = RESTART << restarts.trailing_zeros();
            } else if !self.guess() {
                return Ok(true);
            } else if self.guesses.is_multiple_of(GUESSES_PER_REPORT) {
                budget.report(self.guesses)?;
            }
        }
        Ok(false)
    }

    pub fn holds(&self, literal: Literal) -> bool {
        self.trail.holds(literal)
    }

    /// Guesses that an open variable is 1, from which far more follows than from a 0.
    fn guess(&mut self) -> bool {
        let mut literals = std::iter::from_fn(|| self.order.pop().map(Literal::one));
        let Some(literal) = literals.find(|&literal| self.trail.is_open(literal)) else {
            return false;
        };
        self.trail.guess(literal);
        self.guesses += 1;
        true
    }

    fn learn(&mut self, dead_end: (Literal, Reason)) {
        if self.trail.depth() == 0 {
            self.is_refuted = true;
            return;
        }
        let lesson = self.lesson.learn(dead_end, &self.trail, &mut self.clauses, &mut self.order);
        self.order.age();
        if let Some(&latest) = lesson.get(1) {
            self.go_back(self.trail.level(latest));
            let clause = self.clauses.add(&lesson, Some(self.lesson.dead_ends));
            self.trail.push(lesson[0], Reason::Clause(clause));
        } else {
            self.require(&lesson);
        }
    }

    fn go_back(&mut self, level: usize) {
        self.trail.undo(level, |variable| self.order.insert(variable));
        self.clauses.rewind(&self.trail);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Counts the ways to meet the clauses, by forbidding each as it is found.
    fn count(variables: usize, clauses: &[Vec<Literal>], room: usize) -> usize {
        let mut solver = Solver { room, ..Solver::new(variables) };
        clauses.iter().for_each(|clause| solver.require(clause));
        let mut count = 0;
        while solver.solve(Budget::default()).unwrap() {
            assert!(clauses.iter().all(|clause| clause.iter().any(|&l| solver.holds(l))));
            let failed = |one| if solver.holds(one) { !one } else { one };
            let other = Vec::from_iter((0..variables).map(Literal::one).map(failed));
            solver.require(&other);
            count += 1;
        }
        count
    }

    #[test]
    fn random_clauses_have_as_many_solutions_as_trying_all_gives() {
        const VARIABLES: usize = 12;
        let mut random = fastrand::Rng::with_seed(18);
        for round in 0..300 {
            let mut clause = |_| {
                let length = [1, 2, 2, 2, 2, 3, 4, 5].get(random.usize(..40)).unwrap_or(&3);
                let chosen = random.choose_multiple(0..VARIABLES, *length);
                let signed = |one: Literal| if random.bool() { one } else { !one };
                Vec::from_iter(chosen.into_iter().map(Literal::one).map(signed))
            };
            let clauses = Vec::from_iter((0..20 + round % 30).map(&mut clause));
            let meets = |&bits: &usize| {
                let holds = |l: &Literal| bits >> l.variable() & 1 != l.index() & 1;
                clauses.iter().all(|clause| clause.iter().any(holds))
            };
            let expected = (0..1 << VARIABLES).filter(meets).count();
            assert_eq!(count(VARIABLES, &clauses, round % 5), expected, "{clauses:?}");
        }
    }

    /// These take thousands of dead ends, and so restarts and forgetting.
    #[test]
    fn eight_pigeons_do_not_fit_in_seven_holes_and_six_fit_six_in_720_ways() {
        for (pigeons, holes, ways) in [(8, 7, 0), (6, 6, 720)] {
            let sits = |pigeon, hole| Literal::one(pigeon * holes + hole);
            let mut clauses = Vec::new();
            for pigeon in 0..pigeons {
                clauses.push(Vec::from_iter((0..holes).map(|hole| sits(pigeon, hole))));
                for (other, hole) in (0..pigeon * holes).map(|seat| (seat / holes, seat % holes)) {
                    clauses.push(vec![!sits(pigeon, hole), !sits(other, hole)]);
                }
            }
            assert_eq!(count(pigeons * holes, &clauses, 10), ways);
        }
    }
}
