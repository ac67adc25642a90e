//! What Interactive Sudoku Solver's text has no plain word for.

use crate::puzzle::{Kind, Rule, Shape};

pub const LARGEST: usize = 16;
const KEY_ALPHABET: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// The rules that are a name and a list of cells.
pub const LINES: [(&str, Kind); 6] = [
    ("AllDifferent", Kind::ExtraRegion),
    ("Thermo", Kind::Thermo),
    ("Renban", Kind::Renban),
    ("Palindrome", Kind::Palindrome),
    ("Between", Kind::Between),
    ("Arrow", Kind::Arrow),
];

pub fn are_neighbours(a: usize, b: usize, size: usize) -> bool {
    (a / size).abs_diff(b / size) + (a % size).abs_diff(b % size) == 1
}

pub fn is_dot(rule: &Rule) -> bool {
    matches!(rule.kind, Kind::Difference | Kind::Ratio)
}

/// The pairs of neighbours that no dot joins.
pub fn undotted(rules: &[Rule], size: usize) -> Vec<[usize; 2]> {
    let pairs = (0..size * size).flat_map(|cell| [[cell, cell + 1], [cell, cell + size]]);
    let has_dot = |pair: &[usize; 2]| {
        rules.iter().any(|rule| is_dot(rule) && pair.iter().all(|cell| rule.cells.contains(cell)))
    };
    let is_pair = |&[a, b]: &[usize; 2]| b < size * size && are_neighbours(a, b, size);
    pairs.filter(|pair| is_pair(pair) && !has_dot(pair)).collect()
}

/// Which pairs of digits a dot or a negative rule among `rules` allows, the second running fastest.
pub fn allowed(rule: &Rule, rules: &[Rule], size: usize) -> Vec<bool> {
    let mut ratios: Vec<u32> =
        rules.iter().filter(|r| r.kind == Kind::Ratio).map(Rule::number).collect();
    ratios.extend(ratios.is_empty().then_some(2));
    let allows = |at: usize| {
        let (a, b) = ((at / size) as u32 + 1, (at % size) as u32 + 1);
        let has_ratio = |ratio: u32| a == ratio * b || b == ratio * a;
        match rule.kind {
            Kind::Difference => a.abs_diff(b) == rule.number(),
            Kind::Ratio => has_ratio(rule.number()),
            Kind::NonConsecutive => a.abs_diff(b) != 1,
            _ => !ratios.iter().copied().any(has_ratio),
        }
    };
    (0..size * size).map(allows).collect()
}

/// The key of a `Pair`: six of those bits to a character, the lowest first.
pub fn key(allowed: &[bool]) -> String {
    let sextet = |six: &[bool]| six.iter().rev().fold(0, |sum, &bit| sum << 1 | usize::from(bit));
    let key: String = allowed.chunks(6).map(|six| char::from(KEY_ALPHABET[sextet(six)])).collect();
    key.trim_end_matches('A').to_owned()
}

/// The k-th cells of all the groups, for each k.
pub fn disjoint_sets(groups: &[Vec<usize>], size: usize) -> Vec<Vec<usize>> {
    (0..size).map(|k| groups.iter().filter_map(|group| group.get(k).copied()).collect()).collect()
}

pub fn boxes(shape: Shape) -> Vec<Vec<usize>> {
    let cells = |house| (0..shape.cells()).filter(|&c| shape.houses_of(c)[2] == house).collect();
    (0..shape.size()).map(cells).collect()
}

/// The diagonal that a little killer names by this cell.
pub fn diagonal_from(cell: usize, size: usize) -> Option<Vec<usize>> {
    let last = size - 1;
    let step = match (cell / size, cell % size) {
        (row, 0) if row < last => (1, 1),
        (0, _) => (1, -1),
        (row, column) if column == last && row < last => (-1, -1),
        (row, column) if row == last && (1..last).contains(&column) => (-1, 1),
        _ => return None,
    };
    Some(ray(((cell / size) as isize, (cell % size) as isize), step, size))
}

/// The cells from a row and column onwards, to the edge.
pub fn ray(start: (isize, isize), step: (isize, isize), size: usize) -> Vec<usize> {
    let inside = |at: isize| usize::try_from(at).ok().filter(|&at| at < size);
    let cell =
        |k: isize| Some(inside(start.0 + k * step.0)? * size + inside(start.1 + k * step.1)?);
    (0..).map_while(cell).collect()
}
