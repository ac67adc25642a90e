//! Squares of labels that map a jigsaw's regions or a killer's cages.

use super::caveat::refusal;
use crate::formats::read::cells::{Split, side};
use crate::formats::read::text::{Line, LineKind};
use crate::formats::{Entry, ReadError, codes::iss::are_neighbours};
use crate::puzzle::{Grid, Kind, Rule, Rules, Shape, Symbols};

pub enum Map {
    /// The usual boxes, which say nothing new.
    Boxes,
    /// An empty puzzle with these regions.
    Regions(Box<Entry>),
    Cages(ReadError),
}

/// The cells of each label, in the order of their first cells.
pub fn groups<T: PartialEq>(labels: &[T]) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (cell, label) in labels.iter().enumerate() {
        match groups.iter_mut().find(|group| labels[group[0]] == *label) {
            Some(group) => group.push(cell),
            None => groups.push(vec![cell]),
        }
    }
    groups
}

/// The rules of regions with these labels: none if they are the boxes, and `None` unless there are
/// N of N cells.
pub fn regions<T: PartialEq>(labels: &[T], shape: Shape) -> Option<Vec<Rule>> {
    let (found, size) = (groups(labels), shape.size());
    let boxes: Vec<usize> = (0..shape.cells()).map(|cell| shape.houses_of(cell)[2]).collect();
    let is_whole = labels.len() == shape.cells() && found.iter().all(|group| group.len() == size);
    let found = if found == groups(&boxes) { Vec::new() } else { found };
    is_whole.then(|| found.into_iter().map(|cells| Rule::new(Kind::Region, cells, None)).collect())
}

/// What a square of labels maps, if its labels lie in patches, both across and down.
fn of_labels<T: PartialEq>(labels: &[T], line: usize) -> Option<Map> {
    let size = side(labels.len())?;
    let across =
        (1..labels.len()).filter(|&at| at % size > 0 && labels[at] == labels[at - 1]).count();
    let down = (size..labels.len()).filter(|&at| labels[at] == labels[at - size]).count();
    if across.min(down) * 10 < labels.len() || (across + down) * 5 < 2 * labels.len() {
        return None;
    }
    let groups = groups(labels);
    let is_patch = |group: &Vec<usize>| {
        group.len() == 1 || group.iter().all(|&a| group.iter().any(|&b| are_neighbours(a, b, size)))
    };
    let (shape, are_patches) = (Shape::of_size(size).ok()?, groups.iter().all(is_patch));
    match regions(labels, shape).filter(|_| are_patches || size > 5) {
        Some(rules) if rules.is_empty() => Some(Map::Boxes),
        Some(rules) => {
            let grid = Grid::empty(shape).with_rules(Rules::new(shape, rules).ok()?);
            let entry = Entry::new(grid, Symbols::Standard, line, "a map of regions");
            Some(Map::Regions(Box::new(entry)))
        }
        None => {
            let name = if groups.len() > size { "killer cages" } else { "uneven jigsaw regions" };
            let is_map = groups.len() >= size && groups.iter().all(|group| group.len() <= size + 2);
            (is_map && are_patches).then(|| Map::Cages(ReadError::at(line, 1, refusal(name))))
        }
    }
}

/// The map that was read as a grid of digits.
pub fn of_entry(entry: &Entry) -> Option<Map> {
    let cells = entry.grid.cells();
    let blanks = cells.iter().filter(|&&digit| digit == 0).count();
    (blanks <= entry.grid.shape().size()).then(|| of_labels(cells, entry.line))?
}

/// The map whose rows are the lines ahead, and how many lines it takes.
pub fn find(lines: &[Line]) -> Option<(Map, usize)> {
    [Split::Words, Split::Characters].into_iter().find_map(|split| {
        let row = |line| {
            let (line, text): (&Line, &str) = (line, Line::bare(line));
            let cells = split.cells(line, text, 0..Some(text.len()).filter(|&n| n < 200)?);
            let labels: Vec<&str> = cells.iter().map(|cell| cell.text()).collect();
            let is_label =
                |label: &&str| label.len() <= 3 && label.chars().all(char::is_alphanumeric);
            labels.iter().all(is_label).then_some(labels)
        };
        let first = row(&lines[0])?;
        let has_patch = first.windows(2).any(|pair| pair[0] == pair[1]);
        let size = side(first.len().pow(2)).filter(|_| has_patch)?;
        let (mut labels, mut count) = (Vec::new(), 0);
        let rows =
            lines.iter().zip(1..).take(2 * size).filter(|(l, _)| l.kind() == LineKind::Content);
        for (line, number) in rows.take(size) {
            labels.extend(row(line).filter(|row| row.len() == size)?);
            count = number;
        }
        Some((of_labels(&labels, lines[0].number).filter(|_| labels.len() == size * size)?, count))
    })
}
