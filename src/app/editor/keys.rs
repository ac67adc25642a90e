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
    /// The cell that it writes in and moves on from.
    pub fn left(&self) -> Option<usize> {
        self.write.map(|(cell, _)| cell).filter(|&cell| cell != self.cursor)
    }

    pub fn first_figure(&self) -> Option<u8> {
        self.write.map(|(_, digit)| digit).filter(|_| self.is_open)
    }
}

pub struct Typist<'a> {
    pub grid: &'a Grid,
    pub symbols: Symbols,
    pub cursor: usize,
    /// The cursor moves on after each digit, as in a line of text.
    pub moves_on: bool,
    /// The cell that the cursor has just moved on from.
    pub written: Option<usize>,
    /// The digit of the last stroke, if that was open and the cursor has not moved since.
    pub first_figure: Option<u8>,
}

impl Typist<'_> {
    /// Writes a digit, or a blank for 0.
    pub fn write(&self, digit: u8) -> Stroke {
        Stroke { write: Some((self.cursor, digit)), cursor: self.next(), is_open: false }
    }

    /// Takes back what was just written, or else clears the cell at the cursor.
    pub fn erase(&self) -> Stroke {
        let cell = self.written.unwrap_or(self.cursor);
        Stroke { write: Some((cell, 0)), cursor: cell, is_open: false }
    }

    fn next(&self) -> usize {
        (self.cursor + usize::from(self.moves_on)).min(self.grid.cells().len() - 1)
    }

    /// `key` is what the layout makes of a key, and `code` is where the key is.
    pub fn press(&self, key: &str, code: &str) -> Option<Stroke> {
        let (n, here) = (self.grid.shape().size(), self.cursor);
        let is_blank = self.grid.cells()[here] == 0;
        let go = |cursor| Stroke { write: None, cursor, is_open: false };
        let clear = |cell| Stroke { write: Some((cell, 0)), ..go(cell) };
        if let Some(symbol) = symbol_of(key, code) {
            return self.type_symbol(symbol);
        }
        Some(match key {
            "Enter" => go((here / n + 1).min(n - 1) * n),
            "Delete" => clear(here),
            "Backspace" if self.moves_on && self.written.is_none() && is_blank => {
                clear(here.saturating_sub(1))
            }
            "Backspace" => self.erase(),
            _ => go(moved(key, here, n)?),
        })
    }

    fn type_symbol(&self, symbol: char) -> Option<Stroke> {
        let (n, here) = (self.grid.shape().size() as u8, self.cursor);
        if let Some(first) = self.first_figure {
            let number = symbol.to_digit(10).map(|figure| first * 10 + figure as u8);
            let is_last = self.moves_on && self.next() == here;
            return match number {
                Some(number) if number <= n => Some(self.write(number)),
                _ if symbol == ' ' || is_last => {
                    Some(Stroke { write: None, cursor: self.next(), is_open: false })
                }
                _ => {
                    Typist { cursor: self.next(), first_figure: None, ..*self }.type_symbol(symbol)
                }
            };
        }
        match self.symbols.digit(symbol).filter(|&digit| digit <= n) {
            Some(digit) if self.symbols == Symbols::Numbers && digit <= n / 10 => {
                Some(Stroke { write: Some((here, digit)), cursor: here, is_open: true })
            }
            Some(digit) => Some(self.write(digit)),
            None => matches!(symbol, '0' | '.' | ' ').then(|| self.write(0)),
        }
    }
}

/// Where a key takes the cursor in a grid of `n` rows, if it is one that moves.
pub fn moved(key: &str, here: usize, n: usize) -> Option<usize> {
    let (row, column) = (here / n, here % n);
    Some(match key {
        "ArrowUp" => row.saturating_sub(1) * n + column,
        "ArrowDown" => (row + 1).min(n - 1) * n + column,
        "ArrowLeft" => row * n + column.saturating_sub(1),
        "ArrowRight" => row * n + (column + 1).min(n - 1),
        "Home" => row * n,
        "End" => row * n + n - 1,
        "PageUp" => column,
        "PageDown" => (n - 1) * n + column,
        _ => return None,
    })
}

/// The character that a key stands for. Where the layout gives no plain one, as on the top row of
/// a French keyboard or the letters of a Greek one, the key's place decides.
pub fn symbol_of(key: &str, code: &str) -> Option<char> {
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
        let (mut cursor, mut written, mut first_figure) = (0, None, None);
        for (key, code) in keys {
            let typist =
                Typist { grid: &grid, symbols, cursor, moves_on: true, written, first_figure };
            let Some(stroke) = typist.press(key, code) else { continue };
            if let Some((cell, digit)) = stroke.write {
                grid.set(cell, digit);
            }
            (cursor, written, first_figure) = (stroke.cursor, stroke.left(), stroke.first_figure());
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

    #[test]
    fn backspace_spares_the_digit_that_the_cursor_moved_on_to() {
        let keys = ["0", "3", "Home", "7", "Backspace"].map(|key| (key, ""));
        assert_eq!(after(9, Symbols::Standard, &keys), (vec![0, 3, 0, 0, 0], 0));
    }
}
