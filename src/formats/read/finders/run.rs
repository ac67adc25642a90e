//! A puzzle as one long run of cells that pays no heed to rows: on one line, wrapped over a few,
//! or a cell to a line.

use crate::formats::read::attempt::Attempt;
use crate::formats::read::cells::{
    Cell, Split, Value, count_error, is_likely_size, side, square, usual_width,
};
use crate::formats::read::context::Context;
use crate::formats::read::text::{Line, LineKind};
use crate::formats::{Entry, ReadError, Reading};
use crate::puzzle::{Shape, Symbols};
use std::ops::Range;

const FORM: &str = "a run of cells";
const MOST_CELLS: usize = Shape::MAX_SIZE * Shape::MAX_SIZE;
/// Fewer cells than this are no sign of a puzzle.
pub const FEWEST_CELLS: usize = 30;

pub fn find(lines: &[Line], context: &Context) -> Option<Attempt> {
    let first = lines.first().filter(|line| line.text.len() < 20 * MOST_CELLS)?;
    let one_line = |entry| Attempt::of(entry, 1);
    let whole = 0..first.text.len();
    if let Some(entry) = spaced(first, whole, context).filter(|_| first.text.len() > FEWEST_CELLS) {
        return first.text.contains(char::is_alphanumeric).then(|| one_line(entry));
    }
    let runs = Split::ALL.into_iter().filter_map(|split| gather(lines, split, context));
    Attempt::best(
        runs.chain(std::iter::once_with(|| trimmed(first, context).map(one_line)).flatten()),
    )
}

/// A 4×4 or 5×5 on one line. That could be a row of a larger grid, so it is tried last.
pub fn short_line(line: &Line, context: &Context) -> Option<Entry> {
    let read = |split: Split| {
        let cells = split.row(line).filter(|cells| side(cells.len()) == Some(4))?;
        let has_clues = cells.iter().any(|cell| cell.number().is_some());
        context.entry(&cells, None, FORM).ok().filter(|entry| has_clues && entry.marks.is_none())
    };
    let short = line.text.len() < 4 * FEWEST_CELLS && line.kind() == LineKind::Content;
    short.then(|| {
        spaced(line, 0..line.text.len(), context).or_else(|| Split::ALL.into_iter().find_map(read))
    })?
}

fn gather(lines: &[Line], split: Split, context: &Context) -> Option<Attempt> {
    let mut cells = cells_of(&lines[0], split)?;
    let width = cells.len();
    if (Shape::MIN_SIZE..=Shape::MAX_SIZE).contains(&width) {
        return None;
    }
    let alone = (width > Shape::MAX_SIZE).then(|| judge(&cells, split, context)).flatten();
    let alone = alone.map(|(result, weight)| Attempt::new(result, 1, weight));
    if alone.as_ref().is_some_and(|attempt| attempt.result.is_ok()) {
        return alone;
    }
    // Wrapped lines are all as long as the first, but for the last.
    let mut count = 1;
    while let Some(more) = lines.get(count).and_then(|line| cells_of(line, split))
        && cells.len() == count * width
        && cells.len() <= MOST_CELLS
        && more.len() <= width
        && !lines[count].is_labelled()
    {
        cells.extend(more);
        count += 1;
    }
    if cells.len() > MOST_CELLS && width < Shape::MIN_SIZE {
        return Some(Attempt::no_puzzle(count));
    }
    let (result, weight) = judge(&cells, split, context)?;
    // Long lines that add up to nothing are more likely the bad rows of a list.
    let is_sound = result.as_ref().is_ok_and(|entry| is_likely_size(entry.grid.shape().size()));
    let are_triples = width == 3 && result.as_ref().is_ok_and(|e| !e.grid.clashes().is_empty());
    if are_triples || !is_sound && width > FEWEST_CELLS {
        return alone;
    }
    Some(Attempt::new(result, count, weight))
}

fn cells_of(line: &Line, split: Split) -> Option<Vec<Cell<'_>>> {
    let is_cell = |cell: &Cell| cell.value != Value::Other && cell.number().is_none_or(|n| n < 100);
    let cells = split.row(line).filter(|_| line.kind() == LineKind::Content)?;
    (cells.iter().filter(|cell| !is_cell(cell)).count() * 20 <= cells.len()).then_some(cells)
}

/// What the cells amount to, with its weight, unless they do not look like a puzzle.
fn judge(
    cells: &[Cell],
    split: Split,
    context: &Context,
) -> Option<(Result<Entry, ReadError>, usize)> {
    let has_symbols = cells.iter().any(|cell| !cell.is_empty());
    let is_evident = looks_like_puzzle(cells, split);
    if side(cells.len()).is_some() && has_symbols {
        let result = match split {
            Split::Characters => even_rows(cells, touch),
            _ => Ok(()),
        };
        let result = result.and_then(|()| context.entry(cells, None, FORM));
        return (result.is_ok() || is_evident).then_some((result, 2 * cells.len()));
    }
    if let Some(entry) = record(cells, context) {
        return Some((Ok(entry), 0));
    }
    let largest = cells.iter().filter_map(Cell::number).max().unwrap_or(0).min(9);
    let error = cells[0].error(count_error(cells.len(), largest));
    // Cutting numbers into characters makes more cells, but explains no more.
    let weight = if split == Split::Characters { FEWEST_CELLS } else { cells.len() };
    (is_evident && has_symbols).then_some((Err(error), weight))
}

