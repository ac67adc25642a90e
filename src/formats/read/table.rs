//! A list with a heading that names its puzzle and solution columns.

use super::context::Context;
use super::finders::{self, inline, inline::Hit};
use super::text::Line;
use crate::formats::{Entry, ReadError};
use std::ops::Range;

/// Likeliest first: in qqwing's heading, `Givens` is a count.
const PUZZLE_NAMES: [&str; 10] =
    ["puzzle", "quiz", "quizze", "question", "sudoku", "problem", "grid", "board", "line", "given"];
const SOLUTION_NAMES: [&str; 3] = ["solution", "answer", "solved"];

pub struct ListHeading {
    delimiter: u8,
    /// How many fields the heading has.
    width: usize,
    puzzle: usize,
    solution: Option<usize>,
}

/// The fields of a line. A delimiter within quotes does not end one.
fn fields(text: &str, delimiter: u8) -> Vec<Range<usize>> {
    let (mut fields, mut start, mut is_quoted) = (Vec::new(), 0, false);
    for (at, byte) in text.bytes().enumerate() {
        is_quoted ^= byte == b'"';
        if byte == delimiter && !is_quoted {
            fields.push(std::mem::replace(&mut start, at + 1)..at);
        }
    }
    fields.push(start..text.len());
    fields
}

impl ListHeading {
    /// The table that this line is the heading of.
    pub fn headed_by(line: &Line) -> Option<Self> {
        let text = line.text.to_ascii_lowercase();
        b",;\t|".iter().filter(|_| text.len() < 2000 && !text.contains(['{', ':', '='])).find_map(
            |&delimiter| {
                let name = |field: Range<usize>| {
                    text[field].trim_matches([' ', '"']).trim_end_matches('s')
                };
                let names: Vec<&str> = fields(&text, delimiter).into_iter().map(name).collect();
                let width = names.iter().rposition(|name| !name.is_empty())? + 1;
                let column =
                    |known: &[&str]| known.iter().find_map(|k| names.iter().position(|n| n == k));
                let puzzle = column(&PUZZLE_NAMES).filter(|_| width > 1)?;
                Some(Self { delimiter, width, puzzle, solution: column(&SOLUTION_NAMES) })
            },
        )
    }

    /// Whether a puzzle or a solution stands in its column in one of the next few lines.
    pub fn has_rows(&self, lines: &[Line], context: &Context) -> bool {
        lines.iter().take(5).any(|line| {
            let fields = fields(&line.text, self.delimiter);
            let hits = inline::find(std::slice::from_ref(line), 0, context).hits;
            let holds = |field: &Range<usize>| {
                hits.iter().any(|hit| field.contains(&hit.start))
                    || field.len() >= 16
                        && line.text[field.clone()].contains("  ")
                        && fields.len() > 1
            };
            [Some(self.puzzle), self.solution]
                .into_iter()
                .filter_map(|at| fields.get(at?))
                .any(holds)
        })
    }

    /// Whether a row of this table is a puzzle, then perhaps a delimiter and its solution.
    pub fn starts_with_puzzle(&self) -> bool {
        self.puzzle == 0 && self.solution.is_none_or(|column| column == 1)
    }

    /// The puzzle of a row, given all that was found in it. `None` if the line is no row.
    pub fn row(
        &self,
        line: &Line,
        hits: &[Hit],
        context: &Context,
    ) -> Option<Result<Entry, ReadError>> {
        let fields = fields(&line.text, self.delimiter);
        let read = |column: usize| {
            let field = fields.get(column)?;
            let hit = hits.iter().find(|hit| field.contains(&hit.start));
            hit.map(|hit| hit.result.clone()).or_else(|| {
                let quotes =
                    usize::from(field.len() > 1 && line.text[field.clone()].starts_with('"'));
                finders::spaced(line, field.start + quotes..field.end - quotes, context).map(Ok)
            })
        };
        let solution = self.solution.and_then(read);
        let Some(puzzle) = read(self.puzzle) else {
            let field = fields
                .get(self.puzzle)
                .filter(|_| fields.len().abs_diff(self.width) <= 1 && fields.len() > 1)?;
            let is_filled = line.text.contains(char::is_alphanumeric);
            let is_row = is_filled && (hits.is_empty() || solution.is_some());
            let cause = match field.is_empty() {
                true => "this row has no puzzle".into(),
                false => format!("{} is not a puzzle", line.quote(field.clone())),
            };
            return is_row.then(|| Err(line.error(field.start, cause)));
        };
        Some(puzzle.and_then(|entry| {
            let solution = solution.transpose().map_err(|error| error.about("in the solution"))?;
            Ok(Entry { solution: solution.map(|solution| solution.grid), ..entry })
        }))
    }
}
