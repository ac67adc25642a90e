//! Game IDs of Solo, from Simon Tatham's puzzles: `PARAMS:GRID[,REGIONS][,CAGES,SUMS]`.

use super::Decoded;
use super::puzzle::{DAMAGED, cages, diagonals, joined, variant};
use crate::formats::read::variants::map::{groups, regions};
use crate::puzzle::{Grid, Shape};

pub fn read(word: &str) -> Option<Decoded> {
    let word = word.rsplit_once("solo.html#").map_or(word, |(_, id)| id);
    let word = word
        .starts_with(|c: char| c.is_ascii_digit())
        .then(|| word.to_ascii_lowercase().replace("%3a", ":"))?;
    let (parameters, game) = word.split_once([':', '#'])?;
    let (first, rest) = number(parameters)?;
    let (shape, flags) = match rest.strip_prefix('x').and_then(number) {
        Some((second, flags)) if !flags.contains('j') => (Shape::new(first, second), flags),
        Some((second, flags)) => (Shape::of_size(first * second), flags),
        None => (Shape::of_size(first), rest.contains('j').then_some(rest)?),
    };
    let is_id =
        |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit() || b"_,".contains(&byte);
    let game = game.trim_end_matches(['.', ',', ')']);
    let shape = shape.ok().filter(|_| flags.bytes().chain(game.bytes()).all(is_id))?;
    if word.contains('#') {
        let cause = "this is Solo's random seed, which holds no puzzle; copy its game ID";
        return game.bytes().all(|byte| byte.is_ascii_digit()).then(|| Err(cause.into()));
    }
    // Otherwise it is a line of cells with its boxes before it.
    let has_gaps = game.contains(|c: char| c == '_' || c.is_ascii_lowercase());
    let decoded =
        decode(shape, flags, game).unwrap_or(Err(format!("{DAMAGED}, as a Solo game ID")));
    (decoded.is_ok() || has_gaps && game.len() != shape.cells()).then_some(decoded)
}

fn number(text: &str) -> Option<(usize, &str)> {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    Some((digits.parse::<u16>().ok()?.into(), rest))
}

fn decode(shape: Shape, flags: &str, game: &str) -> Option<Decoded> {
    let (mut parts, mut rules) = (game.split(','), Vec::new());
    let digits = numbers(parts.next()?, shape)?.into_iter().map(|number| number.try_into().ok());
    let clues = Grid::from_cells(shape, digits.collect::<Option<_>>()?)?;
    // After `d` comes a letter for the difficulty, but `md` is a symmetry.
    let flags = flags.replace("md", "m");
    let has = |flag: char| flags.match_indices(flag).any(|(at, _)| !flags[..at].ends_with('d'));
    if has('j') {
        rules.extend(regions(&blocks(parts.next()?, shape)?, shape)?);
    }
    rules.extend(diagonals(shape).into_iter().filter(|_| has('x')));
    if has('k') {
        rules.extend(cages(
            groups(&blocks(parts.next()?, shape)?),
            &numbers(parts.next()?, shape)?,
        )?);
    }
    parts.next().is_none().then(|| variant(&clues, rules, "a Solo game ID"))
}

/// A number for each cell, where a letter is a run of blanks.
fn numbers(mut text: &str, shape: Shape) -> Option<Vec<u32>> {
    let mut all = Vec::new();
    while let Some(&byte) = text.as_bytes().first().filter(|_| all.len() <= shape.cells()) {
        match number(text) {
            Some((number, rest)) => {
                all.push(number as u32);
                text = rest;
            }
            None => {
                all.resize(all.len() + usize::from(byte.saturating_sub(b'a' - 1)), 0);
                text = &text[1..];
            }
        }
    }
    (all.len() == shape.cells()).then_some(all)
}

/// A label for each cell, from the walls between the cells: first across, then down.
fn blocks(text: &str, shape: Shape) -> Option<Vec<usize>> {
    let (size, mut open) = (shape.size(), Vec::new());
    for byte in text.bytes().take(2 * shape.cells()) {
        let count = usize::from(byte.saturating_sub(b'a' - 1)).min(25);
        open.extend(std::iter::repeat_n(true, count).chain((byte != b'z').then_some(false)));
    }
    let steps = || (0..size).flat_map(|line| (1..size).map(move |at| (line, at)));
    let across = steps().map(|(row, at)| (row * size + at - 1, row * size + at));
    let down = steps().map(|(column, at)| ((at - 1) * size + column, at * size + column));
    let pairs =
        across.chain(down).zip(&open).filter(|(_, is_open)| **is_open).map(|(pair, _)| pair);
    (open.len() == 2 * size * (size - 1) + 1).then(|| joined(shape.cells(), pairs))
}
