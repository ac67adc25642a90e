//! SudokuWiki's links. Often only the name of the page says which variant it is.

use super::Decoded;
use super::packed::{Packed, position};
use super::puzzle::{DAMAGED, cages, code, diagonals, joined, parameter};
use crate::formats::codes::iss::undotted;
use crate::formats::read::variants::map::{groups, regions};
use crate::puzzle::{Rule, Shape};

const SHAPE: Shape = Shape::CLASSIC;
const CELLS: usize = 81;
const FORM: &str = "a SudokuWiki link";

pub fn read(link: &str) -> Option<Decoded> {
    let Some(board) = parameter(link, "bd") else {
        let words = link.split(|c: char| !c.is_ascii_alphanumeric());
        let is_code = |word: &&str| {
            word.len() > CELLS
                && ["S9B", "X9B", "J9B", "L9B", "M9B"].iter().any(|h| word.starts_with(h))
        };
        return words.into_iter().find(is_code).map(headed);
    };
    let path = link[..link.find(board)?].rsplit_once('?')?.0.to_ascii_lowercase();
    let page = path.rsplit('/').next()?.split('.').next()?.replace(['_', '-'], "");
    let is_x = page.contains("sudokux") || page.contains("xsudoku");
    let (is_killer, is_jigsaw) = (page.contains("killer"), page.contains("jigsaw"));
    let is_classic =
        page.replace("sudoku", "").replace("solver", "").replace("player", "").is_empty();
    let is_theirs = path.contains("sudokuwiki") || path.contains("scanraid");
    if board.get(1..3) == Some("9B") && board.starts_with(char::is_alphabetic) {
        return Some(headed(code(board)));
    } else if is_theirs && !(is_x || is_killer || is_jigsaw || is_classic) {
        return Some(Err(format!(
            "the variant of SudokuWiki's page \"{page:.40}\" is not supported"
        )));
    } else if !(is_x || is_killer || is_jigsaw) && code(board).len() != 2 * CELLS {
        return None;
    }
    let decode = || {
        let mut rules = Vec::from_iter(diagonals(SHAPE).into_iter().filter(|_| is_x));
        if is_jigsaw
            || is_killer && ["jigmap", "shape"].iter().any(|p| parameter(link, p).is_some())
        {
            rules.extend(jigsaw(link)?);
        }
        if is_killer {
            rules.extend(killer(board).ok_or(DAMAGED)?);
            return position(SHAPE, (0..CELLS).map(|_| Some(Packed::Marks(0))), rules, FORM);
        }
        if code(board).len() == 2 * CELLS {
            return position(
                SHAPE,
                numbers(code(board), 2, 32).map(|n| n.map(version_a)),
                rules,
                FORM,
            );
        }
        let line =
            board.get(..CELLS).filter(|_| code(&board[CELLS..]).is_empty()).ok_or(DAMAGED)?;
        let line = line.replace(['.', '_', '-', '*'], "0");
        position(SHAPE, numbers(&line, 1, 10).map(|n| n.map(version_b)), rules, FORM)
    };
    Some(decode())
}

/// Each `width` characters as a number.
fn numbers(code: &str, width: usize, radix: u32) -> impl Iterator<Item = Option<u32>> {
    (0..code.len())
        .step_by(width)
        .map(move |at| u32::from_str_radix(code.get(at..at + width)?, radix).ok())
}

/// Version B, whose first letter says which puzzle it is.
fn headed(code: &str) -> Decoded {
    let (header, cells) = code.split_at(3);
    let (width, rules) = match header {
        "S9B" => (2, Vec::new()),
        "X9B" => (2, diagonals(SHAPE).to_vec()),
        "J9B" => {
            let labels: Vec<_> = numbers(cells, 3, 36).map(|number| Some(number? / 1024)).collect();
            (3, regions(&labels, SHAPE).ok_or(DAMAGED)?)
        }
        "L9B" | "M9B" => {
            return Err(format!(
                "SudokuWiki's packed killer code {header} is not supported; use its link with the \
                 cages' colours and sums"
            ));
        }
        _ => return Err(format!("the variant of SudokuWiki's code {header} is not supported")),
    };
    position(SHAPE, numbers(cells, width, 36).map(|n| Some(version_b(n? % 1024))), rules, FORM)
}

fn jigsaw(link: &str) -> Result<Vec<Rule>, String> {
    let Some(labels) = parameter(link, "jigmap").map(code).filter(|map| !map.is_empty()) else {
        return Err(
            "this jigsaw's regions are only a number in SudokuWiki's list of shapes; a link \
            with jigmap= carries them"
                .into(),
        );
    };
    regions(labels.as_bytes(), SHAPE).ok_or("its jigmap is not 9 regions of 9 cells".into())
}

/// A cage is a patch of one colour, with its sum in one cell.
fn killer(board: &str) -> Option<Vec<Rule>> {
    let (first, second) = board.split_once(',')?;
    let (colours, sums): (Vec<u32>, Vec<u32>) = match first.len() {
        CELLS => (
            first.bytes().map(u32::from).collect(),
            numbers(code(second), 2, 10).collect::<Option<_>>()?,
        ),
        _ => numbers(first, 2, 32).map(|n| Some((n? % 8, n? / 8))).collect::<Option<_>>()?,
    };
    let pairs = undotted(&[], SHAPE.size()).into_iter().map(|[a, b]| (a, b));
    let is_whole = colours.len() == CELLS && sums.len() == CELLS;
    let patches =
        is_whole.then(|| joined(CELLS, pairs.filter(|&(a, b)| colours[a] == colours[b])))?;
    cages(groups(&patches), &sums)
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
