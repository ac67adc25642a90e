//! Spreadsheet cells, where an empty row or column may be part of the puzzle or lie outside it.

use super::row::Row;
use crate::formats::Reading;
use crate::formats::read::attempt::Attempt;
use crate::formats::read::cells::{Cell, Value, is_like_sudoku, is_likely_size};
use crate::formats::read::context::Context;
use crate::puzzle::Shape;
use std::ops::RangeInclusive;

/// The puzzle in a table that is not square as it stands.
pub fn crop(rows: &[Row], delimiter: u8, context: &Context) -> Option<Attempt> {
    let mut table = table(rows, delimiter)?;
    let width = table[0].len();
    // In a list, one empty row stands between two grids.
    let parts_grids = |row: &[Cell]| row.iter().all(Cell::is_empty);
    if table.len() > 2 * width && !table.len().is_multiple_of(width) && parts_grids(&table[width]) {
        table.truncate(width);
        let result = context.entry(&table.concat(), None, "a table");
        return result.ok().map(|entry| Attempt::of(entry, rows[width].index + 1));
    }
    // Titles and remarks lie outside the grid.
    let is_filled = |cell: &Cell| !cell.is_empty() && !cell.is_word();
    let down = filled(table.len(), |row| table[row].iter().any(is_filled))?;
    let across = filled(width, |column| table.iter().any(|row| is_filled(&row[column])))?;
    let largest = table.iter().flatten().filter_map(Cell::number).max().unwrap_or(0);
    let least = down.clone().count().max(across.clone().count()).max(largest);
    let classic = Shape::CLASSIC.size();
    let mut sizes = (least..=width.min(table.len())).filter(|&size| is_likely_size(size));
    let size = match width == table.len() && (is_likely_size(width) || largest == width) {
        true if width <= classic || least != classic => width,
        _ if least > 6 && sizes.clone().any(|size| size == classic) => classic,
        _ => sizes.next()?,
    };
    let is_whole = size == width && size == table.len();
    if is_whole && rows.iter().all(|row| row.cells.len() == size) && rows.len() == size {
        return None;
    }
    let (mut entries, mut fault) = (Vec::new(), None);
    for top in starts(&down, size, table.len()) {
        for left in starts(&across, size, width) {
            let rows = table[top..][..size].iter();
            let cells: Vec<Cell> = rows.flat_map(|row| &row[left..][..size]).copied().collect();
            let entry = match context.entry(&cells, None, "a table") {
                Ok(entry) => entry,
                Err(error) => {
                    let is_like = is_like_sudoku(&cells.chunks(size).collect::<Vec<_>>());
                    // A window that takes in a title is the less likely one.
                    if is_like && (fault.is_none() || !cells.iter().any(Cell::is_word)) {
                        fault = Some(error);
                    }
                    continue;
                }
            };
            let label = format!("it starts at row {}, column {} of the table", top + 1, left + 1);
            entries.push((entry, label));
        }
    }
    if entries.is_empty() {
        let attempt = Attempt::new(Err(fault?), rows.last()?.index + 1, 3 * size * size);
        return Some(Attempt { is_evident: size >= 6, ..attempt });
    }
    if entries.iter().any(|(entry, _)| entry.grid.clashes().is_empty()) {
        entries.retain(|(entry, _)| entry.grid.clashes().is_empty());
    }
    let mut entry = entries.first()?.0.clone().noting(match is_whole {
        true => "Rows that were cut short are taken to end in blanks.",
        false => "The cells around the grid are left out.",
    });
    if entries.len() > 1 {
        entry.readings = entries.into_iter().map(|(e, label)| Reading::of(e, label)).collect();
    }
    Some(Attempt::of(entry, rows.last()?.index + 1))
}

/// The rows at one width. Editors and chats trim the tabs at the ends of lines, and of the text.
fn table<'a>(rows: &[Row<'a>], delimiter: u8) -> Option<Vec<Vec<Cell<'a>>>> {
    let width = rows.iter().map(|row| row.cells.len()).max()?;
    let is_short = |row: &Row| row.cells.len() < width;
    let has_placeholders = rows.iter().flat_map(|row| &row.cells).any(Cell::is_placeholder);
    let ends_in_tab = |row: &Row| row.cells.last().is_some_and(Cell::is_empty);
    let is_trimmed = delimiter == b'\t' && !has_placeholders && !rows.iter().any(ends_in_tab);
    let is_at_end = |at: usize| at == 0 || at == rows.len() - 1;
    let may_be_short = |at| is_trimmed || delimiter == b'\t' && !has_placeholders && is_at_end(at);
    let is_broken = rows.iter().enumerate().any(|(at, row)| is_short(row) && !may_be_short(at));
    if is_broken || width < Shape::MIN_SIZE {
        return None;
    }
    let mut table = Vec::new();
    for (at, row) in rows.iter().enumerate() {
        let empty = Cell { value: Value::Empty, ..row.cells[0] };
        if is_trimmed && at > 0 && rows.len() < width {
            table.extend(std::iter::repeat_n(vec![empty; width], row.gap()));
        }
        let missing = vec![empty; width - row.cells.len()];
        let lost_start = at == 0 && !is_trimmed && !row.cells[0].is_empty();
        table.push(match lost_start {
            true => [missing, row.cells.clone()].concat(),
            false => [row.cells.clone(), missing].concat(),
        });
    }
    Some(table).filter(|table| table.len() == rows.len() || table.len() == width)
}

/// From the first to the last index that holds something.
fn filled(count: usize, is_filled: impl Fn(usize) -> bool) -> Option<RangeInclusive<usize>> {
    Some((0..count).find(|&at| is_filled(at))?..=(0..count).rfind(|&at| is_filled(at))?)
}

/// Where a stretch of `size` can start, within `count`, and still cover all that is filled.
fn starts(filled: &RangeInclusive<usize>, size: usize, count: usize) -> RangeInclusive<usize> {
    (filled.end() + 1).saturating_sub(size)..=(*filled.start()).min(count - size)
}
