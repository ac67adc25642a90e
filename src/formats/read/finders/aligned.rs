//! Tables with named rows and columns, where a digit belongs to the heading above it, as in GAMS.

use crate::formats::read::cells::{Cell, Value, is_likely_size};
use crate::formats::read::text::{Line, LineKind};
use crate::formats::read::{attempt::Attempt, context::Context};

fn words(line: &Line) -> Vec<Cell<'_>> {
    let mut at = 0;
    let words = line.text.split([' ', '|', ':', '=', ';']).map(|word| {
        at += word.len() + 1;
        Cell::new(line, at - word.len() - 1..at - 1)
    });
    words.filter(|cell| !cell.is_empty()).take(30).collect()
}

/// The number of a name such as `3`, `c3` or `C`.
fn number(name: &Cell) -> Option<usize> {
    match name.value {
        Value::Letter(letter) => Some(letter.into()),
        _ => name.text().trim_start_matches(char::is_alphabetic).parse().ok(),
    }
}

fn counts<'a>(names: impl Iterator<Item = &'a Cell<'a>>) -> bool {
    let numbers: Option<Vec<usize>> = names.map(number).collect();
    numbers.is_some_and(|all| all[0] <= 1 && all.iter().copied().eq(all[0]..all[0] + all.len()))
}

pub fn find(lines: &[Line], context: &Context) -> Option<Attempt> {
    let headings = words(&lines[0]);
    let size = Some(headings.len()).filter(|&n| is_likely_size(n) && counts(headings.iter()))?;
    let below = lines.iter().enumerate().take(3 * size).skip(1);
    let (indices, rows): (Vec<usize>, Vec<Vec<Cell>>) = below
        .filter(|(_, line)| line.kind() == LineKind::Content)
        .map(|(index, line)| (index, words(line)))
        .filter(|(_, words)| !words.is_empty())
        .take(size)
        .unzip();
    let is_named = |row: &Vec<Cell>| row[0].end <= headings[0].start;
    if rows.len() < size || !rows.iter().all(is_named) || !counts(rows.iter().map(|row| &row[0])) {
        return None;
    }
    let mut cells = Vec::new();
    for row in &rows {
        let mut placed = vec![Cell::new(row[0].line, 0..0); size];
        for cell in &row[1..] {
            let is_above = |heading: &Cell| heading.start < cell.end && cell.start < heading.end;
            *placed.get_mut(headings.iter().position(is_above)?).filter(|c| c.is_empty())? = *cell;
        }
        cells.extend(placed);
    }
    let result = context.entry(&cells, None, "a table with spaces for blanks");
    Some(Attempt::new(result, indices[size - 1] + 1, 2 * cells.len()))
}
