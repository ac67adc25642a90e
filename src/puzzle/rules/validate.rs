//! Whether a rule has the cells and the value that its kind needs.

use super::{Kind, Rule};
use crate::puzzle::Shape;
use std::ops::RangeInclusive;

/// More than the digits of a whole 25×25 grid add to.
const GREATEST_SUM: u32 = 9999;
/// More than any puzzle has, and few enough to build a model from.
const MOST_RULES: usize = 2000;

/// Checks one rule, gives it its default value, and puts cells that have no order in reading order.
pub fn complete(rule: &mut Rule, shape: Shape) -> Result<(), String> {
    use Kind::*;
    if let Some(cell) = rule.cells.iter().find(|&&cell| cell >= shape.cells()) {
        return Err(format!("cell number {} is outside the grid", cell.saturating_add(1)));
    }
    let kind = rule.kind;
    if matches!(kind, Region | Diagonal | ExtraRegion | Killer | KillerNoSum | Sum | Sandwich) {
        rule.cells.sort_unstable();
    }
    let half = shape.size().div_ceil(2) as u32;
    let default = [(Difference, 1), (Ratio, 2), (Whisper, half)].into_iter().find(|d| d.0 == kind);
    rule.value = rule.value.or(default.map(|(_, value)| value));
    check_value(rule, shape)?;
    check_count(rule, shape)?;
    check_repeats(rule, shape)?;
    check_path(rule, shape)
}

/// Checks a rule against those before it.
pub fn fits_among(rule: &Rule, earlier: &[Rule], shape: Shape) -> Result<(), String> {
    if earlier.len() >= MOST_RULES {
        return Err(format!("a puzzle may have at most {} rules", earlier.len()));
    }
    let regions = earlier.iter().filter(|other| [other.kind, rule.kind] == [Kind::Region; 2]);
    match regions.flat_map(|region| &region.cells).find(|cell| rule.cells.contains(cell)) {
        Some(&cell) => Err(format!("{} is in another region too", shape.cell_name(cell))),
        None => Ok(()),
    }
}

fn check_value(rule: &Rule, shape: Shape) -> Result<(), String> {
    use Kind::*;
    let n = shape.size() as u32;
    let (what, range) = match (rule.kind, rule.value) {
        (Killer | Sum | LittleKiller, _) => ("a sum", 1..=GREATEST_SUM),
        (Sandwich, _) => ("a sum", 0..=GREATEST_SUM),
        (Pill, _) => ("a number of cells in its pill", 2..=3),
        (Difference | Whisper, _) => ("a difference", 1..=n - 1),
        (Ratio, _) => ("a ratio", 2..=n),
        (Xv, Some(5 | 10)) | (OddEven, Some(0 | 1)) => return Ok(()),
        (Xv, _) => return Err("it needs the value 5 for a V, or 10 for an X".into()),
        (OddEven, _) => return Err("it needs the value 1 for odd, or 0 for even".into()),
        (Candidates, _) if (1..=shape.all_digits()).contains(&rule.number()) => return Ok(()),
        (Candidates, _) => return Err(format!("it needs a list of digits from 1 to {n}")),
        (NonConsecutive, Some(Rule::EVEN_AT_DOTS)) | (_, None) => return Ok(()),
        (_, Some(value)) => return Err(format!("it cannot have the value {value}")),
    };
    let needs = || format!("it needs {what} from {} to {}", range.start(), range.end());
    match rule.value {
        Some(value) if range.contains(&value) => Ok(()),
        Some(value) => Err(format!("{}, not {value}", needs())),
        None => Err(needs()),
    }
}

fn check_count(rule: &Rule, shape: Shape) -> Result<(), String> {
    use Kind::*;
    let (n, all, count) = (shape.size(), shape.cells(), rule.cells.len());
    let wanted: RangeInclusive<usize> = match rule.kind {
        NoBoxes | AntiKnight | AntiKing | Disjoint | Windoku => 0..=0,
        NonConsecutive | NegativeRatio | NegativeXv => 0..=0,
        Region | Diagonal | Sandwich => n..=n,
        ExtraRegion | Killer | KillerNoSum | LittleKiller => 1..=n,
        Sum | Renban => 1..=all,
        Thermo | Arrow | Whisper | Palindrome | Between => 2..=all,
        Pill => rule.number() as usize + 1..=all,
        Greater | Difference | Ratio | Xv => 2..=2,
        OddEven | Candidates => 1..=1,
    };
    match (*wanted.start(), *wanted.end()) {
        _ if wanted.contains(&count) => Ok(()),
        (0, 0) => Err("it holds for the whole grid, and takes no cells".into()),
        (1, 1) => Err(format!("it needs one cell, not {count}")),
        (least, most) if least == most => Err(format!("it needs {least} cells, not {count}")),
        (least, most) => Err(format!("it needs {least} to {most} cells, not {count}")),
    }
}

/// Some lines may cross themselves. No rule compares a cell with itself.
fn check_repeats(rule: &Rule, shape: Shape) -> Result<(), String> {
    let cells = &rule.cells;
    let is_repeat = |&at: &usize| {
        let rivals = match rule.kind {
            Kind::Renban | Kind::Palindrome => 0..0,
            Kind::Whisper => at - 1..at,
            Kind::Arrow => 0..1,
            Kind::Pill => 0..at.min(rule.number() as usize),
            Kind::Between if at + 1 < cells.len() => 0..1,
            _ => 0..at,
        };
        cells[rivals].contains(&cells[at])
    };
    match (1..cells.len()).find(is_repeat) {
        Some(at) => Err(format!("{} is listed twice", shape.cell_name(cells[at]))),
        None => Ok(()),
    }
}

/// The kinds whose cells run straight from edge to edge.
fn check_path(rule: &Rule, shape: Shape) -> Result<(), String> {
    let n = shape.size() as isize;
    let place = |cell: usize| (cell as isize / n, cell as isize % n);
    let inside =
        |&(row, column): &(isize, isize)| (0..n).contains(&row) && (0..n).contains(&column);
    let runs = |&(down, right): &(isize, isize)| {
        let (row, column) = place(rule.cells[0]);
        let step = |count: isize| (row + count * down, column + count * right);
        let path = (0..).map(step).take_while(inside);
        !inside(&step(-1)) && path.eq(rule.cells.iter().map(|&cell| place(cell)))
    };
    let (directions, what): (&[_], _) = match rule.kind {
        Kind::Diagonal => (&[(1, 1), (1, -1)], "one of the two long diagonals"),
        Kind::LittleKiller => (&[(1, 1), (1, -1), (-1, 1), (-1, -1)], "a whole diagonal, in order"),
        Kind::Sandwich => (&[(0, 1), (1, 0)], "a whole row or column"),
        _ => return Ok(()),
    };
    if directions.iter().any(runs) { Ok(()) } else { Err(format!("its cells are not {what}")) }
}
