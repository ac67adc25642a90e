//! Grids whose blanks are spaces, where only its position tells a digit's column.

use crate::formats::read::attempt::Attempt;
use crate::formats::read::cells::{Cell, Split, Value, aliens, is_likely_size};
use crate::formats::read::context::Context;
use crate::formats::read::text::{Line, LineKind};
use crate::puzzle::Shape;

/// The lines of a drawing, each with its index, up to the first that cannot be one.
fn drawing(lines: &[Line]) -> Vec<(usize, &Line)> {
    let is_part = |(_, line): &(usize, &Line)| match line.kind() {
        LineKind::Comment => false,
        LineKind::Blank | LineKind::Rule => true,
        LineKind::Content => {
            let is_drawn = |byte: u8| byte.is_ascii_alphanumeric() || b" |:!".contains(&byte);
            line.text.len() < 200 && line.bare().bytes().all(is_drawn) && !line.is_labelled() && {
                let cells = Split::Characters.cells(line, line.bare(), 0..line.bare().len());
                let letters = cells.iter().filter(|c| matches!(c.value, Value::Letter(_))).count();
                let is_word = line.bare().as_bytes().windows(2).any(is_capitalised);
                !is_word && (letters <= Shape::MAX_SIZE || aliens(&cells) == 0)
            }
        }
    };
    let parts = lines.iter().enumerate().take(4 * Shape::MAX_SIZE).take_while(is_part);
    parts.filter(|(_, line)| line.kind() != LineKind::Rule).collect()
}

fn is_capitalised(pair: &[u8]) -> bool {
    pair[0].is_ascii_uppercase() && pair[1].is_ascii_lowercase()
}

pub fn find(lines: &[Line], context: &Context) -> Option<Attempt> {
    let all = drawing(lines);
    let start = all.first().filter(|(index, _)| *index == 0)?.1;
    let is_blank = |line: &Line| line.kind() == LineKind::Blank;
    let has_symbols = |line: &Line| line.bare().contains(char::is_alphanumeric);
    // Where the grid ends, and whether a line with no digit is a row, shows only in the fit.
    let last = all.iter().rposition(|(_, line)| has_symbols(line) || line.text.len() >= 4)?;
    let select = |keep: &dyn Fn(&Line) -> bool| -> Vec<_> {
        all.iter().copied().filter(|(_, line)| keep(line)).collect()
    };
    let unbroken = all.iter().copied().take_while(|(_, line)| !line.text.is_empty()).collect();
    let mut choices = vec![unbroken, all[..=last].to_vec()];
    if !is_blank(start) {
        choices.extend([select(&|line| !is_blank(line)), select(&has_symbols)]);
    }
    // Words of lower-case prose may follow the grid.
    let trimmed = choices.iter().map(|rows| {
        let is_word = |line: &Line| has_symbols(line) && Split::Characters.row(line).is_none();
        let end = rows.iter().rposition(|(_, line)| !is_word(line) && !line.text.is_empty());
        rows[..end.map_or(0, |end| end + 1)].to_vec()
    });
    choices.extend(trimmed.collect::<Vec<_>>());
    choices.iter().filter(|rows| is_likely_size(rows.len())).find_map(|rows| {
        let (indices, rows): (Vec<usize>, Vec<&Line>) = rows.iter().copied().unzip();
        let cells = [Split::Characters, Split::Words].into_iter().find_map(|s| place(&rows, s))?;
        let entry = context.entry(&cells, None, "a grid with spaces for blanks").ok()?;
        // A wrong guess at the columns makes clues clash all over.
        let is_sane = entry.grid.clashes().len() <= 4 && entry.marks.is_none();
        is_sane.then(|| Attempt::of(entry, indices[rows.len() - 1] + 1))
    })
}

/// The cells of the rows, if their symbols line up in columns.
fn place<'a>(rows: &[&'a Line], split: Split) -> Option<Vec<Cell<'a>>> {
    let size = rows.len();
    let symbols: Vec<Vec<Cell>> =
        rows.iter().map(|line| split.cells(line, line.bare(), 0..line.bare().len())).collect();
    let mut used: Vec<usize> = symbols.iter().flatten().map(|cell| cell.end - 1).collect();
    let clues = used.len();
    used.sort_unstable();
    used.dedup();
    let has_zeros = size <= 9 && symbols.iter().flatten().any(Cell::is_placeholder);
    if has_zeros || used.len() > size || used.len() * 2 < size || clues + size > size * size {
        return None;
    }
    let columns = match used.len() == size {
        true => (0..size).collect(),
        false => spread(&used, rows)?,
    };
    let mut cells = Vec::new();
    for (line, symbols) in rows.iter().zip(&symbols) {
        let mut row = vec![Cell::new(line, 0..0); size];
        for symbol in symbols {
            *row.get_mut(columns[used.binary_search(&(symbol.end - 1)).ok()?])? = *symbol;
        }
        cells.extend(row);
    }
    // Text from a web page has lost its spaces, so that every clue has slid to the left.
    let has_hole =
        |row: &[Cell]| row.windows(2).any(|pair| pair[0].is_empty() && !pair[1].is_empty());
    cells.chunks(size).any(has_hole).then_some(cells)
}

/// The column of each used position when some column has no clue: by its place between the bars,
/// or else by the step between positions.
fn spread(used: &[usize], rows: &[&Line]) -> Option<Vec<usize>> {
    let size = rows.len();
    let bars =
        |line: &Line| -> Vec<usize> { line.bare().match_indices('|').map(|m| m.0).collect() };
    let mut walls = bars(rows[0]);
    if rows.iter().any(|line| bars(line) != walls) {
        return None;
    }
    let columns: Vec<usize> = if walls.is_empty() {
        let step = (1..=5).rfind(|step| used.iter().all(|at| at % step == used[0] % step))?;
        used.iter().map(|at| at / step).collect()
    } else {
        // Each wall becomes the position just past it. An open side gets a wall of its own.
        walls.iter_mut().for_each(|wall| *wall += 1);
        if used[0] < walls[0] {
            walls.insert(0, 0);
        }
        let [.., before, last] = walls[..] else { return None };
        if used[used.len() - 1] >= last {
            walls.push(2 * last - before + usize::from(before == 0));
        }
        let per_box = size / (walls.len() - 1);
        let column = |&at: &usize| {
            let index = walls.windows(2).position(|pair| (pair[0]..pair[1] - 1).contains(&at))?;
            let (offset, width) = (at - walls[index], walls[index + 1] - 1 - walls[index]);
            Some(index * per_box + (2 * offset + 1) * per_box / (2 * width))
        };
        used.iter()
            .map(column)
            .collect::<Option<_>>()
            .filter(|_| size.is_multiple_of(walls.len() - 1))?
    };
    columns.is_sorted_by(|a, b| a < b).then_some(columns)
}

/// Explains several lines of a few digits each, which no finder could place.
pub fn lost_blanks(lines: &[Line]) -> Option<Attempt> {
    let is_digits = |line: &&Line| {
        let digits = line.text.bytes().filter(|byte| matches!(byte, b'1'..=b'9')).count();
        (1..=9).contains(&digits) && line.text.bytes().all(|byte| b" |123456789".contains(&byte))
    };
    let count = lines.iter().take_while(is_digits).count();
    let cause = "these rows do not line up as a grid; write each blank as a dot or 0";
    (count >= 6).then(|| match count {
        ..=Shape::MAX_SIZE => Attempt::new(Err(lines[0].error(0, cause)), count, 1),
        _ => Attempt::no_puzzle(count),
    })
}
