//! Clause learning, on `batsat`, over the tight model. A row becomes a clause on each pair of its
//! variables for "at most one", and one more for "at least one".

use crate::{
    budget::{Budget, OutOfTime},
    model::{Formulation, Model, Relation, Row, Says},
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
    /// Whether a puzzle's rows can be written as such clauses, with no helpers. Propagators are many
    /// times quicker on cages than their clauses are.
    pub fn suits(start: &Candidates) -> bool {
        let model = Model::of(start.shape(), start.rules(), Formulation::Tight);
        let fits = |row: &Row| row.is_at_most_one() || row.says == Says::Barred;
        model.variables() == start.shape().variables() && model.rows().iter().all(fits)
    }

    pub fn new(start: &Candidates, budget: Budget<'a>) -> Self {
        let shape = start.shape();
        let model = Model::of(shape, start.rules(), Formulation::Tight);
        let watch = Watch { budget, polls: Cell::new(0), expired: Cell::new(false) };
        // A slow decay suits grids, where the same variables stay hard throughout.
        let mut solver =
            Solver::new(SolverOpts { var_decay: 0.99, ..SolverOpts::default() }, watch);
        let literal = |variable| {
            start.allows(variable).then(|| Lit::new(solver.new_var(lbool::UNDEF, true), true))
        };
        let literals = (0..model.variables()).map(literal).collect();
        let mut learner = Self { shape, solver, literals };
        (0..model.rows().len()).for_each(|row| learner.add_row(&model, row));
        learner
    }

    fn add_row(&mut self, model: &Model, index: usize) {
        let row = &model.rows()[index];
        // Each literal, with the earlier rows that it is in.
        let earlier = |v| &model.rows_of(v)[..model.rows_of(v).partition_point(|&r| r < index)];
        let live: Vec<_> =
            row.terms.iter().filter_map(|&(v, _)| Some((self.literals[v]?, earlier(v)))).collect();
        let mut clause: Vec<_> = live.iter().map(|&(literal, _)| literal).collect();
        if row.says == Says::Barred {
            for literal in clause {
                self.solver.add_clause_reuse(&mut vec![!literal]);
            }
            return;
        } else if row.relation == Relation::Equal {
            self.solver.add_clause_reuse(&mut clause);
        }
        for (place, &(first, its_rows)) in live.iter().enumerate() {
            for &(second, other_rows) in &live[..place] {
                // A pair that shares two rows gets its clause from the earlier.
                if !its_rows.iter().any(|row| other_rows.contains(row)) {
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
