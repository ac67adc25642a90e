//! Puzzles in the arrays of source code and JSON.

use super::run::{FEWEST_CELLS, even_rows};
use super::syntax::Node;
use crate::formats::read::cells::{
    Cell, Split, aliens, count_error, is_blank, is_like_sudoku, side, square, usual_width,
};
use crate::formats::read::clues::List;
use crate::formats::read::context::Context;
use crate::formats::{Entry, ReadError};
use crate::puzzle::Shape;

const FORM: &str = "an array";

/// The puzzle that a list is, unless it does not look like one.
pub fn read(
    list: &Node,
    boxes: Option<Shape>,
    context: &Context,
) -> Option<Result<Entry, ReadError>> {
    let Node::List(items) = list else { return None };
    if let Some(cells) = cells(items) {
        return flat(&cells, boxes, context);
    }
    let is_rule = |item: &&Node| matches!(item, Node::Text(text) if text.text().contains("-+-"));
    let rows: Vec<Vec<Cell>> =
        items.iter().filter(|item| !is_rule(item)).map(row).collect::<Option<_>>()?;
    if rows.iter().all(|row| row.len() == 3) {
        let clues = List::of_cells(&rows.concat()).filter(|_| rows.len() >= 4)?.entry(context);
        return clues.filter(|clues| clues.is_ok() || side(3 * rows.len()).is_none());
    }
    of_rows(&rows.iter().map(Vec::as_slice).collect::<Vec<_>>(), boxes, context)
}

/// Whether a list has the rows of a large enough Sudoku, fault or no fault.
pub fn is_evident(list: &Node) -> bool {
    let Node::List(items) = list else { return false };
    let rows: Vec<Vec<Cell>> = items.iter().filter_map(row).collect();
    rows.len() >= 6 && rows.iter().all(|row| row.len() >= 6)
}

fn cells<'a>(items: &[Node<'a>]) -> Option<Vec<Cell<'a>>> {
    items.iter().map(|item| if let Node::Cell(cell) = item { Some(*cell) } else { None }).collect()
}

fn row<'a>(item: &Node<'a>) -> Option<Vec<Cell<'a>>> {
    let cells = match item {
        Node::Cell(_) => return None,
        Node::List(items) => cells(items)?,
        Node::Text(text) => {
            let split =
                |split: Split| split.cells(text.line, &text.line.text, text.start..text.end);
            let has_placeholders = text.text().bytes().any(|byte| is_blank(byte) || byte == b'0');
            match split(Split::Words) {
                _ if !has_placeholders && text.text().len() <= 9 => {
                    (text.start..text.end).map(|at| Cell::new(text.line, at..at + 1)).collect()
                }
                words if words.iter().all(|word| word.text().len() <= 2) => words,
                _ => split(Split::Characters),
            }
        }
    };
    (1..=Shape::MAX_SIZE + 2).contains(&cells.len()).then_some(cells)
}

fn of_rows(
    rows: &[&[Cell]],
    boxes: Option<Shape>,
    context: &Context,
) -> Option<Result<Entry, ReadError>> {
    let size = usual_width(rows.iter().take(Shape::MAX_SIZE).map(|row| row.len()));
    let sound = rows.iter().filter(|row| row.len() == size && aliens(row) == 0).count();
    if sound < 3 || sound * 2 <= rows.len() || size < Shape::MIN_SIZE {
        return None;
    }
    let result = square(rows, size).and_then(|cells| context.entry(&cells, boxes, FORM));
    if result.is_err() && !is_like_sudoku(rows) {
        return None;
    }
    // Rows of 16 with nothing above 4 are a list of 4×4 puzzles, unless they make a sound grid.
    let is_small =
        |cell: &Cell| cell.is_placeholder() || cell.number().is_some_and(|n| n * n <= size);
    let is_list = side(size).is_some() && rows.iter().copied().flatten().all(is_small);
    let is_sound = result.as_ref().is_ok_and(|entry| entry.grid.clashes().is_empty());
    (is_sound || !is_list).then_some(result)
}

fn flat(
    cells: &[Cell],
    boxes: Option<Shape>,
    context: &Context,
) -> Option<Result<Entry, ReadError>> {
    let on_one_line = |a: &Cell, b: &Cell| a.line.number == b.line.number;
    let has_digits = cells.iter().any(|cell| cell.number().is_some());
    if side(cells.len()).is_some() {
        let result = even_rows(cells, on_one_line).and_then(|()| context.entry(cells, boxes, FORM));
        let is_evident = cells.len() >= FEWEST_CELLS || result.is_ok() && has_digits;
        return is_evident.then_some(result);
    }
    let rows: Vec<&[Cell]> = cells.chunk_by(on_one_line).collect();
    if rows.iter().all(|row| row.len() == 3) && rows.len() >= 4 {
        return List::of_cells(cells)?.entry(context);
    }
    let is_evident =
        (FEWEST_CELLS..=Shape::MAX_SIZE.pow(2) + Shape::MAX_SIZE).contains(&cells.len());
    let largest = cells.iter().filter_map(Cell::number).max().unwrap_or(0);
    let error = || Err(cells[0].error(count_error(cells.len(), largest.min(9))));
    let is_evident = is_evident && largest <= Shape::MAX_SIZE && largest != 1;
    is_evident.then(|| of_rows(&rows, boxes, context).unwrap_or_else(error))
}
