//! Clause learning, on `batsat`. Each rule becomes one clause for "at least one", and a clause on
//! each pair of its variables for "at most one".

use crate::{
    budget::{Budget, OutOfTime},
    model::Rules,
    puzzle::{Candidates, Grid, Shape},
};
use batsat::{Callbacks, Lit, Solver, SolverInterface, SolverOpts, lbool};
use std::cell::Cell;

/// A solver that keeps what it has learnt from one question to the next.
pub struct Learner<'a> {
    shape: Shape,
    solver: Solver<Watch<'a>>,
    /// The literal of each variable that the start allows.
    literals: Vec<Option<Lit>>,
}

impl<'a> Learner<'a> {
    pub fn new(start: &Candidates, budget: Budget<'a>) -> Self {
        let shape = start.shape();
        let watch = Watch { budget, polls: Cell::new(0), expired: Cell::new(false) };
        // A slow decay suits grids, where the same variables stay hard throughout.
        let mut solver =
            Solver::new(SolverOpts { var_decay: 0.99, ..SolverOpts::default() }, watch);
        let literal = |variable| {
            start.allows(variable).then(|| Lit::new(solver.new_var(lbool::UNDEF, true), true))
        };
        let literals = (0..shape.variables()).map(literal).collect();
        let mut learner = Self { shape, solver, literals };
        let rules = Rules::of(shape);
        (0..rules.count()).for_each(|rule| learner.add_rule(rules, rule));
        learner
    }

    fn add_rule(&mut self, rules: &Rules, rule: usize) {
        let members = rules.members(rule).iter().map(|&variable| usize::from(variable));
        let live: Vec<_> =
            members.filter_map(|v| Some((self.literals[v]?, rules.rules_of(v)))).collect();
        let mut clause = live.iter().map(|&(literal, _)| literal).collect();
        self.solver.add_clause_reuse(&mut clause);
        for (index, &(first, its_rules)) in live.iter().enumerate() {
            for &(second, other_rules) in &live[..index] {
                // A pair that shares two rules gets its clause from the earlier.
                if !its_rules.iter().zip(other_rules).any(|(&a, b)| a == b && a < rule) {
                    clause.clear();
                    clause.extend([!first, !second]);
                    self.solver.add_clause_reuse(&mut clause);
                }
            }
        }
    }

    /// Rules out one solution.
    pub fn forbid(&mut self, grid: &Grid) {
        let literal = |(cell, digit)| self.literals[self.shape.variable(cell, digit)];
        let mut clause = grid.filled().filter_map(literal).map(|literal| !literal).collect();
        self.solver.add_clause_reuse(&mut clause);
    }

    /// A solution that is not forbidden, if there is one.
    pub fn solve(&mut self) -> Result<Option<Grid>, OutOfTime> {
        match self.solver.solve_limited(&[]) {
            answer if answer == lbool::TRUE => Ok(Some(self.solution())),
            answer if answer == lbool::FALSE => Ok(None),
            _ => Err(OutOfTime),
        }
    }

    pub fn guesses(&self) -> u64 {
        self.solver.num_decisions()
    }

    fn solution(&self) -> Grid {
        let mut grid = Grid::empty(self.shape);
        for (variable, literal) in self.literals.iter().enumerate() {
            if literal.is_some_and(|literal| self.solver.value_lit(literal) == lbool::TRUE) {
                let (cell, digit) = self.shape.cell_and_digit(variable);
                grid.set(cell, digit);
            }
        }
        grid
    }
}

/// The budget, which the solver polls before every guess.
struct Watch<'a> {
    budget: Budget<'a>,
    polls: Cell<u64>,
    expired: Cell<bool>,
}

impl Callbacks for Watch<'_> {
    fn stop(&self) -> bool {
        const POLLS_PER_REPORT: u64 = 128;
        self.polls.set(self.polls.get() + 1);
        if self.polls.get().is_multiple_of(POLLS_PER_REPORT) {
            self.expired.set(self.budget.report(self.polls.get()).is_err());
        }
        self.expired.get()
    }
}
