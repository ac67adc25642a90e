//! What a key means in the grid.

use crate::puzzle::{Grid, Symbols};

/// What a key does: write in a cell, then move the cursor.
#[derive(Debug, PartialEq, Eq)]
pub struct Stroke {
    /// A cell and its new digit, 0 for a blank.
    pub write: Option<(usize, u8)>,
    pub cursor: usize,
    /// The digit may be the first half of a number, so the cursor waits for the second.
    pub is_open: bool,
}

impl Stroke {
    /// Writes and moves on, as in a line of text.
    pub fn typed(grid: &Grid, cell: usize, digit: u8) -> Self {
        let cursor = (cell + 1).min(grid.cells().len() - 1);
        Self { write: Some((cell, digit)), cursor, is_open: false }
    }
}

pub struct Typist<'a> {
    pub grid: &'a Grid,
    pub symbols: Symbols,
    pub cursor: usize,
    /// The last stroke was open, and the cursor has not moved since.
    pub is_open: bool,
}

impl Typist<'_> {
    /// `key` is what the layout makes of a key, and `code` is where the key is.
    pub fn press(&self, key: &str, code: &str) -> Option<Stroke> {
        let (n, here) = (self.grid.shape().size(), self.cursor);
        let (row, column) = (here / n, here % n);
        let go = |cursor| Stroke { write: None, cursor, is_open: false };
        let clear = |cell| Stroke { write: Some((cell, 0)), ..go(cell) };
        if let Some(symbol) = symbol_of(key, code) {
            return self.type_symbol(symbol);
        }
        Some(match key {
            "ArrowUp" => go(row.saturating_sub(1) * n + column),
            "ArrowDown" => go((row + 1).min(n - 1) * n + column),
            "ArrowLeft" => go(row * n + column.saturating_sub(1)),
            "ArrowRight" => go(row * n + (column + 1).min(n - 1)),
            "Home" => go(row * n),
            "End" => go(row * n + n - 1),
            "PageUp" => go(column),
            "PageDown" => go((n - 1) * n + column),
            "Enter" => go((row + 1).min(n - 1) * n),
            "Delete" => clear(here),
            "Backspace" if self.grid.cells()[here] != 0 => clear(here),
            "Backspace" => clear(here.saturating_sub(1)),
            _ => return None,
        })
    }

    fn type_symbol(&self, symbol: char) -> Option<Stroke> {
        let (grid, here) = (self.grid, self.cursor);
        let n = grid.shape().size() as u8;
        let figure = symbol.to_digit(10).map(|figure| figure as u8);
        if self.is_open {
            let first = grid.cells()[here];
            let number = figure.map(|figure| first.saturating_mul(10).saturating_add(figure));
            let next = Stroke::typed(grid, here, first).cursor;
            return match number {
                Some(number) if number <= n => Some(Stroke::typed(grid, here, number)),
                _ if symbol == ' ' || next == here => Some(Stroke::typed(grid, here, first)),
                _ => Typist { cursor: next, is_open: false, ..*self }.type_symbol(symbol),
            };
        }
        match self.symbols.digit(symbol).filter(|&digit| digit <= n) {
            Some(digit) if self.symbols == Symbols::Numbers && digit <= n / 10 => {
                Some(Stroke { write: Some((here, digit)), cursor: here, is_open: true })
            }
            Some(digit) => Some(Stroke::typed(grid, here, digit)),
            None => matches!(symbol, '0' | '.' | ' ').then(|| Stroke::typed(grid, here, 0)),
        }
    }
}

/// The character that a key stands for. Where the layout gives no plain one, as on the top row of
/// a French keyboard or the letters of a Greek one, the key's place decides.
fn symbol_of(key: &str, code: &str) -> Option<char> {
    let single = |text: &str| text.parse::<char>().ok();
    let plain = single(key).filter(|c| c.is_ascii_alphanumeric() || matches!(c, '.' | ' '));
    let figure = ["Digit", "Numpad"].iter().find_map(|block| single(code.strip_prefix(block)?));
    let letter =
        single(key).filter(|c| c.is_alphabetic()).and(code.strip_prefix("Key").and_then(single));
    plain.or(figure).or(letter).or((code == "NumpadDecimal").then_some('.'))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::Shape;

    /// The first cells after pressing these keys in an empty grid, and the cursor.
    fn after(size: usize, symbols: Symbols, keys: &[(&str, &str)]) -> (Vec<u8>, usize) {
        let mut grid = Grid::empty(Shape::of_size(size).unwrap());
        let (mut cursor, mut is_open) = (0, false);
        for (key, code) in keys {
            let typist = Typist { grid: &grid, symbols, cursor, is_open };
            let Some(stroke) = typist.press(key, code) else { continue };
            stroke.write.into_iter().for_each(|(cell, digit)| grid.set(cell, digit));
            (cursor, is_open) = (stroke.cursor, stroke.is_open);
        }
        (grid.cells()[..5].to_vec(), cursor)
    }

    fn typing(size: usize, symbols: Symbols, text: &str) -> Vec<u8> {
        let keys: Vec<_> = (0..text.len()).map(|i| (&text[i..=i], "")).collect();
        after(size, symbols, &keys).0
    }

    #[test]
    fn digits_come_from_any_layout() {
        let keys =
            [("é", "Digit2"), ("End", "Numpad1"), ("à", "Digit0"), ("7", "KeyU"), ("ф", "KeyA")];
        assert_eq!(after(16, Symbols::Standard, &keys), (vec![2, 1, 0, 7, 10], 5));
    }

    #[test]
    fn each_alphabet_has_its_own_blanks() {
        assert_eq!(typing(4, Symbols::Standard, "1095. 4"), [1, 0, 0, 0, 4]);
        assert_eq!(typing(16, Symbols::FromZero, "0.fG1"), [1, 0, 16, 2, 0]);
    }

    #[test]
    fn numbers_take_two_keys() {
        assert_eq!(typing(25, Symbols::Numbers, "101 2627"), [10, 1, 2, 6, 2]);
        assert_eq!(typing(25, Symbols::Numbers, "251.3"), [25, 1, 0, 3, 0]);
    }

    #[test]
    fn backspace_takes_back_what_was_typed() {
        let keys = [("1", ""), ("2", ""), ("Backspace", ""), ("ArrowUp", ""), ("Backspace", "")];
        assert_eq!(after(9, Symbols::Standard, &keys[..3]), (vec![1, 0, 0, 0, 0], 1));
        assert_eq!(after(9, Symbols::Standard, &keys), (vec![0; 5], 0));
    }
}
