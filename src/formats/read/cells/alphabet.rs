//! Which digit each symbol of a grid stands for.

use super::{Cell, Value, a_puzzle, count_error, is_likely_size, marks};
use crate::formats::{Entry, ReadError, Reading};
use crate::puzzle::{Grid, Shape, Symbols};

/// What a grid's cells use.
#[derive(Default)]
struct Census {
    blanks: usize,
    zeros: usize,
    digits: usize,
    has_long_numbers: bool,
    /// Apart from `x`.
    letters: usize,
    crosses: usize,
}

impl Census {
    fn of(cells: &[Cell]) -> Self {
        let mut census = Self::default();
        for cell in cells {
            match cell.value {
                Value::Empty | Value::Blank => census.blanks += 1,
                Value::Number(0) => census.zeros += 1,
                Value::Number(number) => {
                    census.digits += 1;
                    census.has_long_numbers |= number > 9;
                }
                Value::X => census.crosses += 1,
                Value::Letter(_) => census.letters += 1,
                Value::Other | Value::Error => {}
            }
        }
        census
    }

    /// The alphabets that the grid could be in, likeliest first. A later one is listed only where
    /// the text gives no good reason against it.
    fn alphabets(&self, size: usize) -> Vec<Symbols> {
        use Symbols::{FromZero, Letters, Numbers, Standard};
        let plain = if self.has_long_numbers && size > 9 { Numbers } else { Standard };
        let has_blanks = self.blanks + self.crosses > 0;
        let zero_is_a_symbol = match has_blanks {
            true => (1..=size).contains(&self.zeros),
            false => self.zeros == size,
        };
        let may_lack_zero = size == 16 && self.zeros == 0 && self.letters >= size;
        match (self.digits, self.letters) {
            (0, 1..) => vec![Standard, Letters],
            _ if zero_is_a_symbol && (size > 9 || !has_blanks) => vec![FromZero, plain],
            _ if zero_is_a_symbol || may_lack_zero => vec![plain, FromZero],
            _ => vec![plain],
        }
    }

    fn digit(&self, value: Value, symbols: Symbols, size: usize) -> Option<u8> {
        let is_a_symbol = symbols == Symbols::Letters && size >= 24 && self.crosses <= size;
        let digit = match (value, symbols) {
            (Value::Empty | Value::Blank, _) => 0,
            (Value::X, _) if !is_a_symbol => 0,
            (Value::Number(number), Symbols::FromZero) => number.saturating_add(1),
            (Value::Number(number), _) => number,
            (Value::Letter(letter), Symbols::Letters) => letter.into(),
            (Value::Letter(letter), Symbols::FromZero) => u32::from(letter) + 10,
            (Value::Letter(letter), _) => u32::from(letter) + 9,
            (Value::Other | Value::Error, _) => return None,
        };
        (digit as usize <= size).then_some(digit as u8)
    }
}

/// The puzzle in a square of cells. `before` is the alphabet of the list's previous puzzle.
pub fn entry(
    cells: &[Cell],
    shape: Shape,
    form: &'static str,
    before: Option<Symbols>,
) -> Result<Entry, ReadError> {
    if let Some(entry) = marks::entry(cells, shape) {
        return Ok(entry);
    }
    let (census, size) = (Census::of(cells), shape.size());
    let (mut readings, mut furthest) = (Vec::new(), 0);
    for symbols in census.alphabets(size) {
        let digits: Vec<u8> =
            cells.iter().map_while(|c| census.digit(c.value, symbols, size)).collect();
        furthest = furthest.max(digits.len());
        if let Some(grid) = Grid::from_cells(shape, digits) {
            readings.push(Reading { grid, symbols, label: label(symbols, size) });
        }
    }
    narrow(&mut readings, &census, before);
    let Some(Reading { grid, symbols, .. }) = readings.first().cloned() else {
        return Err(fault(cells, furthest));
    };
    readings.truncate(if readings.len() > 1 { readings.len() } else { 0 });
    Ok(Entry { readings, ..Entry::new(grid, symbols, cells[0].line.number, form) })
}

/// Why the cell at `at` is no digit. If the digits are those of a larger grid, cells are missing.
fn fault(cells: &[Cell], at: usize) -> ReadError {
    let (cell, size) = (cells[at], cells.len().isqrt());
    let large = || cells.iter().filter_map(Cell::number).filter(|&n| n > size && n <= 9);
    if let Some(largest) = large().max().filter(|_| large().count() > 1 || !is_likely_size(size)) {
        return cells[0].error(count_error(cells.len(), largest.max(9)));
    }
    let place = format!("{} in row {}, column {}", cell.quote(), at / size + 1, at % size + 1);
    cell.error(match cell.value {
        Value::Error => format!("{place} is a spreadsheet's error value; mend or clear that cell"),
        _ if !is_likely_size(size) => {
            format!("{place} is not a digit, and {} cells are no usual grid", cells.len())
        }
        _ => format!("{place} is not a digit of {} ({} cells)", a_puzzle(size), cells.len()),
    })
}

/// Drops the readings that are not as good as the best.
fn narrow(readings: &mut Vec<Reading>, census: &Census, before: Option<Symbols>) {
    let [first, second] = &readings[..] else { return };
    let size = first.grid.shape().size();
    let from_zero = readings.iter().position(|reading| reading.symbols == Symbols::FromZero);
    let clashes = |index: usize| readings[index].grid.clashes().len();
    // With this many clues, a symbol that never shows is not in the alphabet.
    let is_telling = size > 9 && census.zeros > 0 && census.digits + census.letters >= 2 * size;
    let keep = match from_zero {
        Some(0) if is_telling => 0,
        Some(index) if clashes(index) > clashes(1 - index) => 1 - index,
        Some(0) if first.grid.is_full() => 0,
        _ if before == Some(first.symbols) => 0,
        _ if before == Some(second.symbols) && before != Some(Symbols::Standard) => 1,
        _ => return,
    };
    readings.remove(1 - keep);
}

fn label(symbols: Symbols, size: usize) -> String {
    format!("the symbols are {} to {}", symbols.show(1), symbols.show(size as u8))
}
