//! Grids with a line for each row.

use super::row::{Row, drawn_boxes};
use super::{abreast, headings, margins};
use crate::formats::read::attempt::Attempt;
use crate::formats::read::cells::{
    Cell, Split, aliens, is_like_sudoku, is_likely_size, square, usual_width,
};
use crate::formats::read::context::Context;
use crate::formats::read::text::{Line, LineKind};
use crate::puzzle::Shape;

/// No row of a grid is longer, in characters or in cells with their margins.
const LONGEST_LINE: usize = 2000;
const WIDEST_ROW: usize = 56;
/// The most blank lines, comments and rules between two rows.
const WIDEST_GAP: usize = 6;

pub fn find(lines: &[Line], split: Split, context: &Context) -> Option<Attempt> {
    let mut rows = gather(lines, split)?;
    // A line of dashes is a row of blanks only in a grid that writes its blanks so.
    let is_rule = |row: &Row| lines[row.index].kind() == LineKind::Rule;
    let others: Vec<&Row> = rows.iter().filter(|row| !is_rule(row)).collect();
    let width = usual_width(others.iter().take(5).map(|row| row.cells.len()));
    let is_used = |sign: &str| others.iter().flat_map(|r| &r.cells).any(|c| c.text() == sign);
    let may_be_row = |row: &Row| {
        row.cells.len() == width
            && row.cells.iter().all(|c| c.text() == row.cells[0].text())
            && is_used(row.cells[0].text())
    };
    let rules: Vec<(bool, bool)> =
        rows.iter().map(|r| (is_rule(r), is_rule(r) && may_be_row(r))).collect();
    let with_dashes = rules.iter().any(|rule| rule.1).then(|| {
        let rows = without(rows.clone(), |at| rules[at].0 && !rules[at].1);
        headed(rows, split, context)
    });
    match with_dashes.flatten() {
        Some(attempt) if attempt.result.is_ok() => Some(attempt),
        failure => {
            rows = without(rows, |at| rules[at].0);
            headed(rows, split, context).or(failure.filter(|_| !rules[0].0))
        }
    }
}

/// Turns some rows into rules.
fn without<'a>(rows: Vec<Row<'a>>, is_rule: impl Fn(usize) -> bool) -> Vec<Row<'a>> {
    let (mut kept, mut blanks, mut rules) = (Vec::new(), 0, 0);
    for (at, row) in rows.into_iter().enumerate() {
        (blanks, rules) = (blanks + row.blanks, rules + row.rules + usize::from(is_rule(at)));
        if !is_rule(at) {
            kept.push(Row { blanks, rules, ..row });
            (blanks, rules) = (0, 0);
        }
    }
    kept
}

/// The rows from the first line on: enough for three grids, to see where the first one ends.
fn gather(lines: &[Line], split: Split) -> Option<Vec<Row<'_>>> {
    let (mut rows, mut blanks, mut rules, mut widest) = (Vec::<Row>::new(), 0, 0, 0);
    for (index, line) in lines.iter().enumerate() {
        let is_far = index > rows.last().map_or(0, |row| row.index + WIDEST_GAP);
        if is_far
            || line.text.len() > LONGEST_LINE
            || rows.len() > 3 * widest.min(Shape::MAX_SIZE + 5) + 2
        {
            break;
        }
        let kind = line.kind();
        let is_bare_rule = kind == LineKind::Rule && line.bare().contains(['+', '=', ':']);
        let cells =
            split.row(line).filter(|_| !is_bare_rule && (index == 0 || !line.is_labelled()));
        match (kind, cells) {
            (LineKind::Comment, _) => blanks += 1,
            (_, Some(cells)) if cells.len() <= WIDEST_ROW => {
                widest = widest.max(cells.len());
                rows.push(Row { cells, index, blanks, rules });
                (blanks, rules) = (0, 0);
            }
            (LineKind::Rule, _) => rules += 1,
            (LineKind::Blank, _) => blanks += 1,
            _ if line.bare().trim_matches([' ', '\t', ',', ';', '|']).is_empty() => blanks += 1,
            _ => break,
        }
    }
    (widest >= Shape::MIN_SIZE).then_some(rows)
}

