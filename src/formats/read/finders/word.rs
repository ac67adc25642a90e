//! A whole puzzle in one run of characters.

use super::run::FEWEST_CELLS;
use crate::formats::read::cells::{
    Cell, count_error, entry_of_marks, is_blank, is_likely_size, side,
};
use crate::formats::read::context::Context;
use crate::formats::read::text::{FOREIGN, Line};
use crate::formats::{Entry, ReadError};
use crate::puzzle::{Candidates, Grid, Shape, Symbols};
use std::ops::Range;

/// The form of a puzzle that is one run of characters.
pub const ONE_LINE: &str = "one line";

pub fn is_part(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || is_blank(byte) || byte == b'+'
}

/// Where the word that starts at `start` ends. One stray sign among the cells does not end it,
/// so that the message can name the sign.
pub fn end(text: &[u8], start: usize) -> usize {
    let is_cell =
        |at: usize| text.get(at).is_some_and(|&byte| byte.is_ascii_digit() || byte == b'.');
    let is_slip = |at: usize| {
        matches!(text[at], b'$' | b'@' | b'~' | b'^' | FOREIGN)
            && is_cell(at - 1)
            && is_cell(at + 1)
    };
    (start + 1..text.len()).find(|&at| !is_part(text[at]) && !is_slip(at)).unwrap_or(text.len())
}

/// A line that is a plain puzzle, and perhaps a comma and its solution. Nearly all lists are so
/// written, and this is the fast path for them. A line as short as a row of a large grid is one only
/// if it `may_be_short`, or has its solution.
pub fn plain_line(
    text: &str,
    line: usize,
    shape: Option<Shape>,
    may_be_short: bool,
) -> Option<Entry> {
    let (puzzle, solution) = text.split_once(',').unzip();
    let may_be_short = may_be_short || solution.is_some();
    let puzzle =
        Some(puzzle.unwrap_or(text)).filter(|p| may_be_short || p.len() > Shape::MAX_SIZE)?;
    let grid = plain(puzzle, shape)?;
    let solution = match solution {
        Some(text) => Some(plain(text, shape).filter(|full| full.is_full() && !grid.is_full())?),
        None => None,
    };
    Some(Entry { solution, ..Entry::new(grid, Symbols::Standard, line, ONE_LINE) })
}

/// The grid of a text of nothing but small digits and one kind of blank.
fn plain(text: &str, shape: Option<Shape>) -> Option<Grid> {
    let size = side(text.len()).filter(|&size| size <= 9 && is_likely_size(size))?;
    let shape = shape.or_else(|| Shape::of_size(size).ok())?;
    let blank = if text.as_bytes().contains(&b'.') { b'.' } else { b'0' };
    let digit = |byte: u8| match byte {
        _ if byte == blank => 0,
        b'1'..=b'9' => byte - b'0',
        _ => u8::MAX,
    };
    let grid = Grid::from_cells(shape, text.bytes().map(digit).collect())?;
    // A full grid may be written from 0.
    (blank == b'.' || grid.cells().iter().filter(|&&digit| digit == 0).count() != size)
        .then_some(grid)
}

/// The puzzle that a word is, unless it does not look like one.
pub fn read(
    line: &Line,
    range: Range<usize>,
    boxes: Option<Shape>,
    context: &Context,
) -> Option<Result<Entry, ReadError>> {
    let text = &line.text[range.clone()];
    let is_drawing = !text.contains(char::is_alphanumeric) && text.contains(|c| c != '.');
    if is_drawing && text.contains(['-', '+', '*', '_']) {
        return None;
    }
    if let Some(entry) = candidates(text, line.number, context) {
        return Some(Ok(entry));
    }
    let range = unwrapped(line, range);
    let is_placed = |at: usize| at > range.start && line.text.as_bytes()[at - 1] == b'+';
    let places = range.clone().filter(|&at| line.text.as_bytes()[at] != b'+');
    let mut cells: Vec<Cell> = places.take(5000).map(|at| Cell::new(line, at..at + 1)).collect();
    drop_row_separators(&mut cells);
    let result = match side(cells.len()) {
        Some(_) => context.entry(&cells, boxes, ONE_LINE),
        None => Err(miscount(line, &range)),
    };
    match result {
        Ok(entry) if text.contains('+') || line.text.starts_with(':') => {
            let placed = cells.iter().map(|cell| is_placed(cell.start));
            Some(Ok(hodoku(entry, placed, &line.text[range.end..])))
        }
        Err(_) if !looks_like_cells(text) => None,
        result => Some(result),
    }
}

/// Digits and blanks with a slip or two, or the letters and blanks of a large grid.
pub fn looks_like_cells(text: &str) -> bool {
    let blanks = text.bytes().filter(|&byte| is_blank(byte) || byte | 0x20 == b'x').count();
    let digits = text.bytes().filter(u8::is_ascii_digit).count();
    let is_small =
        (digits + blanks) * 10 >= text.len() * 9 && (digits > 0 || text.len() > 2 * FEWEST_CELLS);
    text.len() >= FEWEST_CELLS && is_small || text.len() > 100 && blanks * 5 > text.len()
}

/// Whether a word is so like a whole puzzle that it is one, wherever it stands.
pub fn is_evident(text: &str) -> bool {
    let blanks = text.bytes().filter(|&byte| is_blank(byte) || byte == b'0').count();
    let digits = (b'1'..=b'9').filter(|digit| text.as_bytes().contains(digit)).count();
    let is_near = |size: usize| text.len().abs_diff(size * size) <= size;
    [9, 16, 25].into_iter().any(is_near) && blanks * 4 > text.len() && digits >= 6
}

