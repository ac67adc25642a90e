//! Clause learning over the tight model. A row becomes a clause on each pair of its variables for
//! "at most one", and one more for "at least one".
//!
//! The solver is our own because it is made for such rows. `batsat`, a general one, takes over
//! twice as long on hard 25×25s.

mod clauses;
mod lesson;
mod order;
mod solver;
mod trail;

use crate::{
    budget::{Budget, OutOfTime},
    model::{Formulation, Model, Relation, Row, Says},
    puzzle::{Candidates, Grid, Shape},
};
use solver::Solver;
use trail::Literal;

/// A solver that keeps what it has learnt from one question to the next.
pub struct Learner<'a> {
    shape: Shape,
    solver: Solver,
    /// The literal of each variable that the start allows.
    literals: Vec<Option<Literal>>,
    budget: Budget<'a>,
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
        let mut allowed = 0;
        let literal = |variable| {
            let literal = start.allows(variable).then(|| Literal::one(allowed));
            allowed += usize::from(literal.is_some());
            literal
        };
        let literals = (0..model.variables()).map(literal).collect();
        let mut learner = Self { shape, solver: Solver::new(allowed), literals, budget };
        model.rows().iter().for_each(|row| learner.add_row(row));
        learner
    }

    fn add_row(&mut self, row: &Row) {
        let live = Vec::from_iter(row.terms.iter().filter_map(|&(v, _)| self.literals[v]));
        if row.says == Says::Barred {
            return live.iter().for_each(|&literal| self.solver.require(&[!literal]));
        } else if row.relation == Relation::Equal {
            self.solver.require(&live);
        }
        for (place, &one) in live.iter().enumerate() {
            live[..place].iter().for_each(|&other| self.solver.require(&[!one, !other]));
        }
    }

    /// Rules out one solution.
    pub fn forbid(&mut self, grid: &Grid) {
        let literal = |(cell, digit)| self.literals[self.shape.variable(cell, digit)];
        let clause = Vec::from_iter(grid.filled().filter_map(literal).map(|literal| !literal));
        self.solver.require(&clause);
    }

    /// A solution that is not forbidden, if there is one.
    pub fn solve(&mut self) -> Result<Option<Grid>, OutOfTime> {
        Ok(self.solver.solve(self.budget)?.then(|| self.solution()))
    }

    pub fn guesses(&self) -> u64 {
        self.solver.guesses
    }

    fn solution(&self) -> Grid {
        let mut grid = Grid::empty(self.shape);
        for (variable, literal) in self.literals.iter().enumerate() {
            if literal.is_some_and(|literal| self.solver.holds(literal)) {
                let (cell, digit) = self.shape.cell_and_digit(variable);
                grid.set(cell, digit);
            }
        }
        grid
    }
}
