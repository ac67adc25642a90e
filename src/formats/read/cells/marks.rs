//! Grids of pencil marks, where a cell lists the digits that it may hold.

use super::{Cell, Value};
use crate::formats::Entry;
use crate::puzzle::{Candidates, Shape, Symbols};

/// The digits of a cell, among the flags that forums add, as in `a127*` or `12-7`.
fn mask(text: &str, size: usize, symbols: Symbols) -> Option<u32> {
    let is_flag = |c: &char| !c.is_ascii_digit() && (size <= 9 || !c.is_ascii_uppercase());
    let flags = text.chars().filter(is_flag).count();
    let add = |mask: u32, symbol| {
        let digit = symbols.digit(symbol).filter(|&digit| usize::from(digit) <= size)?;
        (mask >> (digit - 1) & 1 == 0).then(|| mask | 1 << (digit - 1))
    };
    let mask = text.chars().filter(|c| !is_flag(c)).try_fold(0, add)?;
    (mask != 0 && flags <= 2 && !text.contains('.')).then_some(mask)
}

pub fn may_be_marks(text: &str, size: usize) -> bool {
    [Symbols::Standard, Symbols::FromZero].iter().any(|&s| mask(text, size.max(4), s).is_some())
}

/// The puzzle of a square of cells, if they are pencil marks. A grid with placeholders has none:
/// there, `12` is a mistake.
pub fn entry(cells: &[Cell], shape: Shape) -> Option<Entry> {
    let size = shape.size();
    let is_many = |cell: &&Cell| match cell.value {
        Value::Number(number) => number as usize > size,
        value => value == Value::Other,
    };
    if cells.iter().filter(is_many).count() < 3 {
        return None;
    }
    let has_zero = size > 9 && cells.iter().any(|cell| cell.text().contains('0'));
    let symbols = if has_zero { Symbols::FromZero } else { Symbols::Standard };
    let mask = |cell: &Cell| match cell.is_empty() {
        true => Some(shape.all_digits()),
        false => mask(cell.text(), size, symbols),
    };
    let marks = Candidates::from_masks(shape, cells.iter().map(mask).collect::<Option<_>>()?)?;
    let mut entry = entry_of_marks(marks, symbols, cells[0].line.number, "a grid of pencil marks");
    // SudoCue writes `u` before a digit that the player placed.
    let is_placed = |cell: &usize| cells[*cell].text().starts_with(['u', 'U']);
    for cell in (0..cells.len()).filter(is_placed) {
        entry.progress.get_or_insert_with(|| entry.grid.clone());
        entry.grid.set(cell, 0);
    }
    Some(entry)
}

/// The puzzle whose clues are the cells with one mark.
pub fn entry_of_marks(
    marks: Candidates,
    symbols: Symbols,
    line: usize,
    form: &'static str,
) -> Entry {
    let entry = Entry::new(marks.singles(), symbols, line, form);
    let note = "Every cell with one digit is taken as a clue, though a player may have placed it.";
    Entry { marks: Some(marks), ..entry }.noting(note)
}
