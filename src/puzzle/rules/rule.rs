//! One rule beyond the rows, columns and boxes.

use super::Kind;

/// A rule as a setter draws it. Its [`Kind`] says what the cells and the value mean.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rule {
    pub kind: Kind,
    pub cells: Vec<usize>,
    pub value: Option<u32>,
}

impl Rule {
    /// The value of a [`Kind::NonConsecutive`] rule from which a dot frees no pair.
    pub const EVEN_AT_DOTS: u32 = 1;

    pub fn new(kind: Kind, cells: impl IntoIterator<Item = usize>, value: Option<u32>) -> Self {
        Self { kind, cells: cells.into_iter().collect(), value }
    }

    /// A rule for the whole grid.
    pub fn global(kind: Kind) -> Self {
        Self::new(kind, [], None)
    }

    /// The value, or 0. In [`Rules`](super::Rules), every kind that needs a value has one.
    pub fn number(&self) -> u32 {
        self.value.unwrap_or(0)
    }
}

/// Why a rule cannot be one of a puzzle's.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("rule {} ({kind}): {cause}", index + 1)]
pub struct RuleError {
    /// Its place in the list, from 0.
    pub index: usize,
    pub kind: Kind,
    /// Such as "r1c2 is listed twice".
    pub cause: String,
}
