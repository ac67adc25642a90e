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
    counts::counted,
    formats::Entry,
    methods::{self, Count, Verdict},
    puzzle::{Candidates, Grid},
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
    #[arg(value_parser = clap::value_parser!(u64).range(2..=Count::MAX_CAP))]
    count: Option<u64>,
    /// List the solutions, up to this many
    #[arg(long, value_name = "CAP", allow_negative_numbers = true)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=Count::MAX_CAP))]
    list: Option<u64>,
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
        let (start, mut check) = (Candidates::of_clues(puzzle), check_patiently(entry, budget));
        let asked = self.count.map(|cap| check.tally(&start, cap, budget));
        if let Some(cap) = self.list {
            check.list(&start, cap, budget);
        }
        if self.json {
            return output::json_line(&CheckReport::new(puzzle, &check, asked));
        }
        let pen = Pen { shape: puzzle.shape(), symbols: entry.symbols };
        let with_rules = |grid: &Grid| grid.clone().with_rules(puzzle.rules().clone());
        let solutions: Vec<_> = check.solutions.iter().map(with_rules).collect();
        let count = || {
            let cap = USUAL_CAP.max(self.list.unwrap_or(0) + 1);
            asked.unwrap_or_else(|| check.tally(&start, cap, budget.at_most(USUAL_COUNTING)))
        };
        draw::rules(puzzle.rules())
            + &match (check.verdict, &solutions[..]) {
                (Verdict::None, _) => none(pen, puzzle, &check),
                (Verdict::Unique, [solution]) => unique(pen, puzzle, solution),
                (Verdict::Multiple, _) if self.list.is_some() => {
                    alone(pen, puzzle) + &listed(pen, &solutions, count())
                }
                (_, [first, second]) => {
                    alone(pen, puzzle) + &multiple(pen, [first, second], count())
                }
                _ => alone(pen, puzzle) + "No verdict: the time limit was reached.\n",
            }
    }
}

/// On a large grid the conflict can take minutes longer than the verdict, and then the user is told
/// what the wait is for.
fn check_patiently(entry: &Entry, budget: Budget) -> methods::Check {
    const PATIENCE: Duration = Duration::from_secs(5);
    let decided = Cell::new(None::<Instant>);
    let listener = |_| {
        if decided.get().is_some_and(|since| since.elapsed() > PATIENCE) {
            decided.set(None);
            let wait = "still looking for the clues at fault, which --time-limit cuts short";
            output::tell("note", format_args!("line {}: no solution; {wait}", entry.line));
        }
    };
    let budget = budget.reporting(&listener);
    methods::check_in_stages(&entry.grid, budget, |_| decided.set(Some(Instant::now())))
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

fn alone(pen: Pen, puzzle: &Grid) -> String {
    draw::side_by_side(&[pen.grid("Puzzle", puzzle, &[])])
}

fn multiple(pen: Pen, [first, second]: [&Grid; 2], tally: Count) -> String {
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

fn listed(pen: Pen, solutions: &[Grid], tally: Count) -> String {
    let picture = |(index, grid)| pen.grid(&format!("Solution {}", index + 1), grid, &[]);
    let pictures: Vec<_> = solutions.iter().enumerate().map(picture).collect();
    let (count, shown) = (tally.count.max(solutions.len() as u64).max(2), solutions.len());
    let how_many = if tally.is_exact { "exactly" } else { "at least" };
    let grids = draw::side_by_side(&pictures);
    format!("{grids}Several solutions: {how_many} {count}. The list has {shown}.\n")
}

fn none(pen: Pen, puzzle: &Grid, check: &methods::Check) -> String {
    let (clues, rules) = (&check.conflict, &check.conflict_rules);
    let marked: Vec<usize> = clues.iter().map(|clue| clue.cell(pen.shape)).collect();
    let picture = draw::side_by_side(&[pen.grid("Puzzle", puzzle, &marked)]);
    let verdict = if puzzle.is_full() { "Not a valid solution" } else { "No solution" };
    let titles = rules.iter().map(|&rule| puzzle.rules()[rule].title(pen.shape));
    let list = draw::list(clues.iter().map(|&clue| pen.name(clue)).chain(titles));
    let kinds =
        [(clues.len(), "clue"), (rules.len(), "rule")].into_iter().filter(|kind| kind.0 > 0);
    let parts = kinds.map(|(count, noun)| counted(count, noun)).collect::<Vec<_>>().join(" and ");
    let cause = match clues.len() + rules.len() {
        0 if check.has_conflict => "No grid fits its regions, even with no clues.\n".into(),
        0 => "The time ran out before the clues at fault were found.\n".into(),
        1 => format!("No grid can obey this:\n{list}"),
        _ => format!("These {parts} cannot stand together; without any one, the rest can:\n{list}"),
    };
    format!("{picture}{verdict}. {cause}")
}
