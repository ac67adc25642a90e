//! What the readers of codes and links share.

use super::Decoded;
use crate::formats::{Entry, codes::iss::boxes};
use crate::puzzle::{Grid, Kind, Rule, Rules, Shape, Symbols};

pub const DAMAGED: &str = "this code is cut short or damaged";

/// The puzzle with these clues and rules. Regions that are rectangles become its boxes.
pub fn variant(clues: &Grid, mut rules: Vec<Rule>, form: &'static str) -> Decoded {
    let size = clues.shape().size();
    let regions = rules.iter().filter(|rule| rule.kind == Kind::Region);
    let mut regions: Vec<Vec<usize>> = regions.map(|rule| rule.cells.clone()).collect();
    regions.sort();
    let shapes = (2..size).filter_map(|height| Shape::new(height, size / height).ok());
    let has_windows = rules.iter().any(|rule| rule.kind == Kind::Windoku);
    let boxed = shapes.into_iter().find(|&shape| !has_windows && boxes(shape) == regions);
    rules.retain(|rule| boxed.is_none() || rule.kind != Kind::Region);
    let shape = boxed.unwrap_or(clues.shape());
    let rules = Rules::new(shape, rules)
        .map_err(|error| format!("one {} is at fault: {}", error.kind.noun(), error.cause))?;
    let grid = Grid::from_cells(shape, clues.cells().to_vec()).ok_or(DAMAGED)?;
    Ok(Entry::new(grid.with_rules(rules), Symbols::Standard, 0, form))
}

/// A killer cage, which has any sum for 0.
pub fn cage(cells: Vec<usize>, sum: u32) -> Rule {
    match sum {
        0 => Rule::new(Kind::KillerNoSum, cells, None),
        _ => Rule::new(Kind::Killer, cells, Some(sum)),
    }
}

pub fn diagonals(shape: Shape) -> [Rule; 2] {
    shape.diagonals().map(|cells| Rule::new(Kind::Diagonal, cells, None))
}

/// The rule that keeps a cell to the digits of a mask.
pub fn limit(cell: usize, mask: u32, shape: Shape) -> Rule {
    let odd = 0x5555_5555 & shape.all_digits();
    match mask {
        _ if mask == odd => Rule::new(Kind::OddEven, [cell], Some(1)),
        _ if mask == shape.all_digits() ^ odd => Rule::new(Kind::OddEven, [cell], Some(0)),
        _ => Rule::new(Kind::Candidates, [cell], Some(mask)),
    }
}

/// A label for each cell, the same for those that the pairs join.
pub fn joined(cells: usize, pairs: impl IntoIterator<Item = (usize, usize)>) -> Vec<usize> {
    let mut labels: Vec<usize> = (0..cells).collect();
    for (a, b) in pairs {
        let (old, new) = (labels[a], labels[b]);
        labels.iter_mut().filter(|label| **label == old).for_each(|label| *label = new);
    }
    labels
}

/// The cages of groups of cells, where each group has its sum in one cell and 0 in the others.
pub fn cages(groups: Vec<Vec<usize>>, sums: &[u32]) -> Option<Vec<Rule>> {
    let rule = |cells: Vec<usize>| {
        let mut sums = cells.iter().map(|&cell| sums[cell]).filter(|&sum| sum > 0);
        let sum = sums.next().filter(|_| sums.next().is_none())?;
        Some(cage(cells, sum))
    };
    groups.into_iter().map(rule).collect()
}

/// The value of a link's parameter.
pub fn parameter<'a>(link: &'a str, name: &str) -> Option<&'a str> {
    let pairs = link.split(['?', '&', '#']).skip(1).filter_map(|pair| pair.split_once('='));
    let value = pairs
        .into_iter()
        .find(|(key, _)| key.trim_start_matches("amp;").eq_ignore_ascii_case(name));
    // A link may end in the punctuation of its sentence.
    value.map(|(_, value)| value.split([')', '>', ']', '\'']).next().unwrap_or(value))
}

/// The letters and digits that a text starts with.
pub fn code(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_alphanumeric).count()]
}

pub fn unsupported(names: &[String]) -> String {
    let list =
        names.iter().take(12).map(|name| format!("\"{name:.40}\"")).collect::<Vec<_>>().join(", ");
    let (rules, are) = if names.len() == 1 { ("rule", "is") } else { ("rules", "are") };
    format!("the {rules} {list} {are} not supported, so this variant cannot be solved here")
}
