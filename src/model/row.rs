//! The parts of a model: its rows, and the variables that it has beyond the cube.

use super::ClassicRow;
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// Which rows stand for a variant's rules. Both have the same integral points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Formulation {
    /// The textbook rows, such as one weighted sum for a cage.
    Plain,
    /// Rows with a smaller relaxation, such as a variable for each set of digits that fits a cage.
    #[default]
    Tight,
}

impl Formulation {
    pub(crate) const ALL: [Self; 2] = [Self::Plain, Self::Tight];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Tight => "tight",
        }
    }
}

impl fmt::Display for Formulation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A name that no [`Formulation`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no formulation {0:?}; choose from plain, tight")]
pub struct UnknownFormulation(String);

impl FromStr for Formulation {
    type Err = UnknownFormulation;

    fn from_str(name: &str) -> Result<Self, UnknownFormulation> {
        let known = Self::ALL.into_iter().find(|formulation| formulation.name() == name);
        known.ok_or_else(|| UnknownFormulation(name.to_owned()))
    }
}

/// How a row's sum compares with its side. A row for "at least" is written with its signs turned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    AtMost,
}

impl fmt::Display for Relation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Equal { "=" } else { "≤" })
    }
}

/// What a row is there for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Says {
    /// A cell has one digit, or a digit stands once in a row, column or box.
    Classic(ClassicRow),
    /// This digit stands once, or at most once, in some cells. Any helpers in the row are the
    /// choices that do without it.
    Once { digit: u8 },
    /// Digits, each counted at its value, reach a total.
    Total,
    /// Just one of some helpers is 1.
    OneChoice,
    /// These variables are 0.
    Barred,
    /// At most one of these variables is 1.
    Excludes,
    /// Some digits stand in order of size.
    Order,
}

/// A linear equation or inequality.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// Such as `5r1`, `killer3`, `5killer3` or `thermo1_4`. No other row of the model has it.
    pub name: String,
    /// The place of its rule in the puzzle's. A classic row has none.
    pub rule: Option<usize>,
    pub says: Says,
    /// Each variable with its coefficient, in rising order.
    pub terms: Vec<(usize, i32)>,
    pub relation: Relation,
    pub side: i32,
}

impl Row {
    /// Whether it lets no two of its variables be 1.
    pub fn is_at_most_one(&self) -> bool {
        self.side == 1 && self.terms.iter().all(|term| term.1 == 1)
    }

    pub fn is_exactly_one(&self) -> bool {
        self.relation == Relation::Equal && self.is_at_most_one()
    }
}

/// A variable for one way to obey a rule. It is 1 just when each of its cells holds a digit of its
/// mask, so the digits decide it and no search need branch on it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Helper {
    /// Such as `killer3y2`.
    pub name: String,
    pub rule: usize,
    pub cells: Vec<usize>,
    pub masks: Vec<u32>,
}
