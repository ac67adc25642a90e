//! `sudoku-lp check`.

use super::{
    draw::{self, Pen},
    input::Input,
    output::{self, Failure},
    parallel::Threads,
    settings::TimeLimit,
};
use crate::{
    api::CheckReport,
    budget::Budget,
    formats::Entry,
    methods::{self, Tally, Verdict},
    puzzle::{Candidate, Candidates, Grid},
};
use std::{
    cell::Cell,
    time::{Duration, Instant},
};

/// How far, and for how long, solutions are counted for a person who did not ask.
const USUAL_CAP: u64 = 1000;
const USUAL_COUNTING: Duration = Duration::from_secs(2);

#[derive(clap::Args)]
pub struct Check {
    #[command(flatten)]
    input: Input,
    /// Count the solutions, up to this many [default: 1000, and no count in JSON]
    #[arg(long, value_name = "CAP", allow_negative_numbers = true)]
    #[arg(value_parser = clap::value_parser!(u64).range(2..=Tally::MAX_CAP))]
    count: Option<u64>,
    /// Print one JSON object for each puzzle
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limit: TimeLimit,
    #[command(flatten)]
    threads: Threads,
}

impl Check {
    pub fn run(self) -> Result<(), Failure> {
        self.input.answer_each(&self.threads, self.json, |entry| Ok(self.answer(entry)))
    }

    fn answer(&self, entry: &Entry) -> String {
        let (puzzle, budget) = (&entry.grid, Budget::new(self.limit.time_limit));
        let check = check_patiently(entry, budget);
        let tally = |cap, budget| check.tally(&Candidates::of_clues(puzzle), cap, budget);
        let asked = self.count.map(|cap| tally(cap, budget));
        if self.json {
            return output::json_line(&CheckReport::new(puzzle, &check, asked));
        }
        let pen = Pen { shape: puzzle.shape(), symbols: entry.symbols };
        match (check.verdict, &check.solutions[..]) {
            (Verdict::None, _) => none(pen, puzzle, &check.conflict),
            (_, [solution]) => unique(pen, puzzle, solution),
            (_, [first, second]) => {
                let usual = || tally(USUAL_CAP, budget.at_most(USUAL_COUNTING));
                multiple(pen, [first, second], asked.unwrap_or_else(usual))
            }
            _ => {
                draw::side_by_side(&[pen.grid("Puzzle", puzzle, &[])])
                    + "No verdict: the time limit was reached.\n"
            }
        }
    }
}

/// The verdict and its evidence. On a large grid the conflict can take minutes longer than the
/// verdict, and then the user is told what the wait is for.
fn check_patiently(entry: &Entry, budget: Budget) -> methods::Check {
    const PATIENCE: Duration = Duration::from_secs(5);
    let mut check = methods::decide(&Candidates::of_clues(&entry.grid), budget);
    if check.verdict == Verdict::None {
        let (start, told) = (Instant::now(), Cell::new(false));
        let listener = |_| {
            if start.elapsed() > PATIENCE && !told.replace(true) {
                let wait = "still looking for the clues at fault, which --time-limit cuts short";
                output::tell("note", format_args!("line {}: no solution; {wait}", entry.line));
            }
        };
        let conflict = methods::minimal_conflict(&entry.grid, budget.reporting(&listener));
        check.conflict = conflict.unwrap_or_default();
    }
    check
}

fn unique(pen: Pen, puzzle: &Grid, solution: &Grid) -> String {
    let grids = [pen.grid("Puzzle", puzzle, &[]), pen.grid("Solution", solution, &[])];
    if puzzle.is_full() {
        draw::side_by_side(&grids[1..])
            + "A valid solution: the grid is full and obeys every rule.\n"
    } else {
        draw::side_by_side(&grids) + "One solution.\n"
    }
}

fn multiple(pen: Pen, [first, second]: [&Grid; 2], tally: Tally) -> String {
    let differs = |&cell: &usize| first.cells()[cell] != second.cells()[cell];
    let marked: Vec<usize> = (0..pen.shape.cells()).filter(differs).collect();
    let grids = [pen.grid("One solution", first, &marked), pen.grid("Another", second, &marked)];
    let how_many = if tally.is_exact { "exactly" } else { "at least" };
    format!(
        "{}Several solutions: {how_many} {}. These two differ in the {} cells in brackets.\n",
        draw::side_by_side(&grids),
        tally.count,
        marked.len()
    )
}

fn none(pen: Pen, puzzle: &Grid, conflict: &[Candidate]) -> String {
    let marked: Vec<usize> = conflict.iter().map(|clue| clue.cell(pen.shape)).collect();
    let picture = draw::side_by_side(&[pen.grid("Puzzle", puzzle, &marked)]);
    let verdict = if puzzle.is_full() { "Not a valid solution" } else { "No solution" };
    if conflict.is_empty() {
        return format!(
            "{picture}{verdict}. The time ran out before the clues at fault were found.\n"
        );
    }
    format!(
        "{picture}{verdict}. These {} clues cannot stand together; without any one, the rest can:\n{}",
        conflict.len(),
        draw::list(conflict.iter().map(|&clue| pen.name(clue)))
    )
}
