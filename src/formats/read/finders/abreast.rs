//! Grids that stand side by side, as a puzzle does beside its solution.

use super::row::{Row, drawn_boxes};
use crate::formats::read::cells::{Cell, Split, Value, side};
use crate::formats::read::{attempt::Attempt, context::Context};

pub fn find(rows: &[Row], split: Split, context: &Context) -> Option<Attempt> {
    let width = rows.first().filter(|row| !row.is_empty())?.cells.len();
    let even = rows.iter().take_while(|row| row.cells.len() == width && !row.is_empty()).count();
    // A column between two grids is empty, or has an arrow in some rows.
    let layouts = (2..=4).flat_map(|count| (0..=3).map(move |between| (count, between)));
    layouts.into_iter().find_map(|(count, between): (usize, usize)| {
        let size = Some(width + between).filter(|all| all % count == 0)? / count;
        let size = size.checked_sub(between).filter(|&size| side(size * size).is_some())?;
        let ends = size == even
            || size < even && rows[size].gap() > 0 && size != 4 && (size == 9 || even < width);
        let rows = rows.get(..size).filter(|_| ends)?;
        let starts = (0..count).map(|grid| grid * (size + between));
        let is_parted = |start: usize| match split {
            Split::Fields(_) | Split::Framed => rows.iter().all(|row| {
                let is_idle = |cell: &Cell| matches!(cell.value, Value::Empty | Value::Other);
                row.cells[start - between..start].iter().all(is_idle) && (between > 0 || size >= 9)
            }),
            _ => between == 0 && has_gutter(&rows[0].cells[start - size..=start]),
        };
        if !starts.clone().skip(1).all(is_parted) {
            return None;
        }
        let grid = |start: usize| {
            let cells: Vec<Cell> =
                rows.iter().flat_map(|row| &row.cells[start..][..size]).copied().collect();
            context.entry(&cells, drawn_boxes(rows), "grids side by side").ok()
        };
        let mut beside = starts.map(grid).collect::<Option<Vec<_>>>()?;
        let first = beside.remove(0);
        Some(Attempt { beside, ..Attempt::of(first, rows[size - 1].index + 1) })
    })
}

/// Whether the last two cells stand further apart than any others.
fn has_gutter(cells: &[Cell]) -> bool {
    let mut gaps = cells.windows(2).rev().map(|pair| {
        let gap = &pair[0].line.text[pair[0].end..pair[1].end];
        gap.len() + 8 * gap.matches('\t').count()
    });
    gaps.next().is_some_and(|last| gaps.all(|gap| gap < last))
}
