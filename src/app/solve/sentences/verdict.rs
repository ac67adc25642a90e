//! How many solutions there are.

use crate::{
    api::explore::{Conflict, Judge},
    app::{
        solve::answer::Findings,
        words::{counted, grouped},
    },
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
    /// More rules than this are counted, and not named.
    const MOST_NAMED: usize = 3;
    let (Conflict { clues, rules }, is_classic) = (&found.conflict, puzzle.rules().is_classic());
    let titles = rules.iter().filter_map(|&rule| puzzle.rules().get(rule));
    let mut parts: Vec<_> = match rules.len() {
        ..=MOST_NAMED => titles.map(|rule| rule.title(puzzle.shape())).collect(),
        count => vec![format!("{count} rules")],
    };
    parts.extend((!clues.is_empty()).then(|| counted(clues.len() as u64, "marked clue")));
    match (clues.len(), rules.len()) {
        (_, 0) if !puzzle.clashes().is_empty() && is_classic => {
            "The marked digits repeat in a row, column or box.".into()
        }
        (_, 0) if !puzzle.clashes().is_empty() => "The marked digits break a rule.".into(),
        (0, 0) if is_classic => "No two clues clash directly.".into(),
        (0, 0) => String::new(),
        (clues @ 2.., 0) => {
            format!(
                "The {clues} marked clues cannot stand together; any {} of them can.",
                clues - 1
            )
        }
        _ => format!("No grid obeys {}.", parts.join(" with ")),
    }
}

fn several(puzzle: &Grid, count: Option<usize>, marks_second: bool) -> String {
    let told = match count {
        Some(count) if count < Judge::cap(puzzle) => format!("There are {count}. "),
        Some(cap) => format!("Counting stopped at {}. ", grouped(cap as u64)),
        None => String::new(),
    };
    told + if marks_second { "Another differs in the marked cells." } else { "" }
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
