//! What holds at the present point of the search, and why.

use std::ops::Not;

/// "This variable is 1", or "it is 0".
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Literal(u32);

impl Literal {
    pub fn one(variable: usize) -> Self {
        Self(2 * variable as u32)
    }

    #[inline(always)]
    pub fn variable(self) -> usize {
        self.0 as usize / 2
    }

    /// Its place among all literals, of which there are twice as many as variables.
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Not for Literal {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// A guess, or a fact that needs no guess.
    None,
    /// This other literal fails, and one of the two must hold.
    Pair(Literal),
    /// All but the first literal of this clause fail.
    Clause(u32),
}

/// A literal's level is the number of guesses that were in force when it came to hold.
pub struct Trail {
    /// For each literal: 1 if it holds, −1 if it fails, and 0 if it is open.
    values: Vec<i8>,
    /// The level and the reason of each variable that is not open.
    causes: Vec<(u32, Reason)>,
    /// The literals that hold, oldest first.
    pub literals: Vec<Literal>,
    /// The place of each guess among them.
    guesses: Vec<usize>,
}

impl Trail {
    pub fn new(variables: usize) -> Self {
        let (values, causes) = (vec![0; 2 * variables], vec![(0, Reason::None); variables]);
        Self { values, causes, literals: Vec::new(), guesses: Vec::new() }
    }

    #[inline(always)]
    pub fn holds(&self, literal: Literal) -> bool {
        self.values[literal.index()] > 0
    }

    #[inline(always)]
    pub fn fails(&self, literal: Literal) -> bool {
        self.values[literal.index()] < 0
    }

    #[inline(always)]
    pub fn is_open(&self, literal: Literal) -> bool {
        self.values[literal.index()] == 0
    }

    /// The present level.
    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.guesses.len()
    }

    #[inline(always)]
    pub fn level(&self, literal: Literal) -> usize {
        self.causes[literal.variable()].0 as usize
    }

    #[inline(always)]
    pub fn reason(&self, literal: Literal) -> Reason {
        self.causes[literal.variable()].1
    }

    #[inline(always)]
    pub fn push(&mut self, literal: Literal, reason: Reason) {
        self.values[literal.index()] = 1;
        self.values[(!literal).index()] = -1;
        self.causes[literal.variable()] = (self.depth() as u32, reason);
        self.literals.push(literal);
    }

    pub fn guess(&mut self, literal: Literal) {
        self.guesses.push(self.literals.len());
        self.push(literal, Reason::None);
    }

    /// Goes back to a level, and tells `reopened` of each variable that is open again.
    pub fn undo(&mut self, level: usize, mut reopened: impl FnMut(usize)) {
        let Some(&place) = self.guesses.get(level) else { return };
        self.guesses.truncate(level);
        for literal in self.literals.drain(place..) {
            self.values[literal.index()] = 0;
            self.values[(!literal).index()] = 0;
            reopened(literal.variable());
        }
    }
}
