//! A player's position as sites pack it: a clue, a placed digit or some marks for each cell.

use super::Decoded;
use super::puzzle::{DAMAGED, code, diagonals, parameter, variant};
use crate::formats::Entry;
use crate::puzzle::{Candidates, Grid, Kind, Rule, Shape};

/// What a packed cell holds.
pub enum Packed {
    Clue(u32),
    Placed(u32),
    Marks(u32),
}

pub fn position(
    shape: Shape,
    cells: impl Iterator<Item = Option<Packed>>,
    rules: Vec<Rule>,
    form: &'static str,
) -> Decoded {
    let (mut clues, mut placed, mut masks, mut has_marks) = (vec![], vec![], vec![], false);
    for cell in cells {
        let (clue, digit, mask) = match cell.ok_or(DAMAGED)? {
            Packed::Clue(digit) => (digit, digit, 1 << (digit - 1)),
            Packed::Placed(digit) => (0, digit, 1 << (digit - 1)),
            Packed::Marks(0) => (0, 0, shape.all_digits()),
            Packed::Marks(mask) => (0, 0, mask),
        };
        has_marks |= digit == 0 && mask != shape.all_digits();
        clues.push(clue as u8);
        placed.push(digit as u8);
        masks.push(mask);
    }
    let marks = Some(Candidates::from_masks(shape, masks).ok_or(DAMAGED)?).filter(|_| has_marks);
    let progress = Grid::from_cells(shape, placed).filter(|placed| placed.cells() != clues);
    let entry = variant(&Grid::from_cells(shape, clues).ok_or(DAMAGED)?, rules, form)?;
    Ok(Entry { progress, marks, ..entry })
}

/// Sudoku Exchange's `?s=` and SudokuPad's `scf`. Each character is a number in base 62: its units
/// are a cell, and its tens the blanks after it. SudokuPad's rules follow as letters.
pub fn base_62(link: &str) -> Option<Decoded> {
    let pad = link
        .split_once("/scf")
        .filter(|(host, _)| host.contains("sudokupad") || host.contains("crackingthe"));
    let exchange = parameter(link, "s").map(code).filter(|code| code.contains(char::is_alphabetic));
    let (shape, mut digits) = (Shape::CLASSIC, Vec::new());
    let mut characters = pad.map(|(_, code)| code).or(exchange)?.chars();
    while digits.len() < shape.cells()
        && let Some(character) = characters.next().filter(char::is_ascii_alphanumeric)
    {
        let number = character.to_digit(36)? as u8 + if character.is_lowercase() { 26 } else { 0 };
        digits.push(number % 10);
        digits.extend(std::iter::repeat_n(0, (number / 10).into()));
    }
    let rest = characters.as_str().trim_start_matches('*');
    if pad.is_none() {
        let clues = Grid::from_cells(shape, digits).filter(|_| rest.is_empty())?;
        return Some(variant(&clues, Vec::new(), "a Sudoku Exchange link"));
    }
    let mut rules = Vec::new();
    for letter in code(rest).chars().take_while(|letter| !matches!(letter, 't' | 'a')) {
        match letter {
            'x' => rules.extend(diagonals(shape)),
            'w' => rules.push(Rule::global(Kind::Windoku)),
            _ => return Some(Err(format!("SudokuPad's rule {letter:?} is not supported"))),
        }
    }
    let clues = Grid::from_cells(shape, digits).ok_or(DAMAGED.to_owned());
    Some(clues.and_then(|clues| variant(&clues, rules, "a SudokuPad link")))
}
