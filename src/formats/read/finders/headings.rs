//! The numbers or letters that name a table's rows and columns.

use super::row::Row;
use crate::formats::read::cells::{Cell, Value};
use crate::puzzle::Shape;

/// How many cells count up from 0, 1 or A. Players' row letters often leave out I.
fn counting<'a>(cells: impl Iterator<Item = &'a Cell<'a>>) -> usize {
    let mut last = None;
    let follows = |cell: &&Cell| match (last.replace(cell.value), cell.value) {
        (None, first) => matches!(first, Value::Number(0 | 1) | Value::Letter(1)),
        (Some(Value::Number(a)), Value::Number(b)) => a + 1 == b,
        (Some(Value::Letter(a)), Value::Letter(b)) => a + 1 == b || (a, b) == (8, 10),
        _ => false,
    };
    cells.take_while(follows).count()
}

/// Whether the row counts its columns, perhaps after a corner cell.
fn counts_columns(row: &Row) -> bool {
    let filled = || row.cells.iter().filter(|cell| !cell.is_empty());
    let count = filled().count();
    count >= Shape::MIN_SIZE && (0..2).any(|skip| counting(filled().skip(skip)) == count - skip)
}

/// Whether the first row could name the columns. A Markdown table must have a heading, so there
/// it is often empty.
pub fn is_heading(rows: &[Row]) -> bool {
    rows.len() > 1 && (counts_columns(&rows[0]) || rows[0].is_empty() && rows[1].rules > 0)
}

/// Takes off the sign that starts each line of a comment, such as `*` or `--`, if a square is left.
pub fn strip_margin(rows: &mut Vec<Row>) {
    let Some(first) = rows.first() else { return };
    let sign = |row: &Row<'_>| row.cells[0].line.text.split_whitespace().next().map(str::to_owned);
    let Some(margin) = sign(first).filter(|sign| ["*", "--", "c", "C"].contains(&sign.as_str()))
    else {
        return;
    };
    let cells = if first.cells[0].text() == margin { 1 } else { margin.len() };
    let is_marked =
        |row: &&Row| sign(row).as_ref() == Some(&margin) && row.cells.len() == first.cells.len();
    let count = rows.iter().take_while(is_marked).count();
    if count + cells == first.cells.len() {
        rows.truncate(count);
        rows.iter_mut().for_each(|row| drop(row.cells.drain(..cells)));
    }
}

/// If the rows are numbered, takes the numbers off, and drops the rows past the last number. Gives
/// the index of the line that names the columns again below them, if there is one.
pub fn strip(rows: &mut Vec<Row>) -> Option<usize> {
    let count = counting(rows.iter().map(|row| &row.cells[0]));
    let wide_rows = rows[..count].iter().filter(|row| row.cells.len() > count).count();
    let next = rows.get(count);
    let ends_there = next.is_none_or(|next| {
        next.gap() > rows[1.min(count)].gap() || counts_columns(next) || next.is_empty()
    });
    let leaves_cells = rows[..count].iter().all(|row| row.cells.len() > 3);
    // Rows one cell longer than their number may also be a grid whose first column counts up.
    let is_square = rows.get(count).is_some_and(|next| next.cells.len() == count + 1);
    let is_own_row =
        is_square && rows[0].cells.len() == count + 1 && next.is_some_and(Row::is_empty);
    if count < Shape::MIN_SIZE
        || wide_rows * 2 <= count
        || !ends_there
        || !leaves_cells
        || is_own_row
    {
        return None;
    }
    let footer = next.filter(|next| next.cells.len() == count && counts_columns(next));
    let footer = footer.filter(|_| rows.len() == count + 1).map(|row| row.index);
    rows.truncate(count);
    let is_mirrored = counting(rows.iter().filter_map(|row| row.cells.last())) == count;
    let is_dotted = rows.iter().all(|row| row.cells[1].text() == ".");
    for row in rows {
        row.cells.remove(0);
        if row.cells.len() > count && is_mirrored {
            row.cells.pop();
        } else if row.cells.len() > count && is_dotted {
            row.cells.remove(0);
        }
    }
    footer
}
