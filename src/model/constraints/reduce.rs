//! Each kind of rule as primitives.

use super::{
    Constraint::{self, *},
    pair_table,
};
use crate::puzzle::{Kind, Rule, Rules, Shape};
use std::collections::BTreeMap;

/// What the rules ask beyond rows, columns and boxes, each with the place of its rule.
pub fn constraints(shape: Shape, rules: &Rules) -> Vec<(usize, Constraint)> {
    let of_rule = |(index, rule)| reduce(shape, rules, rule).into_iter().map(move |c| (index, c));
    rules.iter().enumerate().flat_map(of_rule).collect()
}

fn reduce(shape: Shape, rules: &Rules, rule: &Rule) -> Vec<Constraint> {
    let (n, cells, value) = (shape.size(), &rule.cells, rule.number());
    let steps = || cells.windows(2).map(|step| [step[0], step[1]]).collect();
    let pairs = |pairs: Vec<[usize; 2]>, holds: &dyn Fn(u32, u32) -> bool| {
        let allowed = pair_table(n, holds);
        pairs.into_iter().map(|cells| Pair { cells, allowed: allowed.clone() }).collect()
    };
    let unmarked = |marks: &[Kind]| unmarked_neighbours(shape, rules, marks);
    let dots = [Kind::Difference, Kind::Ratio];
    match rule.kind {
        Kind::NoBoxes => Vec::new(),
        Kind::Region | Kind::Diagonal | Kind::ExtraRegion | Kind::KillerNoSum => {
            vec![Distinct(cells.clone())]
        }
        Kind::AntiKnight => apart(shape, rules, &[(1, -2), (1, 2), (2, -1), (2, 1)]),
        Kind::AntiKing => apart(shape, rules, &[(1, -1), (1, 1)]),
        Kind::Disjoint => disjoint_groups(shape, rules),
        Kind::Windoku => shape.windows().into_iter().map(Distinct).collect(),
        Kind::Killer => vec![Cage { cells: cells.clone(), sum: value }],
        Kind::Sum | Kind::LittleKiller => vec![sum(cells, |_| 1, value)],
        Kind::Thermo => cells.windows(2).map(|step| Less([step[0], step[1]])).collect(),
        Kind::Greater => vec![Less([cells[1], cells[0]])],
        Kind::Arrow => vec![sum(cells, |place| if place == 0 { -1 } else { 1 }, 0)],
        Kind::Pill => {
            let power = |place: usize| (value - 1).checked_sub(place as u32);
            let total = sum(cells, |place| power(place).map_or(1, |power| -10i32.pow(power)), 0);
            let figures = cells[1..value as usize].iter().filter(|_| n > 9);
            figures.map(|&cell| Digits { cell, mask: 0o777 }).chain([total]).collect()
        }
        Kind::Difference => pairs(steps(), &|a, b| a.abs_diff(b) == value),
        Kind::Ratio => pairs(steps(), &|a, b| a == value * b || b == value * a),
        Kind::Xv => pairs(steps(), &|a, b| a + b == value),
        Kind::Whisper => pairs(steps(), &|a, b| a.abs_diff(b) >= value),
        Kind::NonConsecutive => {
            let exempt: &[_] = if value == Rule::EVEN_AT_DOTS { &[] } else { &dots };
            pairs(unmarked(exempt), &|a, b| a + 1 != b && b + 1 != a)
        }
        Kind::NegativeRatio => {
            let mut ratios: Vec<_> = rules.of_kind(Kind::Ratio).map(Rule::number).collect();
            ratios.extend(ratios.is_empty().then_some(2));
            pairs(unmarked(&dots), &|a, b| ratios.iter().all(|k| a != k * b && b != k * a))
        }
        Kind::NegativeXv => pairs(unmarked(&[Kind::Xv]), &|a, b| a + b != 5 && a + b != 10),
        Kind::OddEven => {
            let digits = if value == 1 { 0x5555_5555 } else { 0xaaaa_aaaa };
            vec![Digits { cell: cells[0], mask: digits & shape.all_digits() }]
        }
        Kind::Candidates => vec![Digits { cell: cells[0], mask: value }],
        Kind::Sandwich => vec![Sandwich { cells: cells.clone(), sum: value }],
        Kind::Renban => {
            let mut set = cells.clone();
            set.sort_unstable();
            set.dedup();
            vec![Run(set)]
        }
        Kind::Palindrome => {
            let mirrored = (0..cells.len() / 2).map(|at| [cells[at], cells[cells.len() - 1 - at]]);
            pairs(mirrored.filter(|[a, b]| a != b).collect(), &|a, b| a == b)
        }
        Kind::Between => {
            let (first, last) = (cells[0], cells[cells.len() - 1]);
            cells[1..cells.len() - 1].iter().map(|&cell| Between([first, cell, last])).collect()
        }
    }
}

/// A line may cross itself, and then the weights of that cell add up.
fn sum(cells: &[usize], weight: impl Fn(usize) -> i32, total: u32) -> Constraint {
    let mut terms = BTreeMap::new();
    for (place, &cell) in cells.iter().enumerate() {
        *terms.entry(cell).or_insert(0) += weight(place);
    }
    Sum { terms: terms.into_iter().filter(|term| term.1 != 0).collect(), total: total as i32 }
}

/// The pairs of cells that lie one of these moves, down and to the right, from each other.
fn pairs_by(shape: Shape, moves: &[(usize, isize)]) -> impl Iterator<Item = [usize; 2]> {
    let n = shape.size();
    (0..shape.cells()).flat_map(move |cell| {
        moves.iter().filter_map(move |&(down, right)| {
            let (row, column) = (cell / n + down, (cell % n).checked_add_signed(right)?);
            (row < n && column < n).then_some([cell, row * n + column])
        })
    })
}

fn apart(shape: Shape, rules: &Rules, moves: &[(usize, isize)]) -> Vec<Constraint> {
    let has_boxes = rules.has_boxes();
    pairs_by(shape, moves).filter(|&[a, b]| !(has_boxes && shape.sees(a, b))).map(Differ).collect()
}

fn unmarked_neighbours(shape: Shape, rules: &Rules, marks: &[Kind]) -> Vec<[usize; 2]> {
    let marks = rules.iter().filter(|rule| marks.contains(&rule.kind));
    let marked: Vec<_> = marks.map(|mark| [mark.cells[0], mark.cells[1]]).collect();
    let is_free = |&[a, b]: &[usize; 2]| !marked.contains(&[a, b]) && !marked.contains(&[b, a]);
    pairs_by(shape, &[(0, 1), (1, 0)]).filter(is_free).collect()
}

fn disjoint_groups(shape: Shape, rules: &Rules) -> Vec<Constraint> {
    let mut regions: Vec<_> = rules.of_kind(Kind::Region).map(|rule| rule.cells.clone()).collect();
    if regions.is_empty() {
        regions = super::houses(shape, &Rules::default()).split_off(2 * shape.size());
    }
    let group = |place: usize| Distinct(regions.iter().map(|region| region[place]).collect());
    (0..shape.size()).map(group).collect()
}
