//! Tests of reading and writing through the module's own interface.

mod clues;
mod documents;
mod evidence;
mod faults;
mod forms;
mod lists;
mod properties;
mod samples;
mod variants;

use super::{Entry, ReadError, ReadOptions, read};
use crate::testing::EASY;

const SOLUTION: &str =
    "435269781682571493197834562826195347374682915951743628519326874248957136763418259";

fn results(bytes: impl AsRef<[u8]>) -> Vec<Result<Entry, ReadError>> {
    read(bytes.as_ref(), &ReadOptions::default()).collect()
}

/// Each puzzle as its line, and each fault as its message.
fn outcomes(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let show = |result: Result<Entry, _>| match result {
        Ok(entry) => entry.grid.to_string(),
        Err(error) => format!("{error}"),
    };
    results(bytes).into_iter().map(show).collect()
}

#[track_caller]
fn only(text: &str) -> Entry {
    assert!(matches!(results(text)[..], [Ok(_)]), "{text:.600}\ngave {:#?}", outcomes(text));
    results(text).remove(0).unwrap()
}

/// The rows of a 9×9 line, with `blank` for each dot and `between` between cells.
fn rows_of(line: &str, blank: &str, between: &str) -> Vec<String> {
    let cell = |&byte: &u8| if byte == b'.' { blank.into() } else { char::from(byte).to_string() };
    let row = |row: &[u8]| row.iter().map(cell).collect::<Vec<String>>().join(between);
    line.as_bytes().chunks(line.len().isqrt()).map(row).collect()
}

/// The easy puzzle with each row put into `pattern` at `@`. `№` is the row's number from 1, `Ø`
/// from 0, and `Å` its letter.
fn lay(pattern: &str, blank: &str, between: &str) -> String {
    let row = |(row, index): (String, u8)| {
        let numbered =
            pattern.replace('№', &(index + 1).to_string()).replace('Ø', &index.to_string());
        numbered
            .replace('Å', &char::from(b"ABCDEFGHJ"[usize::from(index)]).to_string())
            .replace('@', &row)
    };
    rows_of(EASY, blank, between).into_iter().zip(0..).map(row).collect()
}

/// A 9×9 with `bar` between its boxes and `rule` between its bands.
fn boxed(line: &str, pattern: &str, [blank, between, bar, rule]: [&str; 4]) -> String {
    let row = |row: &String| {
        let cells: Vec<&str> = row.split('\0').collect();
        let boxes: Vec<String> = cells.chunks(3).map(|cells| cells.join(between)).collect();
        pattern.replace('@', &boxes.join(bar))
    };
    let rows: Vec<String> = rows_of(line, blank, "\0").iter().map(row).collect();
    rows.chunks(3).map(<[String]>::concat).collect::<Vec<_>>().join(rule)
}

#[track_caller]
fn assert_easy(texts: impl IntoIterator<Item = String>) {
    assert_all(texts.into_iter().map(|text| (text, ())), |outcomes, ()| outcomes == [EASY]);
}

/// Each text must give one fault, which holds this part.
#[track_caller]
fn assert_refused(cases: impl IntoIterator<Item = (String, &'static str)>) {
    assert_all(cases, |outcomes, part| outcomes.len() == 1 && outcomes[0].contains(part));
}

/// The easy puzzle's clues, each put into `pattern` at `®`, `©` and `Ð`. Rows and columns count
/// `from` 0 or 1.
fn clues(pattern: &str, from: usize) -> String {
    let clue = |clue: crate::puzzle::Candidate| {
        let [row, column] = [clue.row(), clue.column()].map(|at| (at + from - 1).to_string());
        pattern.replace('®', &row).replace('©', &column).replace('Ð', &clue.digit().to_string())
    };
    crate::testing::grid(EASY).clues().map(clue).collect()
}

/// Runs every case before it fails, so that one run shows all that is wrong.
#[track_caller]
fn assert_all<T>(
    cases: impl IntoIterator<Item = (String, T)>,
    holds: impl Fn(&[String], T) -> bool,
) {
    let failure = |(text, expected): (String, T)| {
        let outcomes = outcomes(&text);
        (!holds(&outcomes, expected)).then(|| format!("{text:.300}\n  gave {outcomes:?}\n"))
    };
    let failures: Vec<String> = cases.into_iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
