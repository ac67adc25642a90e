//! What can be drawn, and what each kind of rule takes.

use crate::puzzle::{Kind, Rule, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Brush {
    /// With its value, if that is not typed.
    Rule(Kind, Option<u32>),
    Remove,
}

/// How a rule's cells are chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Cell,
    /// Two neighbours.
    Pair,
    /// Two cells that give the direction of a whole row, column or diagonal.
    Ray,
    Line,
    Set,
}

/// What the keys for figures mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Number {
    None,
    /// It is typed before the cells, if it is not the usual one.
    Before,
    /// It is typed after the cells, and ends the rule.
    After,
}

impl Brush {
    pub fn kind(self) -> Option<Kind> {
        match self {
            Self::Rule(kind, _) => Some(kind),
            Self::Remove => None,
        }
    }

    pub fn form(self) -> Form {
        use Kind::*;
        match self.kind() {
            None | Some(OddEven | Candidates) => Form::Cell,
            Some(Greater | Difference | Ratio | Xv) => Form::Pair,
            Some(LittleKiller | Sandwich) => Form::Ray,
            Some(Thermo | Arrow | Pill | Whisper | Renban | Palindrome | Between) => Form::Line,
            Some(_) => Form::Set,
        }
    }

    pub fn number(self) -> Number {
        use Kind::*;
        match self.kind() {
            Some(Killer | Sum | LittleKiller | Sandwich | Candidates) => Number::After,
            Some(Difference | Ratio | Whisper | Pill) => Number::Before,
            _ => Number::None,
        }
    }

    /// How many cells it takes at most.
    pub(super) fn most_cells(self, shape: Shape) -> usize {
        match self.form() {
            Form::Cell => 1,
            Form::Pair | Form::Ray => 2,
            Form::Set if self.kind() != Some(Kind::Sum) => shape.size(),
            Form::Set | Form::Line => shape.cells(),
        }
    }

    /// Whether `next` may be the second cell of a pair or a ray.
    pub(super) fn joins(self, shape: Shape, first: usize, next: usize) -> bool {
        let [down, across] = offset(shape, first, next).map(isize::abs);
        match self.kind() {
            Some(Kind::LittleKiller) => down == across,
            Some(Kind::Sandwich) => down.min(across) == 0,
            _ => down + across == 1,
        }
    }
}

fn offset(shape: Shape, from: usize, to: usize) -> [isize; 2] {
    let [n, from, to] = [shape.size(), from, to].map(|number| number as isize);
    [to / n - from / n, to % n - from % n]
}

/// The cells from edge to edge on the way from one cell through another.
pub fn ray(shape: Shape, from: usize, through: usize) -> Vec<usize> {
    let (n, [down, across]) =
        (shape.size() as isize, offset(shape, from, through).map(isize::signum));
    let places =
        (-n..n).map(|steps| [from as isize / n + steps * down, from as isize % n + steps * across]);
    let inside = places.filter(|place| place.iter().all(|at| (0..n).contains(at)));
    inside.map(|[row, column]| (row * n + column) as usize).collect()
}

/// The least and the greatest sum that a rule's cells can have, if it is about a sum.
pub fn possible_sums(rule: &Rule, shape: Shape) -> Option<[u32; 2]> {
    let (n, count) = (shape.size() as u32, rule.cells.len() as u32);
    let least_distinct = count * (count + 1) / 2;
    match rule.kind {
        Kind::Killer => Some([least_distinct, count * (n + 1) - least_distinct]),
        Kind::Sum | Kind::LittleKiller => Some([count, count * n]),
        Kind::Sandwich => Some([0, (2..n).sum()]),
        _ => None,
    }
}
