//! Killers and jigsaws on one line, as forums and Interactive Sudoku Solver write them.

use super::Decoded;
use super::puzzle::{DAMAGED, cage, diagonals, variant};
use crate::formats::Entry;
use crate::formats::codes::iss::ray;
use crate::formats::read::cells::side;
use crate::formats::read::variants::map::{groups, regions};
use crate::puzzle::{Grid, Shape, Symbols};

const SHAPE: Shape = Shape::CLASSIC;
/// Each points at another cell of its cage, by so many rows and columns.
const POINTERS: [(u8, (isize, isize)); 8] = [
    (b'<', (0, -1)),
    (b'>', (0, 1)),
    (b'^', (-1, 0)),
    (b'v', (1, 0)),
    (b'`', (-1, -1)),
    (b'\'', (-1, 1)),
    (b',', (1, -1)),
    (b'.', (1, 1)),
];

/// A character for each cell: its cage's sum, or a pointer towards that.
pub fn killer_short(word: &str) -> Option<Decoded> {
    let (bytes, size) = (word.as_bytes(), SHAPE.size());
    let step = |byte: u8| POINTERS.iter().find(|(sign, _)| *sign == byte).map(|(_, step)| *step);
    let sum = |byte: u8| {
        let number =
            char::from(byte).to_digit(36)? + if byte.is_ascii_lowercase() { 26 } else { 0 };
        (number <= 45).then_some(number)
    };
    let is_killer = (SHAPE.cells() - 2..=SHAPE.cells() + 2).contains(&bytes.len())
        && bytes.iter().filter(|byte| b"<>^v`'".contains(byte)).count() >= size
        && bytes.iter().filter(|&&byte| sum(byte).is_some()).count() >= 4
        && bytes.iter().all(|&byte| step(byte).is_some() || sum(byte).is_some());
    let head = |mut cell: usize| {
        for _ in 0..SHAPE.cells() {
            let Some(step) = step(bytes[cell]) else { return Some(cell) };
            cell = *ray(((cell / size) as isize, (cell % size) as isize), step, size).get(1)?;
        }
        None
    };
    is_killer.then(|| {
        if bytes.len() != SHAPE.cells() {
            return Err(format!("found {} cells, but a killer's line has 81", bytes.len()));
        }
        let lost =
            |cell| format!("the pointers from {} lead to no cage's sum", SHAPE.cell_name(cell));
        let heads = (0..bytes.len()).map(|cell| head(cell).ok_or_else(|| lost(cell)));
        let heads: Vec<usize> = heads.collect::<Result<_, _>>()?;
        let rule = |cells: Vec<usize>| {
            let sum = sum(bytes[heads[cells[0]]]).unwrap_or(0);
            cage(cells, sum)
        };
        variant(
            &Grid::empty(SHAPE),
            groups(&heads).into_iter().map(rule).collect(),
            "a killer's line",
        )
    })
}

/// `3x3::k:`, then for each cell 256 times its cage's sum, plus the cage's number.
pub fn killer_long(word: &str) -> Option<Decoded> {
    let (flag, numbers) = word
        .strip_prefix("3x3:")?
        .split_once(":k:")
        .filter(|(flag, _)| ["", "d"].contains(flag))?;
    let numbers: Option<Vec<u32>> = numbers.split_terminator(':').map(|n| n.parse().ok()).collect();
    let Some(numbers) = numbers.filter(|numbers| numbers.len() == SHAPE.cells()) else {
        return Some(Err(format!("{DAMAGED}: a killer's code has 81 numbers")));
    };
    let mut rules = Vec::from_iter(diagonals(SHAPE).into_iter().filter(|_| flag == "d"));
    for cells in groups(&numbers) {
        let sum = numbers[cells[0]] / 256;
        rules.extend((sum > 0).then(|| cage(cells, sum)));
    }
    Some(variant(&Grid::empty(SHAPE), rules, "a killer's code"))
}

/// The cells, and then the label of each cell's region.
pub fn jigsaw(text: &str) -> Option<Decoded> {
    let size = side(text.len() / 2).filter(|_| text.is_ascii())?;
    let (line, rest) = text.split_at(size * size);
    let (gap, labels) = rest.as_bytes().split_at(text.len() % 2);
    let is_parted = gap.iter().all(|byte| b" \t,;:|".contains(byte));
    // A solution too has N of each label, but never two side by side.
    let has_patches =
        labels.chunks(size).filter(|row| row.windows(2).any(|two| two[0] == two[1])).count() * 2
            > size;
    let shape = Shape::of_size(size).ok().filter(|_| is_parted && has_patches)?;
    let rules = regions(labels, shape)?;
    let has_digits = line.contains(|c: char| ('1'..='9').contains(&c));
    let symbols = if size > 9 && !has_digits { Symbols::Letters } else { Symbols::Standard };
    let digit =
        |symbol: char| if ".0_-".contains(symbol) { Some(0) } else { symbols.digit(symbol) };
    let clues = Grid::from_cells(shape, line.chars().map(digit).collect::<Option<_>>()?)?;
    Some(variant(&clues, rules, "a jigsaw's line").map(|entry| Entry { symbols, ..entry }))
}
