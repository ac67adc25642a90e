//! What happened, in plain words.

use super::answer::{Findings, relaxation};
use crate::{
    api::explore::Judge,
    app::words::{counted, grouped},
    methods::{Method, Options, Outcome, Status, Verdict},
    puzzle::{Grid, Shape},
};

/// A headline and what follows it.
pub fn verdict(puzzle: &Grid, found: &Findings) -> Option<(&'static str, String)> {
    Some(match found.verdict? {
        Verdict::Unique if puzzle.is_full() => {
            ("Correct.", "This full grid obeys every rule.".into())
        }
        Verdict::Unique => ("One solution.", String::new()),
        Verdict::Multiple => ("Several solutions.", several(puzzle, found.count)),
        _ if !puzzle.clashes().is_empty() => {
            ("No solution.", "The marked digits repeat in a row, column or box.".into())
        }
        _ if found.conflict.is_empty() => ("No solution.", "No two clues clash directly.".into()),
        _ => {
            let clues = found.conflict.len();
            (
                "No solution.",
                format!(
                    "The {clues} marked clues cannot stand together; any {} of them can.",
                    clues - 1
                ),
            )
        }
    })
}

fn several(puzzle: &Grid, count: Option<usize>) -> String {
    let counted = match count {
        Some(count) if count < Judge::cap(puzzle) => format!("There are {count}. "),
        Some(cap) => format!("Counting stopped at {}. ", grouped(cap as u64)),
        None => String::new(),
    };
    counted + "The two shown differ in the marked cells."
}

/// What the method's steps are called.
pub fn step_noun(method: Method) -> &'static str {
    match method {
        Method::Ilp => "node",
        Method::Alldiff => "guess",
        _ => "iteration",
    }
}

pub fn method(shape: Shape, method: Method, outcome: &Outcome) -> String {
    let steps = counted(outcome.steps, step_noun(method));
    let point = relaxation(method, outcome);
    let fractional = point.as_ref().map_or(0, |point| point.fractional_cells(shape));
    let cells = counted(fractional as u64, "cell");
    match (method, outcome.status) {
        (Method::Alldiff, Status::Solved) => {
            format!("Propagation and search took {steps}, and no LP.")
        }
        (Method::Alldiff, _) => format!("Propagation and search ruled out every grid in {steps}."),
        _ if point.is_none() => "The LP is infeasible: not even fractions meet every rule.".into(),
        (Method::Ilp, Status::Solved) if fractional == 0 => {
            format!("The LP came out integral, so branch and bound needed only {steps}.")
        }
        (Method::Ilp, Status::Solved) if outcome.steps == 1 => format!(
            "The LP left {cells} fractional. Rounding them one by one reached a solution, so \
             branch and bound finished in {steps}."
        ),
        (Method::Ilp, Status::Solved) => {
            format!("The LP left {cells} fractional; branch and bound finished in {steps}.")
        }
        (Method::Ilp, _) => {
            format!(
                "The LP left {cells} fractional; branch and bound ruled out every grid in {steps}."
            )
        }
        (Method::Simplex, Status::Solved) => {
            "The LP’s vertex is integral. That can be luck, as other vertices may not be.".into()
        }
        (Method::Simplex, _) => format!("The LP’s vertex leaves {cells} fractional."),
        (Method::Interior, Status::Solved) => {
            "The interior point is integral, so the LP alone pins \
            the puzzle down. Unlike at a vertex this is never luck: the LP has no other answer."
                .into()
        }
        (Method::Interior, _) => format!(
            "The interior point leaves {cells} fractional, so the LP alone does not pin the puzzle \
             down. A vertex may still be integral, by luck."
        ),
        (Method::Entropy, Status::Solved) => {
            format!("Lowering the entropy reached a grid in {steps}.")
        }
        (Method::Entropy, _) => {
            format!("Lowering the entropy left {cells} fractional after {steps}.")
        }
    }
}

pub fn model(shape: Shape, options: &Options, outcome: &Outcome) -> String {
    let [variables, rules] =
        [outcome.reduced.variables, outcome.reduced.rules].map(|n| grouped(n as u64));
    let whole = [shape.variables(), 4 * shape.cells()].map(|count| grouped(count as u64));
    let whole = format!("{} variables and {} rules", whole[0], whole[1]);
    match outcome.reduced.variables {
        _ if options.method == Method::Alldiff => {
            format!("The model has {variables} open cells and {rules} all-different rules.")
        }
        _ if !options.presolve || options.whole_root => {
            format!("Without presolve, the solver got all {whole}, plus the clues.")
        }
        0 if outcome.status == Status::Infeasible => format!("Presolve found that in the {whole}."),
        0 => format!("Presolve cut {whole} to 0: it left nothing for the solver."),
        all if all == shape.variables() => format!("Presolve could remove none of the {whole}."),
        _ => format!("Presolve cut {whole} to {variables} and {rules}."),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        app::state::{Presolve, Settings},
        budget::Budget,
        methods::solve,
        puzzle::Candidates,
        testing::{EASY, INKALA, grid},
    };

    fn said(line: &str, chosen: Method, presolve: bool) -> String {
        let puzzle = grid(line);
        let presolve = if presolve { Presolve::On } else { Presolve::Off };
        let options =
            Settings { method: chosen, presolve, ..Settings::default() }.options(puzzle.shape());
        let outcome = solve(&Candidates::of_clues(&puzzle), &options, Budget::default());
        method(puzzle.shape(), chosen, &outcome) + " " + &model(puzzle.shape(), &options, &outcome)
    }

    #[test]
    fn the_sentence_follows_the_outcome() {
        let clash = format!("11{}", ".".repeat(79));
        for (line, method, presolve, words) in [
            (
                EASY,
                Method::Ilp,
                true,
                "integral, so branch and bound needed only 1 node. Presolve cut 729",
            ),
            (
                EASY,
                Method::Ilp,
                false,
                "only 1 node. Without presolve, the solver got all 729 variables",
            ),
            (INKALA, Method::Ilp, true, "cells fractional; branch and bound finished"),
            (INKALA, Method::Interior, true, "57 cells fractional, so the LP alone does not pin"),
            (EASY, Method::Interior, true, "the LP alone pins"),
            (INKALA, Method::Alldiff, true, "60 open cells and 27 all-different rules"),
            (&".".repeat(81), Method::Ilp, true, "finished in 1 node. Presolve could remove none"),
            (&clash, Method::Simplex, true, "infeasible"),
        ] {
            let said = said(line, method, presolve);
            assert!(said.contains(words), "{said}");
        }
    }
}
