//! The rules that a generated puzzle may have.

use serde::{Deserialize, Serialize};

/// Which rules a generated puzzle has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Variant {
    /// Rows, columns and boxes.
    #[default]
    Classic,
    /// No digit repeats on either long diagonal.
    X,
    /// Irregular regions replace the boxes.
    Jigsaw,
    /// Cages with sums cover the grid.
    Killer,
}

impl Variant {
    pub(crate) const ALL: [Self; 4] = [Self::Classic, Self::X, Self::Jigsaw, Self::Killer];
}
