//! `sudoku-lp solve`.

use super::{
    draw::{self, Pen},
    input::Input,
    limit::{self, Task},
    output::{self, Failure},
    parallel::Threads,
    pivots,
    settings::{MethodFlags, TimeLimit, method_parser},
};
use crate::{
    api::SolveReport,
    budget::Budget,
    counts::counted,
    formats::Entry,
    methods::{self, Method, Options, Outcome, Status},
    model::{Point, Rules},
    puzzle::{Candidate, Candidates, Grid, Shape},
};
use serde::{Deserialize, Serialize};
use std::time::Duration;

#[derive(clap::Args)]
pub struct Solve {
    #[command(flatten)]
    input: Input,
    /// How to solve. Only ilp and alldiff always finish the grid
    #[arg(long, short, value_name = "M", default_value_t, value_parser = method_parser())]
    method: Method,
    /// Give the value of every variable: as x in JSON, else as a list of the fractions
    #[arg(long)]
    layers: bool,
    /// Draw the grids without the layers
    #[arg(long, conflicts_with = "layers")]
    no_layers: bool,
    /// With simplex: solve the whole LP, and list the pivots that lead to its vertex
    #[arg(long)]
    pivots: bool,
    /// Print one JSON object for each puzzle
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limit: TimeLimit,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    flags: MethodFlags,
}

impl Solve {
    pub fn run(self) -> Result<(), Failure> {
        let mut options = self.flags.options(self.method);
        if self.pivots && self.method != Method::Simplex {
            return Err(Failure::Usage("--pivots needs --method simplex".into()));
        }
        options.presolve &= !self.pivots;
        self.input.answer_each(&self.threads, self.json, |entry| {
            let (outcome, time) = solve_within(&entry.grid, options, self.limit.time_limit)?;
            let left = self.limit.time_limit.map(|limit| limit.saturating_sub(time));
            let listing =
                self.pivots.then(|| pivots::find(&entry.grid, options, left)).transpose()?;
            Ok(if self.json {
                let report = SolveReport::new(&entry.grid, self.method, &outcome, time);
                output::json_line(
                    &report
                        .with_layers(self.layers)
                        .with_pivots(listing.map(pivots::Listing::report)),
                )
            } else {
                listing.map(pivots::Listing::text).unwrap_or_default()
                    + &self.pictures(entry, &outcome)
                    + &self.summary(entry.grid.shape(), &outcome, time)
            })
        })
    }

    /// The layers come first, so that the grid is what stays on the screen.
    fn pictures(&self, entry: &Entry, outcome: &Outcome) -> String {
        let pen = Pen { shape: entry.grid.shape(), symbols: entry.symbols };
        let mut grids = vec![pen.grid("Puzzle", &entry.grid, &[])];
        let mut text = String::new();
        if let Some(x) = outcome.point() {
            if !self.no_layers {
                text += &draw::side_by_side(&pen.layers(&x));
            }
            if self.layers && outcome.solution.is_none() {
                text += &format!("Fractions:\n{}\n", draw::list(fractions(pen, &x)));
            }
            let title = if outcome.solution.is_some() { "Solution" } else { "Cells at 1" };
            grids.push(pen.grid(title, &settled(pen.shape, &x), &[]));
        }
        text + &draw::side_by_side(&grids)
    }

    fn summary(&self, shape: Shape, outcome: &Outcome, time: Duration) -> String {
        let method = self.method;
        let result = match outcome.status {
            Status::Solved => format!("Solved by {method}"),
            Status::Fractional => {
                let cells = outcome.point().map_or(0, |x| x.fractional_cells(shape));
                format!("Not solved: {method} left {cells} cells fractional")
            }
            Status::Infeasible => format!("No solution, as {method} proved"),
            Status::Timeout => format!("Not solved: {method} reached the time limit"),
        };
        let mut work = vec![format!("{:.2} ms", time.as_secs_f64() * 1e3)];
        work.extend(counts(method, outcome));
        let mut text = format!("{result} ({}).\n", work.join(", "));
        if method != Method::Alldiff && outcome.point().is_some() {
            let (variables, rules) = (shape.variables(), Rules::of(shape).count());
            let left = outcome.reduced;
            if left.variables < variables {
                text += &format!(
                    "Presolve left {} of {variables} variables and {} of {rules} rules.\n",
                    left.variables, left.rules
                );
            }
        }
        text + match outcome.status {
            Status::Fractional => "--method ilp always finishes.\n",
            Status::Infeasible => "`sudoku-lp check` names the clues at fault.\n",
            _ => "",
        }
    }
}

/// The work that was done, leaving out what there was none of.
fn counts(method: Method, outcome: &Outcome) -> impl Iterator<Item = String> {
    let step = match method {
        Method::Ilp => "node",
        Method::Alldiff => "guess",
        _ => "iteration",
    };
    let all = [(outcome.lp_solves, "LP"), (outcome.steps, step)];
    all.into_iter().filter(|work| work.0 > 0).map(|(count, noun)| counted(count, noun))
}

fn fractions(pen: Pen, x: &Point) -> impl Iterator<Item = String> {
    let values = x.values().iter().enumerate().filter(|&(_, &value)| Point::is_fractional(value));
    values.map(move |(variable, value)| {
        format!("{} = {value:.4}", pen.name(Candidate::of_variable(pen.shape, variable)))
    })
}

/// The grid of the variables that are 1.
fn settled(shape: Shape, x: &Point) -> Grid {
    let mut grid = Grid::empty(shape);
    let is_one = |&(_, &value): &(usize, &f32)| value > 0.5 && !Point::is_fractional(value);
    for (variable, _) in x.values().iter().enumerate().filter(is_one) {
        let (cell, digit) = shape.cell_and_digit(variable);
        grid.set(cell, digit);
    }
    grid
}

/// One method's outcome and the time that it took, within a limit that always holds.
pub fn solve_within(
    puzzle: &Grid,
    options: Options,
    limit: Option<Duration>,
) -> Result<(Outcome, Duration), String> {
    let task = Solving { puzzle: puzzle.clone(), options };
    let (outcome, time) = match options.method {
        // It calls no LP engine, so it stops by itself.
        Method::Alldiff => limit::run_here(task, limit),
        _ => limit::run(task, limit)?,
    };
    Ok((outcome.unwrap_or_else(|| Outcome::bare(Status::Timeout)), time))
}

#[derive(Serialize, Deserialize)]
pub struct Solving {
    puzzle: Grid,
    options: Options,
}

impl Task for Solving {
    const NAME: &'static str = "solve";
    type Output = Outcome;

    fn run(self, budget: Budget) -> Outcome {
        methods::solve(&Candidates::of_clues(&self.puzzle), &self.options, budget)
    }
}
