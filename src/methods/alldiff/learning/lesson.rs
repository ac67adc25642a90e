//! The clause that a dead end teaches.

use super::{
    clauses::Clauses,
    order::Order,
    trail::{Literal, Reason, Trail},
};

/// How far back the reasons of a literal are followed to see whether a lesson can do without it.
const FURTHEST: u32 = 30;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Unseen,
    /// It is in the lesson, or follows from what is.
    Covered,
    Uncovered,
}

/// The room in which lessons are worked out. All the literals here fail.
pub struct Lesson {
    marks: Vec<Mark>,
    marked: Vec<usize>,
    /// For each level, the last dead end whose lesson has a literal of it.
    levels: Vec<u32>,
    /// Those of earlier levels, and how many of the present level are still to be replaced.
    earlier: Vec<Literal>,
    waiting: usize,
    pub dead_ends: u32,
}

impl Lesson {
    pub fn new(variables: usize) -> Self {
        Self {
            marks: vec![Mark::Unseen; variables],
            marked: Vec::new(),
            levels: vec![0; variables + 1],
            earlier: Vec::new(),
            waiting: 0,
            dead_ends: 0,
        }
    }

    /// Replaces literals of the present level by their reasons, newest first, until one is left.
    /// That one comes first in the lesson, and the latest of the others second.
    pub fn learn(
        &mut self,
        (mut literal, mut reason): (Literal, Reason),
        trail: &Trail,
        clauses: &mut Clauses,
        order: &mut Order,
    ) -> Vec<Literal> {
        self.dead_ends += 1;
        self.take_in(literal, trail, order);
        for &held in trail.literals.iter().rev() {
            match std::mem::replace(&mut reason, Reason::None) {
                Reason::None => {}
                Reason::Pair(other) => self.take_in(other, trail, order),
                Reason::Clause(clause) => {
                    clauses.note_use(clause, self.dead_ends);
                    clauses.get(clause)[1..].iter().for_each(|&l| self.take_in(l, trail, order));
                }
            }
            if self.marks[held.variable()] == Mark::Covered {
                (literal, reason) = (!held, trail.reason(held));
                self.waiting -= 1;
                if self.waiting == 0 {
                    break;
                }
            }
        }
        self.take_in_shared_reasons(trail, order);
        let mut lesson = vec![literal];
        let earlier = std::mem::take(&mut self.earlier);
        earlier.iter().for_each(|&other| self.levels[trail.level(other)] = self.dead_ends);
        lesson.extend(earlier.into_iter().filter(|&l| !self.follows(l, 0, trail, clauses)));
        self.marked.drain(..).for_each(|variable| self.marks[variable] = Mark::Unseen);
        if let Some(latest) = (1..lesson.len()).max_by_key(|&place| trail.level(lesson[place])) {
            lesson.swap(1, latest);
        }
        lesson
    }

    fn take_in(&mut self, literal: Literal, trail: &Trail, order: &mut Order) {
        let (variable, level) = (literal.variable(), trail.level(literal));
        if level > 0 && self.marks[variable] == Mark::Unseen {
            self.mark(variable, Mark::Covered);
            order.blame(variable);
            if level == trail.depth() { self.waiting += 1 } else { self.earlier.push(literal) }
        }
    }

    fn mark(&mut self, variable: usize, mark: Mark) {
        self.marks[variable] = mark;
        self.marked.push(variable);
    }

    /// One digit in a cell strikes out many candidates. Where a lesson names several of those, it
    /// names the digit instead. That halves its length, and is what a general SAT solver lacks.
    fn take_in_shared_reasons(&mut self, trail: &Trail, order: &mut Order) {
        let paired = |&literal: &Literal| match trail.reason(literal) {
            Reason::Pair(other) => Some(other),
            _ => None,
        };
        let mut reasons = Vec::from_iter(self.earlier.iter().filter_map(paired));
        reasons.sort_unstable();
        for twins in reasons.windows(2).filter(|twins| twins[0] == twins[1]) {
            self.take_in(twins[0], trail, order);
        }
    }

    /// Whether the rest of the lesson makes this literal fail anyway.
    fn follows(&mut self, literal: Literal, depth: u32, trail: &Trail, clauses: &Clauses) -> bool {
        let (variable, level) = (literal.variable(), trail.level(literal));
        if level == 0 || depth > 0 && self.marks[variable] != Mark::Unseen {
            return level == 0 || self.marks[variable] == Mark::Covered;
        } else if depth > FURTHEST || self.levels[level] != self.dead_ends {
            return false;
        }
        let mut follows = |&other: &Literal| self.follows(other, depth + 1, trail, clauses);
        let is_covered = match trail.reason(literal) {
            Reason::None => false,
            Reason::Pair(other) => follows(&other),
            Reason::Clause(clause) => clauses.get(clause)[1..].iter().all(follows),
        };
        if depth > 0 {
            self.mark(variable, if is_covered { Mark::Covered } else { Mark::Uncovered });
        }
        is_covered
    }
}
