//! `sudoku-lp solve`.

mod pivots;
mod summary;
mod task;

pub use pivots::Retracing;
pub use task::Solving;

use super::{
    draw::{self, Pen},
    input::Input,
    output::{self, Failure},
    parallel::Threads,
    settings::{MethodFlags, ObjectiveFlags, TimeLimit, method_parser},
};
use crate::{
    api::SolveReport,
    budget::Budget,
    formats::Entry,
    methods::{Method, Outcome, Status},
    model::Point,
    puzzle::{Candidate, Grid, Shape},
};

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
    objective: ObjectiveFlags,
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
        if self.objective.check()? && !self.method.takes_objective() {
            let method = self.method;
            return Err(Failure::Usage(format!("{method} takes no objective; simplex and ilp do")));
        }
        options.presolve &= !self.pivots;
        self.input.answer_each(&self.threads, self.json, |entry| {
            let objective = self.objective.read(entry.grid.shape())?;
            let task = Solving { puzzle: entry.grid.clone(), objective, options };
            let (outcome, time) = task.clone().within(self.limit.time_limit)?;
            let left = self.limit.time_limit.map(|limit| limit.saturating_sub(time));
            let listing = self.pivots.then(|| pivots::find(&task, left)).transpose()?;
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
                    + &summary::summary(&task, &outcome, time, Budget::new(left))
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
            let title = match outcome.status {
                Status::Solved => "Solution",
                Status::Timeout => "Best so far",
                _ => "Cells at 1",
            };
            let grid = settled(pen.shape, &x).with_rules(entry.grid.rules().clone());
            grids.push(pen.grid(title, &grid, &[]));
        }
        text + &draw::side_by_side(&grids) + &draw::rules(entry.grid.rules())
    }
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
