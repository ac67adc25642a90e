//! What the LP methods share while they run: the model, the counts and the trace.

use super::{Event, ModelSize, Options, Outcome, Status, Step, Trace};
use crate::{
    budget::Budget,
    lp::{Engine, Form, Simplex, Stop},
    model::{Contradiction, Model, Point, presolve},
    puzzle::{Candidates, Grid, Shape},
};

/// Where a method ends, if it is not stopped.
pub enum End {
    Grid(Grid),
    /// N³ values, which may or may not be a grid.
    Point(Vec<f64>),
}

/// One method at work on one puzzle.
pub struct Run<'a> {
    pub start: &'a Candidates,
    pub options: &'a Options,
    pub budget: Budget<'a>,
    /// Filled in as the work goes on, so that the counts and the trace survive a timeout.
    pub outcome: Outcome,
}

impl<'a> Run<'a> {
    pub fn new(start: &'a Candidates, options: &'a Options, budget: Budget<'a>) -> Self {
        let outcome =
            Outcome { trace: Trace::new(options.trace), ..Outcome::bare(Status::Timeout) };
        Self { start, options, budget, outcome }
    }

    /// The true relaxation, presolved if the options say so.
    pub fn relaxation(&mut self) -> Result<Model, Contradiction> {
        let model = if self.presolves() {
            let live = presolve(self.start)?;
            self.record(Event::Presolve, || Point::of_candidates(&live.candidates()));
            Model::reduced(&live)
        } else {
            Model::whole(self.start)
        };
        self.outcome.reduced = ModelSize::of(&model);
        Ok(model)
    }

    /// Whether the next LP is presolved.
    pub fn presolves(&self) -> bool {
        self.options.presolve && !(self.options.whole_root && self.outcome.lp_solves == 0)
    }

    /// Substitution is a part of presolve.
    pub fn form(&self) -> Form {
        if self.presolves() { Form::Substituted } else { Form::Plain }
    }

    /// Counts one more LP, and gives `minilp`'s vertex of it.
    pub fn vertex(&mut self, model: &Model) -> Result<Vec<f64>, Stop> {
        let (form, budget) = (self.form(), self.budget);
        self.outcome.lp_solves += 1;
        let simplex = Simplex::new(model, form, budget)?;
        let start = self.outcome.trace.clock();
        let (engine, answer) = simplex.solve(budget);
        self.outcome.trace.note_lp(start, engine, [simplex.variables(), model.rows().len()]);
        answer
    }

    /// Counts one more LP, which `solve` gives to the barrier method.
    pub fn barrier<T>(&mut self, model: &Model, solve: impl FnOnce(&mut Self) -> T) -> T {
        self.outcome.lp_solves += 1;
        let (start, size) = (self.outcome.trace.clock(), ModelSize::of(model));
        let answer = solve(self);
        self.outcome.trace.note_lp(start, Engine::Barrier, [size.variables, size.rules]);
        answer
    }

    /// Adds a step to the trace. `x` runs only if the step will be kept.
    pub fn record(&mut self, event: Event, x: impl FnOnce() -> Point) {
        self.outcome.trace.record(|| Step { event, x: x() });
    }

    /// The outcome. A point counts as solved only if it is integral and obeys every rule.
    pub fn finish(self, end: Result<End, Stop>) -> Outcome {
        let Self { start, mut outcome, .. } = self;
        let (grid, x) = match end {
            Err(Stop::Infeasible) => return Outcome { status: Status::Infeasible, ..outcome },
            Err(Stop::Timeout) => return Outcome { status: Status::Timeout, ..outcome },
            Ok(End::Grid(grid)) => (Some(grid), Vec::new()),
            Ok(End::Point(x)) => (is_integral(&x).then(|| rounded(start.shape(), &x)), x),
        };
        outcome.solution = grid.filter(|grid| start.solved_by(grid));
        if outcome.solution.is_some() {
            Outcome { status: Status::Solved, ..outcome }
        } else {
            Outcome { status: Status::Fractional, fractions: x, ..outcome }
        }
    }
}

/// Whether every value is within the tolerance of 0 or 1.
pub fn is_integral(x: &[f64]) -> bool {
    x.iter().all(|&value| value.min(1.0 - value) <= Point::TOLERANCE)
}

/// The grid of the variables that exceed a half.
pub fn rounded(shape: Shape, x: &[f64]) -> Grid {
    let mut grid = Grid::empty(shape);
    // Rounding noise must not lift an exact half over the line.
    for variable in (0..x.len()).filter(|&variable| x[variable] > 0.5 + 1e-6) {
        let (cell, digit) = shape.cell_and_digit(variable);
        grid.set(cell, digit);
    }
    grid
}