fn touch(a: &Cell, b: &Cell) -> bool {
    a.end == b.start && a.line.number == b.line.number
}

/// Enough cells, with enough blanks, and not just numbers of all lengths cut into digits.
fn looks_like_puzzle(cells: &[Cell], split: Split) -> bool {
    let letters = cells.iter().filter(|cell| matches!(cell.value, Value::Letter(..24))).count();
    let blanks = cells.iter().filter(|cell| cell.is_placeholder() || cell.is_empty()).count();
    let groups = || cells.chunk_by(touch).map(<[Cell]>::len).take(Shape::MAX_SIZE);
    let usual = usual_width(groups());
    let odd = groups().filter(|&length| length != usual).count();
    let is_even = split != Split::Characters || odd <= 1 + groups().count() / 8;
    let most_letters = if cells.len() > 100 { cells.len() / 2 } else { 2 };
    cells.len() >= FEWEST_CELLS && blanks * 5 > cells.len() && letters <= most_letters && is_even
}

/// If the cells come in one group for each row, a long row must not make up for a short one.
pub fn even_rows(cells: &[Cell], together: fn(&Cell, &Cell) -> bool) -> Result<(), ReadError> {
    let rows: Vec<&[Cell]> = cells.chunk_by(together).collect();
    let size = cells.len().isqrt();
    let are_rows = rows.len() == size && usual_width(rows.iter().map(|row| row.len())) == size;
    if are_rows { square(&rows, size).map(drop) } else { Ok(()) }
}

/// A row of a table with a column for each cell: perhaps an index first, if the heading says so,
/// and perhaps the solution after.
fn record(cells: &[Cell], context: &Context) -> Option<Entry> {
    let cells = &cells[usize::from(context.has_index_column)..];
    if side(cells.len()).is_some() {
        return context.entry(cells, None, FORM).ok();
    }
    let (puzzle, solution) = cells.split_at(cells.len() / 2);
    side(puzzle.len()).filter(|_| puzzle.len() == solution.len())?;
    let entry = context.entry(puzzle, None, FORM).ok()?;
    let solution = context.entry(solution, None, FORM).ok()?.grid;
    solution.is_full().then_some(Entry { solution: Some(solution), ..entry })
}

/// A line in which every blank is a space, as dCode writes it.
pub fn spaced(line: &Line, range: Range<usize>, context: &Context) -> Option<Entry> {
    side(range.len()).filter(|_| line.text[range.clone()].contains(' '))?;
    spaced_cells(range.map(|at| Cell::new(line, at..at + 1)).collect(), context)
}

fn spaced_cells(mut cells: Vec<Cell>, context: &Context) -> Option<Entry> {
    let size = cells.len().isqrt();
    let mut has_zero = false;
    for cell in &mut cells {
        match cell.value {
            Value::Number(0) if size == 16 => (cell.value, has_zero) = (Value::Letter(7), true),
            Value::Number(0) | Value::Blank => return None,
            Value::Letter(_) if size <= 9 => return None,
            _ => {}
        }
    }
    let mut entry = context.entry(&cells, None, "one line with spaces for blanks").ok()?;
    entry.readings.retain(|reading| reading.symbols != Symbols::FromZero);
    entry.readings.truncate(if entry.readings.len() > 1 { 2 } else { 0 });
    let is_prose = entry.symbols == Symbols::Letters && !entry.grid.clashes().is_empty();
    let note = "As on dCode, 0 stands for 16, which is shown as G.";
    (!is_prose).then(|| if has_zero { entry.noting(note) } else { entry })
}

/// A line of spaces and digits that has lost the spaces at its ends, as pasted lines do.
fn trimmed(line: &Line, context: &Context) -> Option<Entry> {
    let (text, shape) = (&line.text, context.shape.unwrap_or(Shape::CLASSIC));
    let missing = shape.cells().checked_sub(text.len()).filter(|&n| n <= 2 * shape.size())?;
    let most_before = if text.starts_with(' ') { 0 } else { missing };
    let reading = |before: usize| {
        let empty = |count| std::iter::repeat_n(Cell::new(line, 0..0), count);
        let cells = (0..text.len()).map(|at| Cell::new(line, at..at + 1));
        let cells = empty(before).chain(cells).chain(empty(missing - before)).collect();
        let entry = spaced_cells(cells, context).filter(|e| e.grid.clashes().is_empty())?;
        Some((
            entry,
            format!("{before} blanks were lost at the start and {} at the end", missing - before),
        ))
    };
    let found: Vec<_> =
        (0..=most_before).filter(|_| text.contains("  ")).filter_map(reading).collect();
    let note = format!("The line is {missing} short, so it is taken that {}.", found.first()?.1);
    let mut entry = found[0].0.clone().noting(note);
    if found.len() > 1 {
        entry.readings =
            found.into_iter().map(|(entry, label)| Reading::of(entry, label)).collect();
    }
    Some(entry)
}