/// A first row of 1 to 9 is a heading if a whole grid follows it, and otherwise a row.
fn headed(rows: Vec<Row>, split: Split, context: &Context) -> Option<Attempt> {
    if rows.first()?.index > 0 {
        return None;
    }
    let below =
        headings::is_heading(&rows).then(|| judge(rows[1..].to_vec(), true, split, context));
    match below.flatten() {
        Some(attempt) if attempt.result.is_ok() => Some(attempt),
        below => match (judge(rows, false, split, context), below) {
            (Some(whole), Some(below)) if whole.result.is_err() => Some(below),
            (whole, below) => whole.or(below),
        },
    }
}

fn judge(
    mut rows: Vec<Row>,
    has_heading: bool,
    split: Split,
    context: &Context,
) -> Option<Attempt> {
    if let Some(attempt) = abreast::find(&rows, split, context) {
        return Some(attempt);
    }
    headings::strip_margin(&mut rows);
    let footer = headings::strip(&mut rows);
    if let Split::Fields(delimiter) = split
        && let Some(attempt) = margins::crop(&rows, delimiter, context)
    {
        return Some(attempt);
    }
    let size = usual_width(rows.iter().take(5).map(|row| row.cells.len()));
    let rows = &rows[..extent(&rows, size, has_heading)?];
    let is_sound = |row: &&Row| row.cells.len() == size && aliens(&row.cells) == 0;
    let sound = rows.iter().filter(is_sound).count();
    let lines: Vec<&[Cell]> = rows.iter().map(|row| &row.cells[..]).collect();
    let cells = square(&lines, size);
    let is_evident =
        sound >= 3 && sound * 2 > rows.len() && (cells.is_ok() || is_likely_size(size));
    if !is_evident
        || !(Shape::MIN_SIZE..=Shape::MAX_SIZE + 5).contains(&size)
        || rows.iter().all(Row::is_empty) && cells.is_err()
    {
        return None;
    }
    let weight = sound * size * if cells.is_ok() { 2 } else { 1 };
    let form = if matches!(split, Split::Fields(_) | Split::Framed) { "a table" } else { "a grid" };
    let result = cells.and_then(|mut cells| {
        if context.is_transposed || rows[0].cells[0].line.text.contains("(tr)") {
            cells = (0..cells.len()).map(|at| cells[at % size * size + at / size]).collect();
        }
        context.entry(&cells, drawn_boxes(rows), form)
    });
    let count = footer.unwrap_or(rows.last()?.index) + 1;
    if result.is_err() && !is_like_sudoku(&lines) {
        return Some(Attempt::no_puzzle(count));
    }
    Some(Attempt { is_evident: size >= 6, ..Attempt::new(result, count, weight) })
}

/// How many of the rows belong to the first grid. `None` if the first is a title of some kind.
fn extent(rows: &[Row], size: usize, has_heading: bool) -> Option<usize> {
    let fits = |row: &Row| row.cells.len() == size;
    let first = rows.first()?;
    let tight = rows.iter().skip(1).take(size.max(2) - 1).map(Row::gap).min().unwrap_or(0);
    let joined = |from: usize| rows.iter().skip(from).take_while(move |row| row.gap() <= tight);
    let run = rows.iter().rposition(fits)? + 1;
    if first.is_words() && run > size {
        return None;
    }
    if !fits(first) || first.cells[0].line.is_labelled() {
        let is_title = rows.len() > size && rows[1..=size].iter().all(fits);
        if is_title && (!fits(first) || rows[size].gap() <= tight) {
            return None;
        }
    }
    // A gap that is neither at the end of a band nor in a lone grid ends a grid that is too short.
    let head = &rows[..size.min(rows.len())];
    let is_band_end = |at: usize| {
        let mut heights = (2..size).filter(|&h| size.is_multiple_of(h) && at.is_multiple_of(h));
        heights.any(|h| head.iter().step_by(h).skip(1).all(|row| row.gap() > tight))
    };
    let is_markdown = |at: usize| at == 1 && head[1].blanks == 0;
    let mut breaks = (1..head.len()).filter(|&at| head[at].gap() > tight && !is_markdown(at));
    if let Some(end) = breaks.find(|&at| !is_band_end(at)).filter(|_| run > size) {
        return Some(end);
    }
    let surplus = joined(size).take_while(|row| fits(row)).count();
    let is_packed_list = !has_heading && (surplus.is_multiple_of(size) || surplus > 2 * size);
    Some(head.len() + if is_packed_list { 0 } else { surplus })
}
