//! Clues listed as row, column and digit.

use super::Attempt;
use crate::formats::read::cells::{Cell, Split, a_puzzle, is_likely_size};
use crate::formats::read::context::Context;
use crate::formats::read::text::{Kind, Line};
use crate::formats::{Entry, ReadError, Reading};
use crate::puzzle::{Grid, Shape, Symbols};

pub fn find(lines: &[Line], context: &Context) -> Option<Attempt> {
    let is_data = |line: &Line| line.text.contains([':', '(']);
    let is_declared = context.label.contains(":=") || lines[0].text.contains(":=");
    let (mut cells, mut count, mut is_parted) = (Vec::<Cell>::new(), 0, false);
    let mut broken = None;
    for (index, line) in lines.iter().enumerate() {
        if matches!(line.kind(), Kind::Blank | Kind::Comment) && index > 0 {
            is_parted = true;
            continue;
        }
        let Some(numbers) = numbers(line).filter(|_| index == 0 || !line.is_labelled()) else {
            break;
        };
        let is_whole =
            numbers.len() == 3 || numbers.len() % 3 == 0 && (is_declared || is_data(line));
        if is_parted && starts_again(&cells, &numbers)
            || !is_whole && (index == 0 || numbers.len() > 4)
        {
            break;
        }
        if is_whole {
            cells.extend(numbers);
        } else {
            let cause = format!("found {} numbers, not a row, a column and a digit", numbers.len());
            broken.get_or_insert(numbers[0].error(cause));
        }
        (count, is_parted) = (index + 1, false);
    }
    let result = entry(&cells, is_declared, context)?;
    Some(Attempt { result: broken.map_or(result, Err), lines: count, weight: cells.len() })
}

fn numbers(line: &Line) -> Option<Vec<Cell<'_>>> {
    let has_empty_fields = [",,", ";;", "\t\t"].iter().any(|pair| line.text.contains(pair));
    let cells = Split::Words.row(line).filter(|_| !has_empty_fields)?;
    cells.iter().all(|cell| cell.number().is_some_and(|number| number < 100)).then_some(cells)
}

/// Whether a gap ends one puzzle of a list, and not just one row.
fn starts_again(cells: &[Cell], next: &[Cell]) -> bool {
    let place = |triple: &[Cell]| triple.iter().take(2).map(Cell::number).collect::<Vec<_>>();
    cells
        .rchunks(3)
        .next()
        .is_some_and(|last| place(next) <= place(last) || last[2].number() == Some(0))
}

/// The puzzle of some triples of numbers, unless they are too few to be taken for one.
pub fn entry(
    cells: &[Cell],
    is_declared: bool,
    context: &Context,
) -> Option<Result<Entry, ReadError>> {
    let triple =
        |cells: &[Cell]| Some([cells[0].number()?, cells[1].number()?, cells[2].number()?]);
    let triples: Vec<[usize; 3]> = cells.chunks_exact(3).map(triple).collect::<Option<_>>()?;
    let from_zero = triples.iter().any(|[row, column, _]| *row == 0 || *column == 0);
    let shift = usize::from(from_zero);
    let largest = triples.iter().map(|[r, c, digit]| (r.max(c) + shift).max(*digit)).max()?;
    // Listing the last cell, if only as a blank, is how triples state their size.
    let has_corner = triples.iter().any(|[row, column, _]| row + shift == largest && row == column);
    let has_corner = has_corner && largest >= Shape::MIN_SIZE;
    if triples.len() < 4 && !is_declared && !has_corner {
        return None;
    }
    let stated = context.shape.map(Shape::size).or(context.size).or(has_corner.then_some(largest));
    let likely = (largest..=Shape::MAX_SIZE).find(|&size| is_likely_size(size));
    let size = stated.or(likely).unwrap_or(Shape::CLASSIC.size());
    let read = |size: usize| {
        let shape = context.shape(size, None).map_err(|cause| cells[0].error(cause))?;
        let symbols = if size > 9 { Symbols::Numbers } else { Symbols::Standard };
        let grid = fill(shape, cells, &triples, shift)?;
        Ok(Entry::new(grid, symbols, cells[0].line.number, "row, column and digit triples"))
    };
    Some(read(size).map(|mut entry: Entry| {
        let classic = Shape::CLASSIC.size();
        if let Some(Ok(other)) = (stated.is_none() && size < classic).then(|| read(classic)) {
            let reading = |entry, size| Reading::of(entry, format!("the grid is {size}×{size}"));
            entry.readings = vec![reading(entry.clone(), size), reading(other, classic)];
        }
        if from_zero { entry.noting("Rows and columns are taken to count from 0.") } else { entry }
    }))
}

fn fill(
    shape: Shape,
    cells: &[Cell],
    triples: &[[usize; 3]],
    shift: usize,
) -> Result<Grid, ReadError> {
    let (mut grid, size) = (Grid::empty(shape), shape.size());
    for (&[row, column, digit], cells) in triples.iter().zip(cells.chunks(3)) {
        let (row, column) = (row + shift, column + shift);
        if let Some(at) = [row, column, digit].iter().position(|&number| number > size) {
            let (text, what) = (cells[at].quote(), ["row", "column", "digit"][at]);
            return Err(cells[at].error(format!("{text} is not a {what} of {}", a_puzzle(size))));
        }
        let cell = (row - 1) * size + column - 1;
        if ![0, digit].contains(&grid.cells()[cell].into()) {
            return Err(cells[0].error(format!("row {row}, column {column} is given two digits")));
        }
        grid.set(cell, digit as u8);
    }
    Ok(grid)
}
