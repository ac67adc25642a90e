//! Grids with a line for each row.

use super::{Attempt, headings, margins};
use crate::formats::read::cells::{
    Cell, Split, Value, aliens, is_likely_size, square, usual_width,
};
use crate::formats::read::context::Context;
use crate::formats::read::text::{Kind, Line};
use crate::puzzle::Shape;

/// No row of a grid is longer, in characters or in cells with their margins.
const LONGEST_LINE: usize = 2000;
const WIDEST_ROW: usize = 30;
/// The most blank lines, comments and rules between two rows.
const WIDEST_GAP: usize = 6;

#[derive(Clone)]
pub struct Row<'a> {
    pub cells: Vec<Cell<'a>>,
    /// Which of the lines ahead it is.
    pub index: usize,
    /// The blank lines and the rules just above it.
    blanks: usize,
    pub rules: usize,
}

impl Row<'_> {
    /// How firmly it is set off from the row above.
    pub fn gap(&self) -> usize {
        self.blanks + self.rules
    }

    pub fn is_empty(&self) -> bool {
        self.cells.iter().all(Cell::is_empty)
    }

    /// Whether it has only words, as a spreadsheet saves a title: padded to the width of the grid.
    fn is_words(&self) -> bool {
        let is_word = |cell: &Cell| cell.text().len() > 2 && cell.value == Value::Other;
        !self.is_empty() && self.cells.iter().all(|cell| cell.is_empty() || is_word(cell))
    }
}

pub fn find(lines: &[Line], split: Split, context: &Context) -> Option<Attempt> {
    let mut rows = gather(lines, split)?;
    // A line of dashes is a row of blanks only in a grid that writes its blanks so.
    let is_rule = |row: &Row| lines[row.index].kind() == Kind::Rule;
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
        if is_far || line.text.len() > LONGEST_LINE || rows.len() > 3 * widest + 2 {
            break;
        }
        let kind = line.kind();
        let is_bare_rule = kind == Kind::Rule && line.bare().contains(['+', '=', ':']);
        let cells =
            split.row(line).filter(|_| !is_bare_rule && (index == 0 || !line.is_labelled()));
        match (kind, cells) {
            (Kind::Comment, _) => blanks += 1,
            (_, Some(cells)) if cells.len() <= WIDEST_ROW => {
                widest = widest.max(cells.len());
                rows.push(Row { cells, index, blanks, rules });
                (blanks, rules) = (0, 0);
            }
            (Kind::Rule, _) => rules += 1,
            (Kind::Blank, _) => blanks += 1,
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
    let cells: Vec<&[Cell]> = rows.iter().map(|row| &row.cells[..]).collect();
    let cells = square(&cells, size);
    let is_evident =
        sound >= 3 && sound * 2 > rows.len() && (cells.is_ok() || is_likely_size(size));
    if !is_evident || size < Shape::MIN_SIZE || rows.iter().all(Row::is_empty) && cells.is_err() {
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
    Some(Attempt { result, lines: footer.unwrap_or(rows.last()?.index) + 1, weight })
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

/// The boxes that the gaps between the rows show.
fn drawn_boxes(rows: &[Row]) -> Option<Shape> {
    let tight = rows[1..].iter().map(Row::gap).min()?;
    let height = (1..rows.len()).find(|&at| rows[at].gap() > tight).filter(|&at| at > 1)?;
    let is_regular =
        (1..rows.len()).all(|at| (rows[at].gap() > tight) == at.is_multiple_of(height));
    Shape::new(height, rows.len() / height).ok().filter(|_| is_regular)
}
