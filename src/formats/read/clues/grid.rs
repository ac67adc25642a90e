//! The puzzle that a list of clues makes: its order, its first index and its size.

use crate::formats::read::cells::{Cell, a_puzzle, is_likely_size};
use crate::formats::read::{context::Context, order::Order};
use crate::formats::{Entry, ReadError, Reading};
use crate::puzzle::{Grid, Shape, Symbols};

pub const FORM: &str = "row, column and digit triples";

pub struct List<'a> {
    /// Three numbers each.
    pub clues: Vec<[Cell<'a>; 3]>,
    /// The order, if the clues themselves name it.
    pub order: Option<Order>,
    /// Whether the clues are variables at 1, where no digit stands for a blank.
    pub is_variable: bool,
    /// Whether the text has said that data follows, so that a clue or two are enough.
    pub is_declared: bool,
}

fn values(clue: [Cell; 3]) -> [usize; 3] {
    clue.map(|cell| cell.number().unwrap_or(0))
}

impl<'a> List<'a> {
    /// The list of cells in threes, if all are numbers.
    pub fn of_cells(cells: &[Cell<'a>]) -> Option<Self> {
        let clues = cells.as_chunks().0.to_vec();
        let list = Self { clues, order: None, is_variable: false, is_declared: false };
        cells.iter().all(|cell| cell.number().is_some()).then_some(list)
    }

    /// Whether a gap before `next` ends one puzzle of several, and not just one row.
    pub fn ends_before(&self, next: &[[Cell; 3]]) -> bool {
        self.clues.last().zip(next.first()).is_some_and(|(&last, &next)| {
            let (last, next) = (values(last), values(next));
            next[..2] <= last[..2] || last[2] == 0
        })
    }

    /// Whether `next` goes on where the last few clues stop, cell by cell or digit by digit.
    pub fn leads_to(&self, next: &[[Cell<'a>; 3]]) -> bool {
        let last = &self.clues[self.clues.len().saturating_sub(8)..];
        let rises = |order: Order| {
            last.iter().chain(next).is_sorted_by_key(|&clue| order.sort(values(clue)))
        };
        rises(Order::USUAL) || rises(Order::OTHERS[0])
    }

    /// The puzzle, unless the clues are too few or too wild to be taken for one.
    pub fn entry(&self, context: &Context) -> Option<Result<Entry, ReadError>> {
        let stated = self.order.or(Order::stated(&self.clues.first()?[0].line.text));
        if let Some(order) = stated.or(context.order()) {
            let is_named = order == Order::USUAL || self.order.is_some();
            let note = format!("Each clue is read as {}, as the text says.", order.words());
            let noted = |entry: Entry| if is_named { entry } else { entry.noting(note) };
            return Some(self.read(order, context)?.map(noted));
        }
        let sound = |result: &Result<Entry, _>| {
            result.as_ref().is_ok_and(|entry| entry.grid.clashes().is_empty())
        };
        let usual = self.read(Order::USUAL, context);
        if usual.as_ref().is_some_and(sound) || context.model.is_some() {
            return usual;
        }
        let other = Order::OTHERS.into_iter().find_map(|order| {
            let mut entry = self.read(order, context).filter(sound)?.ok()?;
            entry.warnings.push(format!(
                "Each clue is read as {}, because as row, column, digit they clash. A heading \
                 such as \"row, column, digit\" sets the order.",
                order.words()
            ));
            Some(Ok(entry))
        });
        other.or(usual)
    }

    fn read(&self, order: Order, context: &Context) -> Option<Result<Entry, ReadError>> {
        let clues: Vec<[Cell; 3]> = self.clues.iter().map(|&clue| order.sort(clue)).collect();
        let all = || clues.iter().copied().map(values);
        let from_zero = usize::from(all().any(|[row, column, _]| row == 0 || column == 0));
        let extent = all().map(|[row, column, _]| row.max(column) + from_zero).max()?;
        let zeros = all().filter(|clue| clue[2] == 0).count();
        let stops_short = all().all(|clue| clue[2] < extent) && zeros * 3 < clues.len();
        let zero_is_digit = zeros > 0 && (self.is_variable || from_zero == 1 && stops_short);
        let shifts = [from_zero, from_zero, usize::from(zero_is_digit)];
        let largest = all().map(|clue| clue[2] + shifts[2]).max()?.max(extent);
        // Listing the last cell, if only as a blank, is how triples state their size.
        let has_corner = largest >= Shape::MIN_SIZE
            && all().any(|[row, column, _]| row + from_zero == largest && row == column);
        if clues.len() < 4 && !self.is_declared && !has_corner && context.model.is_none() {
            return None;
        }
        let stated = context.stated_size(largest).or(has_corner.then_some(largest));
        let likely = (largest..=Shape::MAX_SIZE).find(|&size| is_likely_size(size));
        let size = stated.or(likely).unwrap_or(Shape::CLASSIC.size());
        let read = |size: usize| {
            let shape = context.shape(size, None).map_err(|cause| clues[0][0].error(cause));
            let symbols = if size > 9 { Symbols::Numbers } else { Symbols::Standard };
            let grid = shape.map_or_else(|error| Some(Err(error)), |s| fill(s, &clues, shifts))?;
            Some(grid.map(|grid| Entry::new(grid, symbols, clues[0][0].line.number, FORM)))
        };
        Some(read(size)?.map(|mut entry: Entry| {
            let classic = Shape::CLASSIC.size();
            if let Some(Ok(other)) = read(classic).filter(|_| stated.is_none() && size < classic) {
                let reading =
                    |entry, size| Reading::of(entry, format!("the grid is {size}×{size}"));
                entry.readings = vec![reading(entry.clone(), size), reading(other, classic)];
            }
            match shifts {
                [0, _, 0] => entry,
                [_, _, 0] => entry.noting("Rows and columns are taken to count from 0."),
                [0, ..] => entry.noting("Digits are taken to count from 0."),
                _ => entry.noting("Rows, columns and digits are taken to count from 0."),
            }
        }))
    }
}

/// The grid or its first fault. `None` if so many clues are at fault that they are no clues.
fn fill(shape: Shape, clues: &[[Cell; 3]], shifts: [usize; 3]) -> Option<Result<Grid, ReadError>> {
    let (mut grid, size) = (Grid::empty(shape), shape.size());
    let mut place = |cells: &[Cell; 3]| {
        let numbers = [0, 1, 2].map(|at| values(*cells)[at].saturating_add(shifts[at]));
        if let Some(at) = numbers.iter().position(|&number| number > size) {
            let (text, what) = (cells[at].quote(), Order::USUAL.0[at].noun());
            return Some(cells[at].error(format!("{text} is not a {what} of {}", a_puzzle(size))));
        }
        let [row, column, digit] = numbers;
        let cell = (row - 1) * size + column - 1;
        if ![0, digit].contains(&grid.cells()[cell].into()) {
            return Some(cells[0].error(format!("row {row}, column {column} is given two digits")));
        }
        grid.set(cell, digit as u8);
        None
    };
    let most = 1 + clues.len() / 8;
    let faults: Vec<ReadError> = clues.iter().filter_map(&mut place).take(most + 1).collect();
    (faults.len() <= most).then(|| faults.into_iter().next().map_or(Ok(grid), Err))
}
