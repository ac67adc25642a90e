//! What the LP methods share while they run: the model, the counts and the trace.

use super::{Event, ModelSize, Optimum, Options, Outcome, Status, Step, Trace};
use crate::{
    budget::Budget,
    lp::{Barrier, Costs, Engine, Form, Goal, Simplex, Stop},
    model::{Contradiction, Objective, Point, System},
    puzzle::{Candidates, Grid, Shape},
};

/// Where a method ends, if it is not stopped.
pub enum End {
    Grid(Grid),
    /// A value for each variable of the model, which may or may not be a grid.
    Point(Vec<f64>),
}

/// One method at work on one puzzle.
pub struct Run<'a> {
    pub start: &'a Candidates,
    pub objective: Option<&'a Objective>,
    pub costs: Option<Costs>,
    pub options: &'a Options,
    /// Is shown the outcome so far, each time that the best grid or the gap changes.
    pub watch: &'a dyn Fn(&Outcome),
    /// Whose answer the last LP has.
    pub engine: Engine,
    pub budget: Budget<'a>,
    /// Filled in as the work goes on, so that the counts and the trace survive a timeout.
    pub outcome: Outcome,
}

impl<'a> Run<'a> {
    pub fn new(
        start: &'a Candidates,
        objective: Option<&'a Objective>,
        options: &'a Options,
        budget: Budget<'a>,
    ) -> Self {
        let objective = objective.filter(|_| options.method.takes_objective());
        let (trace, optimum) = (Trace::new(options.trace), objective.map(|_| Optimum::default()));
        let outcome = Outcome { trace, optimum, ..Outcome::bare(Status::Timeout) };
        let costs = objective.map(Costs::of);
        Self {
            start,
            objective,
            costs,
            options,
            watch: &|_| {},
            engine: Engine::Minilp,
            budget,
            outcome,
        }
    }

    /// The true relaxation, presolved if the options say so.
    pub fn relaxation(&mut self) -> Result<System, Contradiction> {
        let system = if self.presolves() {
            let system = System::presolved(self.start, self.options.formulation)?;
            self.record(Event::Presolve, || Point::of_candidates(&system.candidates()));
            system
        } else {
            System::whole(self.start, self.options.formulation)
        };
        self.outcome.reduced = ModelSize::of(&system);
        Ok(system)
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
    pub fn vertex(&mut self, system: &System) -> Result<Vec<f64>, Stop> {
        let (form, budget) = (self.form(), self.budget);
        self.outcome.lp_solves += 1;
        let simplex = Simplex::new(system, form, self.costs.as_ref(), self.options.seed, budget)?;
        let start = self.outcome.trace.clock();
        let (engine, answer) = simplex.solve(budget);
        self.engine = engine;
        self.outcome.trace.note_lp(start, engine, [simplex.variables(), system.rows().len()]);
        answer
    }

    /// Counts one more LP, which `solve` gives to the barrier method.
    pub fn barrier<T>(&mut self, system: &System, solve: impl FnOnce(&mut Self) -> T) -> T {
        self.outcome.lp_solves += 1;
        let (start, size) = (self.outcome.trace.clock(), ModelSize::of(system));
        let answer = solve(self);
        self.engine = Engine::Barrier;
        self.outcome.trace.note_lp(start, Engine::Barrier, [size.variables, size.rules]);
        answer
    }

    /// Counts one more LP, and gives the barrier method's answer: the middle of its best points.
    /// With an objective it also gives the price of each row, for costs in steps of the objective.
    pub fn inner_point(&mut self, system: &System) -> Result<(Vec<f64>, Option<Vec<f64>>), Stop> {
        let costs = self.costs.as_ref().map(|costs| costs.shifted(system).0);
        let goal = costs.as_deref().map_or(Goal::Inside, Goal::Linear);
        let (x, prices) = self.barrier(system, |run| {
            let mut barrier = Barrier::exacting(system);
            barrier.solve(goal, run.budget).map(|x| (x, barrier.prices()))
        })?;
        let in_steps = self.costs.as_ref().zip(self.objective).map(|(costs, objective)| {
            prices.iter().map(|price| price * costs.unit.abs() / objective.step()).collect()
        });
        Ok((x, in_steps))
    }

    /// Adds a step to the trace. `x` runs only if the step will be kept.
    pub fn record(&mut self, event: Event, x: impl FnOnce() -> Point) {
        self.outcome.trace.record(|| Step::new(event, x()));
    }

    /// The outcome. A point counts as solved only if it is integral and obeys every rule.
    pub fn finish(self, end: Result<End, Stop>) -> Outcome {
        let Self { start, objective, mut outcome, .. } = self;
        assert!(
            outcome.solution.iter().all(|grid| start.solved_by(grid)),
            "a grid breaks the rules"
        );
        let (grid, mut x) = match end {
            Err(Stop::Infeasible) => return Outcome { status: Status::Infeasible, ..outcome },
            Err(Stop::Timeout) => return Outcome { status: Status::Timeout, ..outcome },
            Err(Stop::Stalled) => return Outcome { status: Status::Stalled, ..outcome },
            Ok(End::Grid(grid)) => (Some(grid), Vec::new()),
            Ok(End::Point(x)) => (is_integral(&x).then(|| rounded(start.shape(), &x)), x),
        };
        outcome.solution = grid.filter(|grid| start.solved_by(grid));
        if let Some((optimum, objective)) = outcome.optimum.as_mut().zip(objective) {
            let of_grid = outcome.solution.as_ref().map(|grid| objective.of_grid(grid));
            optimum.value = of_grid.or_else(|| Some(objective.value(&x)));
            optimum.relaxation = if x.is_empty() { optimum.relaxation } else { optimum.value };
        }
        if outcome.solution.is_some() {
            return Outcome { status: Status::Solved, ..outcome };
        }
        let helpers = x.split_off(x.len().min(start.shape().variables()));
        Outcome { status: Status::Fractional, fractions: x, helpers, ..outcome }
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
    for variable in (0..shape.variables()).filter(|&variable| x[variable] > 0.5 + 1e-6) {
        let (cell, digit) = shape.cell_and_digit(variable);
        grid.set(cell, digit);
    }
    grid
}