fn miscount(line: &Line, range: &Range<usize>) -> ReadError {
    let text = &line.text[range.clone()];
    let count = text.bytes().filter(|&byte| byte != b'+').count();
    let largest = text.chars().filter_map(|c| c.to_digit(10)).max().unwrap_or(0);
    let mut cause = count_error(count, largest as usize);
    if text.bytes().all(|byte| byte.is_ascii_digit())
        && !text.starts_with('0')
        && (70..81).contains(&count)
        && text.contains('0')
    {
        cause += "; a spreadsheet may have dropped its leading zeros";
    }
    line.error(range.start, cause)
}

/// The word without the stars of bold type or the punctuation of its sentence.
fn unwrapped(line: &Line, range: Range<usize>) -> Range<usize> {
    let text = &line.text[range.clone()];
    if side(text.len()).is_some() {
        return range;
    }
    let is_foreign = |sign: char| {
        let inner = text.trim_matches(|c: char| !c.is_alphanumeric());
        "*_-?.".contains(sign) && !inner.contains(sign) && inner.contains(['.', '0', '_', '-', '*'])
    };
    let mut inner = range.clone();
    let signs: Vec<char> = "*_-?.".chars().filter(|&sign| is_foreign(sign)).collect();
    inner.start += text.len() - text.trim_start_matches(&signs[..]).len();
    inner.end = inner.start + text.trim_matches(&signs[..]).len();
    let (before, after) = (&line.text[..range.start], &line.text[range.end..]);
    let goes_on = after.strip_prefix(' ').is_some_and(|next| next.starts_with(char::is_uppercase));
    let is_in_prose =
        before.trim_end().ends_with(|c: char| c.is_alphabetic() || goes_on && c == ':');
    let ends_sentence =
        is_in_prose && before.ends_with(' ') && line.text[inner.clone()].ends_with('.');
    let without_stop = inner.start..inner.end - usize::from(ends_sentence);
    [inner, without_stop].into_iter().find(|inner| side(inner.len()).is_some()).unwrap_or(range)
}

/// Some sites put a dot or a dash between the rows.
fn drop_row_separators(cells: &mut Vec<Cell>) {
    let size = cells.len().isqrt();
    if side(size * size).is_none() || cells.len() != size * size + size - 1 {
        return;
    }
    let sign = cells[size].text();
    let is_between = |at: usize| at % (size + 1) == size;
    let parts_rows = cells.iter().enumerate().all(|(at, c)| (c.text() == sign) == is_between(at));
    if parts_rows && is_blank(sign.as_bytes()[0]) {
        cells.retain(|cell| cell.text() != sign);
    }
}

/// N characters for each cell, in which each digit is either in its place or a blank.
fn candidates(text: &str, line: usize, context: &Context) -> Option<Entry> {
    let size = [9, 16].into_iter().find(|size: &usize| size.pow(3) == text.len())?;
    let mask = |cell: &[u8]| {
        cell.iter().zip(1..).try_fold(0, |mask, (&symbol, digit)| match symbol {
            _ if is_blank(symbol) || symbol == b'0' => Some(mask),
            b'1' => Some(mask | 1 << (digit - 1)),
            _ => (Symbols::Standard.digit(symbol.into())? == digit)
                .then_some(mask | 1 << (digit - 1)),
        })
    };
    let masks = text.as_bytes().chunks(size).map(mask).collect::<Option<_>>()?;
    let marks = Candidates::from_masks(context.shape(size, None).ok()?, masks)?;
    Some(entry_of_marks(marks, Symbols::Standard, line, "a string of candidates"))
}

/// HoDoKu puts `+` before each digit that the player placed. The next field lists the candidates
/// that were struck out, each as digit, row and column.
fn hodoku(mut entry: Entry, placed: impl Iterator<Item = bool>, after: &str) -> Entry {
    let (progress, shape) = (entry.grid.clone(), entry.grid.shape());
    placed.enumerate().filter(|(_, placed)| *placed).for_each(|(cell, _)| entry.grid.set(cell, 0));
    let field = after.strip_prefix(':').and_then(|rest| rest.split(':').next()).unwrap_or_default();
    let variable = |name: &str| {
        let number =
            |&byte: &u8| usize::from(byte).checked_sub(b'1'.into()).filter(|&n| n < shape.size());
        let [digit, row, column] = name.as_bytes() else { return None };
        Some(
            shape.variable(number(row)? * shape.size() + number(column)?, number(digit)? as u8 + 1),
        )
    };
    let struck: Vec<usize> = field.split(' ').filter_map(variable).collect();
    if !struck.is_empty() {
        let mut marks = Candidates::of_clues(&progress);
        for (cell, digit) in progress.filled() {
            let peers = (0..shape.cells())
                .filter(|&peer| shape.sees(cell, peer) && progress.cells()[peer] == 0);
            peers.for_each(|peer| marks.fix(shape.variable(peer, digit), false));
        }
        struck.into_iter().for_each(|variable| marks.fix(variable, false));
        entry.marks = Some(marks);
    }
    entry.progress = Some(progress).filter(|progress| *progress != entry.grid);
    entry
}

/// Whether a word is what a spreadsheet makes of a long row of digits, such as `9.4E+79`.
pub fn is_mangled(text: &str) -> bool {
    text.split_once(['E', 'e']).is_some_and(|(digits, exponent)| {
        let is_number =
            !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit() || b == b'.');
        is_number
            && exponent.strip_prefix('+').and_then(|e| e.parse().ok()).is_some_and(|e: u32| e >= 12)
    })
}
