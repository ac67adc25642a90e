//! The packed forms in which Sudoku sites put a puzzle in a link.

use super::word::plain;
use crate::formats::Entry;
use crate::puzzle::{Candidates, Grid, Shape, Symbols};

const SHAPE: Shape = Shape::CLASSIC;

/// The puzzle that `word` packs, where `before` is the text that leads up to it.
pub fn read(word: &str, before: &str, line: usize) -> Option<Result<Entry, &'static str>> {
    let (game, form) = if let Some(code) = word.strip_prefix("SCv7_32_") {
        (sudoku_coach(code), "a sudoku.coach code")
    } else if let Some(code) = word.strip_prefix("S9B") {
        (sudoku_wiki(code, 36, version_b), "a SudokuWiki link")
    } else if before.ends_with("bd=") && word.len() == 2 * SHAPE.cells() {
        (sudoku_wiki(word, 32, version_a), "a SudokuWiki link")
    } else if before.ends_with("?s=") && word.contains(char::is_alphabetic) {
        (Some(sudoku_exchange(word)?), "a Sudoku Exchange link")
    } else {
        return None;
    };
    let entry = |game: Game| Entry {
        progress: game.progress.filter(|progress| *progress != game.clues),
        marks: game.marks,
        ..Entry::new(game.clues, Symbols::Standard, line, form)
    };
    Some(game.map(entry).ok_or("this code is cut short, damaged or not of a classic Sudoku"))
}

struct Game {
    clues: Grid,
    progress: Option<Grid>,
    marks: Option<Candidates>,
}

/// What a packed cell holds.
enum Packed {
    Clue(u32),
    Placed(u32),
    Marks(u32),
}

fn game(shape: Shape, cells: impl Iterator<Item = Option<Packed>>) -> Option<Game> {
    let (mut clues, mut placed, mut masks, mut has_marks) = (vec![], vec![], vec![], false);
    for cell in cells {
        let (clue, digit, mask) = match cell? {
            Packed::Clue(digit) => (digit, digit, 1u32.checked_shl(digit - 1)?),
            Packed::Placed(digit) => (0, digit, 1u32.checked_shl(digit - 1)?),
            Packed::Marks(0) => (0, 0, shape.all_digits()),
            Packed::Marks(mask) => (0, 0, mask),
        };
        has_marks |= digit == 0 && mask != shape.all_digits();
        clues.push(clue as u8);
        placed.push(digit as u8);
        masks.push(mask);
    }
    let marks = Some(Candidates::from_masks(shape, masks)?).filter(|_| has_marks);
    Some(Game {
        clues: Grid::from_cells(shape, clues)?,
        progress: Grid::from_cells(shape, placed),
        marks,
    })
}

/// Two characters make a number for each cell.
fn sudoku_wiki(code: &str, radix: u32, unpack: fn(u32) -> Packed) -> Option<Game> {
    let number = |at: usize| u32::from_str_radix(code.get(at..at + 2)?, radix).ok();
    game(SHAPE, (0..code.len()).step_by(2).map(|at| number(at).map(unpack)))
}

/// A mask of digits, above one bit that marks a clue.
fn version_a(number: u32) -> Packed {
    match (number >> 1, number & 1) {
        (mask, 1) if mask.is_power_of_two() => Packed::Clue(mask.ilog2() + 1),
        (mask, _) if mask.is_power_of_two() => Packed::Placed(mask.ilog2() + 1),
        (mask, _) => Packed::Marks(mask),
    }
}

/// The clues, then the placed digits, then the masks of marks.
fn version_b(number: u32) -> Packed {
    match number {
        1..=9 => Packed::Clue(number),
        10..=18 => Packed::Placed(number - 9),
        _ => Packed::Marks(number.saturating_sub(18)),
    }
}

/// Each character is a number in base 62: its units are a cell, and its tens the blanks after it.
fn sudoku_exchange(code: &str) -> Option<Game> {
    let mut digits = String::new();
    for character in code.chars().take(SHAPE.cells() + 1) {
        let number = character.to_digit(36)? + if character.is_lowercase() { 26 } else { 0 };
        digits.push(char::from_digit(number % 10, 10)?);
        digits.extend(std::iter::repeat_n('0', number as usize / 10));
    }
    Some(Game { clues: plain(&digits, Some(SHAPE))?, progress: None, marks: None })
}

/// JSON, deflated and written in base 32.
fn sudoku_coach(code: &str) -> Option<Game> {
    let (mut bytes, mut bits, mut count) = (Vec::new(), 0u32, 0);
    for character in code.chars() {
        (bits, count) = (bits << 5 | character.to_digit(32)?, count + 5);
        if count >= 8 {
            count -= 8;
            bytes.push((bits >> count) as u8);
        }
    }
    let json = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, 1 << 20).ok()?;
    let json = String::from_utf8(json).ok()?;
    let field = |name: &str| json.split_once(&format!("\"{name}\":\""))?.1.split('"').next();
    if json.contains("\"givenConstraints\":[{") || json.contains("\"regions\"") {
        return None;
    }
    let clues = Grid::from_line(field("givenDigits")?, None).ok()?;
    let placed =
        field("userDigits").and_then(|line| Grid::from_line(line, Some(clues.shape())).ok());
    let mut masks = field("userCellCandidates").unwrap_or_default().split('-');
    let cell = |(at, &clue): (usize, &u8)| {
        let mask = masks.next().and_then(|mask| mask.parse().ok()).unwrap_or(0u32) >> 1;
        Some(match (clue, placed.as_ref().map_or(0, |placed| placed.cells()[at])) {
            (0, 0) => Packed::Marks(mask),
            (0, digit) => Packed::Placed(digit.into()),
            _ => Packed::Clue(clue.into()),
        })
    };
    game(clues.shape(), clues.cells().iter().enumerate().map(cell))
}
