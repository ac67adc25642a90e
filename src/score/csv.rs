//! The results for each puzzle, as a table that a spreadsheet and our own reader both take.

use super::{Case, Trial};
use crate::{
    methods::{Method, Status},
    puzzle::Grid,
};

/// The first row: the puzzle, its listed solution, and four columns for each method.
pub fn csv_header(methods: impl IntoIterator<Item = Method>) -> String {
    let columns = |m| format!(",{m}_status,{m}_matches_listed,{m}_ms,{m}_steps");
    format!("puzzle,solution,line,clues{}\r\n", String::from_iter(methods.into_iter().map(columns)))
}

/// One puzzle's row.
pub fn csv_row(case: &Case, trials: &[Trial]) -> String {
    let listed = case.listed.as_ref().map(guarded).unwrap_or_default();
    let columns = |Trial { status, matches, ms, steps, .. }: &Trial| {
        let matches = matches.map_or("", |same| if same { "yes" } else { "no" });
        format!(",{},{matches},{ms:.4},{steps}", status_name(*status))
    };
    let results = String::from_iter(trials.iter().map(columns));
    format!("{},{listed},{},{}{results}\r\n", guarded(&case.puzzle), case.line, case.clues())
}

/// A set of puzzles with their solutions, and no results.
pub fn csv_listing<'a>(set: impl Iterator<Item = (&'a Grid, &'a Grid)>) -> String {
    let row = |(puzzle, solution)| format!("{},{}\r\n", guarded(puzzle), guarded(solution));
    format!("puzzle,solution\r\n{}", String::from_iter(set.map(row)))
}

/// A spreadsheet takes a row of digits for a number and keeps only 15 of them, quoted or not. A
/// leading apostrophe makes it text. The other usual guard, `="…"`, holds only 255 characters in
/// Excel, one too few for a 16×16.
fn guarded(grid: &Grid) -> String {
    format!("'{grid}")
}

pub fn status_name(status: Status) -> &'static str {
    match status {
        Status::Solved => "solved",
        Status::Fractional => "fractional",
        Status::Infeasible => "infeasible",
        Status::Timeout => "timeout",
        Status::Stalled => "stalled",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        formats::{ReadOptions, read_text},
        testing::{INKALA, grid},
    };

    const TRIAL: Trial =
        Trial { status: Status::Solved, matches: Some(true), ms: 0.25, steps: 3, lp_solves: 1 };

    #[test]
    fn a_row_guards_its_lines_and_has_the_columns_of_the_header() {
        let listed = Some(grid("1234341221434321"));
        let case = Case { line: 7, puzzle: grid("1.34341221434321"), listed };
        assert_eq!(
            csv_header([Method::Ilp]) + &csv_row(&case, &[TRIAL]),
            "puzzle,solution,line,clues,ilp_status,ilp_matches_listed,ilp_ms,ilp_steps\r\n\
             '1.34341221434321,'1234341221434321,7,15,solved,yes,0.2500,3\r\n"
        );
    }

    #[test]
    fn the_reader_takes_the_table_back() {
        let sixteen = format!("G{}", ".".repeat(255));
        let full = Some("1234341221434321");
        let rows = [("..4.1......3.1..", full), ("1234341221434321", full), (INKALA, None)];
        let rows = rows.into_iter().chain([(sixteen.as_str(), None)]);
        let case = |((puzzle, listed), line): ((_, Option<_>), _)| Case {
            line,
            puzzle: grid(puzzle),
            listed: listed.map(grid),
        };
        let cases = Vec::from_iter(rows.zip(2..).map(case));
        for count in 1..=Method::ALL.len() {
            let mut text = csv_header(Method::ALL.into_iter().take(count));
            text.extend(cases.iter().map(|case| csv_row(case, &vec![TRIAL; count])));
            let read = read_text(&text, &ReadOptions::default()).map(|e| Case::from(e.unwrap()));
            assert_eq!(Vec::from_iter(read), cases, "{count} methods");
        }
    }
}
