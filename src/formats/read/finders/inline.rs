//! The puzzles that start within a line: words and arrays.

use super::{array, run::FEWEST_CELLS, syntax::Parser, word};
use crate::formats::read::context::{Context, named_boxes};
use crate::formats::read::text::{DEEPEST_NESTING, Line};
use crate::formats::{Entry, ReadError};
use crate::puzzle::Shape;

/// How many brackets of one line may be followed into later lines in vain.
const MOST_FALSE_STARTS: usize = 8;
const MANGLED: &str = "a spreadsheet has turned this puzzle into a number in scientific notation, \
    and its digits are lost; format the column as text and enter it again";

pub struct Hit {
    pub result: Result<Entry, ReadError>,
    /// Where it starts in the line, and where the text before it does.
    pub start: usize,
    pub lead: usize,
    /// Its length in the text, if it is a word.
    pub length: Option<usize>,
    /// Whether it is a puzzle even if it has a fault, wherever it stands.
    pub is_evident: bool,
}

impl Hit {
    /// Whether it is so short that it might as well be one row of a large grid.
    pub fn is_short(&self) -> bool {
        self.result.as_ref().is_ok_and(|entry| {
            let cells = entry.grid.shape().cells();
            cells < FEWEST_CELLS
        })
    }
}

#[derive(Default)]
pub struct Hits {
    pub hits: Vec<Hit>,
    /// The line and offset where the last array ends, if that is on a later line.
    pub end: Option<(usize, usize)>,
    /// Whether an array has rows, and so cannot be a row itself.
    pub has_rows: bool,
}

/// All that the first line holds, from offset `from`.
pub fn find(lines: &[Line], from: usize, context: &Context) -> Hits {
    let (line, mut found) = (&lines[0], Hits::default());
    let (text, boxes) = (line.text.as_bytes(), named_boxes(&line.text));
    let (mut at, mut lead, mut depth, mut false_starts) = (from, from, 0usize, 0);
    while at < text.len() && found.end.is_none() {
        let (start, mut result, mut length, mut is_evident) = (at, None, None, false);
        at += 1;
        match text[start] {
            b'[' | b'{' if depth == DEEPEST_NESTING => {
                let cause = format!("nested too deeply: the limit is {DEEPEST_NESTING} levels");
                (result, at) = (Some(Err(line.error(start, cause))), text.len());
            }
            bracket @ (b'[' | b'{' | b'(') => {
                let mut parser = Parser::new(lines, start);
                let levels = DEEPEST_NESTING - depth;
                let list =
                    (false_starts < MOST_FALSE_STARTS).then(|| parser.list(levels)).flatten();
                result = list.as_ref().and_then(|list| array::read(list, boxes, context));
                is_evident = result.is_some() && list.as_ref().is_some_and(array::is_evident);
                found.has_rows |= result.is_some() && list.is_some_and(|list| list.has_rows());
                match (&result, parser.index) {
                    (Some(_), 0) => at = parser.offset,
                    (Some(_), index) => found.end = Some((index, parser.offset)),
                    (None, index) => {
                        false_starts += usize::from(index > 0);
                        depth += usize::from(bracket != b'(');
                    }
                }
            }
            b']' | b'}' => depth = depth.saturating_sub(1),
            // In a link within a link, the signs around the puzzle are written as `%3D`.
            b'%' if text.get(at..at + 2).is_some_and(|code| code.eq_ignore_ascii_case(b"3D")) => {
                at += 2
            }
            byte if word::is_part(byte) => {
                at = word::end(text, start);
                (result, length) = (read_word(line, start, at, boxes, context), Some(at - start));
                is_evident = result.is_some() && word::is_evident(&line.text[start..at]);
            }
            _ => {}
        }
        if let Some(result) = result {
            found.hits.push(Hit { result, start, lead, length, is_evident });
            lead = at;
        }
    }
    drop_bystanders(&mut found.hits);
    found
}

fn read_word(
    line: &Line,
    start: usize,
    end: usize,
    boxes: Option<Shape>,
    context: &Context,
) -> Option<Result<Entry, ReadError>> {
    let text = &line.text[start..end];
    if text.len() < Shape::MIN_SIZE.pow(2) || word::is_mangled(text) {
        return word::is_mangled(text).then(|| Err(line.error(start, MANGLED)));
    }
    word::read(line, start..end, boxes, context)
}

/// Beside a puzzle, a word of quite another length is an identifier or a measurement.
fn drop_bystanders(hits: &mut Vec<Hit>) {
    let lengths = hits.iter().filter(|hit| hit.result.is_ok()).filter_map(|hit| hit.length);
    let Some(longest) = lengths.max() else { return };
    hits.retain(|hit| match hit.length {
        Some(length) if hit.result.is_err() => length * 2 > longest,
        Some(length) if hit.is_short() => length == longest,
        _ => true,
    });
}
