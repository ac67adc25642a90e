//! How many solutions there are.

use crate::{
    api::explore::Judge,
    app::{solve::answer::Findings, words::grouped},
    methods::{Outcome, Status, Verdict},
    puzzle::Grid,
};

/// A headline and what follows it. With `marks_second`, the grid marks where two solutions differ.
pub fn verdict(
    puzzle: &Grid,
    found: &Findings,
    marks_second: bool,
) -> Option<(&'static str, String)> {
    Some(match found.verdict? {
        Verdict::Unique if puzzle.is_full() => {
            ("Correct.", "This full grid obeys every rule.".into())
        }
        Verdict::Unique => ("One solution.", String::new()),
        Verdict::Multiple => ("Several solutions.", several(puzzle, found.count, marks_second)),
        _ => ("No solution.", conflict(puzzle, found)),
    })
}

fn conflict(puzzle: &Grid, found: &Findings) -> String {
    match found.conflict.len() {
        _ if !puzzle.clashes().is_empty() => {
            "The marked digits repeat in a row, column or box.".into()
        }
        0 => "No two clues clash directly.".into(),
        clues => {
            format!(
                "The {clues} marked clues cannot stand together; any {} of them can.",
                clues - 1
            )
        }
    }
}

fn several(puzzle: &Grid, count: Option<usize>, marks_second: bool) -> String {
    let counted = match count {
        Some(count) if count < Judge::cap(puzzle) => format!("There are {count}. "),
        Some(cap) => format!("Counting stopped at {}. ", grouped(cap as u64)),
        None => String::new(),
    };
    counted + if marks_second { "The two shown differ in the marked cells." } else { "" }
}

/// The headline when the puzzle has a solution, and the method has proved that the fixings leave
/// none.
pub fn ruled_out(found: &Findings, outcome: &Outcome) -> Option<(&'static str, String)> {
    let solutions = match found.verdict.filter(|_| outcome.status == Status::Infeasible)? {
        Verdict::Unique => "one solution",
        Verdict::Multiple => "several solutions",
        _ => return None,
    };
    Some(("Your fixings leave no grid.", format!("Without them the puzzle has {solutions}.")))
}
