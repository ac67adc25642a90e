//! A puzzle as the text of Interactive Sudoku Solver.

use super::joined;
use crate::formats::codes::iss::{LINES, allowed, are_neighbours, boxes, diagonal_from};
use crate::formats::codes::iss::{disjoint_sets, is_dot, key, undotted};
use crate::puzzle::{Grid, Kind, Rule, digits_in};

struct Writer<'a> {
    grid: &'a Grid,
    size: usize,
    /// The boxes or the regions.
    groups: Vec<Vec<usize>>,
}

/// The text, or the first rule that it has no way to say.
pub fn iss(grid: &Grid) -> Result<String, &Rule> {
    let (shape, rules) = (grid.shape(), grid.rules());
    let regions = rules.of_kind(Kind::Region).map(|region| region.cells.clone());
    let groups = if rules.has(Kind::Region) { regions.collect() } else { boxes(shape) };
    let writer = Writer { grid, size: shape.size(), groups };
    let mut items = vec![format!("Shape~{0}x{0}", shape.size())];
    if rules.has(Kind::Region) || rules.has_boxes() && !shape.is_usual() {
        items.extend(["NoBoxes".into(), writer.jigsaw()?]);
    }
    let given = |(cell, digit)| format!("~{}_{digit}", writer.cell(cell));
    items.extend(Some(joined(grid.filled().map(given), "")).filter(|givens| !givens.is_empty()));
    for rule in rules.iter() {
        items.extend(writer.items(rule).ok_or(rule)?);
    }
    Ok(joined(items.iter().map(|item| format!(".{item}\n")), ""))
}

/// The tenth row or column is `a`.
fn line(index: usize) -> char {
    char::from_digit(index as u32 + 1, 36).unwrap_or('?')
}

impl<'a> Writer<'a> {
    fn cell(&self, cell: usize) -> String {
        format!("R{}C{}", line(cell / self.size), line(cell % self.size))
    }

    fn item(&self, head: &str, cells: &[usize]) -> String {
        format!("{head}~{}", joined(cells.iter().map(|&cell| self.cell(cell)), "~"))
    }

    /// The cells of no region share one label, which makes no region unless they are N.
    fn jigsaw(&self) -> Result<String, &'a Rule> {
        if self.groups.len() + 1 == self.size {
            return Err(&self.grid.rules()[0]);
        }
        let label = |cell| self.groups.iter().position(|group| group.contains(&cell));
        let labels = (0..self.size.pow(2)).map(|cell| label(cell).map_or('_', line));
        Ok(format!("Jigsaw~{}", String::from_iter(labels)))
    }

    /// Whether its own dot says the same: it has one of each colour, and only between neighbours.
    fn is_plain_dot(&self, dot: &Rule) -> bool {
        matches!((dot.kind, dot.number()), (Kind::Difference, 1) | (Kind::Ratio, 2))
            && are_neighbours(dot.cells[0], dot.cells[1], self.size)
    }

    fn pairs(&self, rule: &Rule, pairs: &[[usize; 2]]) -> Vec<String> {
        let head = format!("Pair~{}~_", key(&allowed(rule, self.grid.rules(), self.size)));
        pairs.iter().map(|pair| self.item(&head, pair)).collect()
    }

    fn items(&self, rule: &Rule) -> Option<Vec<String>> {
        let (shape, rules, cells, value) =
            (self.grid.shape(), self.grid.rules(), &rule.cells, rule.number());
        let dots = || rules.iter().filter(|rule| is_dot(rule));
        let is_strict = rules.contains(&Rule::global(Kind::NonConsecutive))
            && rules.has(Kind::NegativeRatio)
            && dots().all(|dot| self.is_plain_dot(dot));
        let has_own_boxes = shape.is_usual() && !rules.has(Kind::Region);
        let sets = |sets: Vec<Vec<usize>>| {
            Some(sets.iter().map(|set| self.item("AllDifferent", set)).collect())
        };
        let are_near = cells.len() == 2 && are_neighbours(cells[0], cells[1], self.size);
        let digits = |mask: u32| {
            format!(
                "~{}_{}",
                self.cell(cells[0]),
                joined(digits_in(mask & shape.all_digits()), "_")
            )
        };
        Some(vec![match rule.kind {
            Kind::Region => return Some(Vec::new()),
            Kind::NoBoxes => "NoBoxes".into(),
            Kind::Diagonal => format!("Diagonal~{}", if cells[0] == 0 { -1 } else { 1 }),
            Kind::AntiKnight => "AntiKnight".into(),
            Kind::AntiKing => "AntiKing".into(),
            Kind::Disjoint if has_own_boxes => "DisjointSets".into(),
            Kind::Disjoint => return sets(disjoint_sets(&self.groups, self.size)),
            Kind::Windoku if shape.is_usual() => "Windoku".into(),
            Kind::Windoku => return sets(shape.windows()),
            Kind::Killer | Kind::KillerNoSum => self.item(&format!("Cage~{value}"), cells),
            Kind::Greater if are_near => self.item("GreaterThan", cells),
            Kind::Greater => self.item("Thermo", &[cells[1], cells[0]]),
            Kind::Pill => {
                let fits = self.size <= 9 && cells[..value as usize].is_sorted();
                fits.then(|| self.item(&format!("PillArrow~{value}"), cells))?
            }
            Kind::Difference | Kind::Ratio if !self.is_plain_dot(rule) => {
                return Some(self.pairs(rule, &[[cells[0], cells[1]]]));
            }
            Kind::Difference => self.item("WhiteDot", cells),
            Kind::Ratio => self.item("BlackDot", cells),
            Kind::NegativeRatio if is_strict => "StrictKropki".into(),
            Kind::NonConsecutive if is_strict && rule.value.is_none() => return Some(Vec::new()),
            Kind::NonConsecutive if rule.value.is_some() || dots().next().is_none() => {
                "AntiConsecutive".into()
            }
            Kind::NonConsecutive | Kind::NegativeRatio => {
                return Some(self.pairs(rule, &undotted(rules, self.size)));
            }
            Kind::Xv if are_near => self.item(if value == 10 { "X" } else { "V" }, cells),
            Kind::NegativeXv => "StrictXV".into(),
            Kind::OddEven => digits(if value == 1 { 0x5555_5555 } else { 0xAAAA_AAAA }),
            Kind::Candidates => digits(value),
            Kind::LittleKiller if cells.len() > 1 => {
                let names = |end: &usize| {
                    diagonal_from(*end, self.size).is_some_and(|all| {
                        all.len() == cells.len() && all.iter().all(|cell| cells.contains(cell))
                    })
                };
                let is_alone = rules.of_kind(rule.kind).all(|other| {
                    other.value == rule.value
                        || !other.cells.iter().all(|cell| cells.contains(cell))
                });
                let end = [cells[0], cells[cells.len() - 1]]
                    .into_iter()
                    .find(names)
                    .filter(|_| is_alone)?;
                self.item(&format!("LittleKiller~{value}"), &[end])
            }
            Kind::Sum | Kind::Xv | Kind::LittleKiller => self.item(&format!("Sum~{value}"), cells),
            Kind::Sandwich if cells[1] == cells[0] + 1 => {
                format!("Sandwich~{value}~R{}", line(cells[0] / self.size))
            }
            Kind::Sandwich => format!("Sandwich~{value}~C{}", line(cells[0])),
            Kind::Whisper => self.item(&format!("Whisper~{value}"), cells),
            kind => self.item(LINES.iter().find(|(_, known)| *known == kind)?.0, cells),
        }])
    }
}
