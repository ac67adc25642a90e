//! Patterns for the places of the clues.

use crate::puzzle::Shape;
use serde::{Deserialize, Serialize};

/// A movement of the grid that leaves the pattern of clues as it was.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Symmetry {
    /// Clues stand anywhere.
    #[default]
    None,
    /// The same upside down, as in newspapers.
    HalfTurn,
    /// The same from all four sides.
    QuarterTurn,
    /// The left half mirrors the right.
    Mirror,
    /// Mirrored in the diagonal from the top left.
    Diagonal,
}

impl Symmetry {
    pub(crate) const ALL: [Self; 5] =
        [Self::None, Self::HalfTurn, Self::QuarterTurn, Self::Mirror, Self::Diagonal];

    pub(super) fn image(self, shape: Shape, cell: usize) -> usize {
        let [row, column, _] = shape.houses_of(cell);
        let last = shape.size() - 1;
        let (row, column) = match self {
            Self::None => (row, column),
            Self::HalfTurn => (last - row, last - column),
            Self::QuarterTurn => (column, last - row),
            Self::Mirror => (row, last - column),
            Self::Diagonal => (column, row),
        };
        row * shape.size() + column
    }

    /// Whether `cell` is the first of its orbit.
    pub(super) fn leads(self, shape: Shape, cell: usize) -> bool {
        self.orbit(shape, cell).all(|at| at >= cell)
    }

    /// The cells that are clues or blanks together with `cell`, starting with it.
    pub(super) fn orbit(self, shape: Shape, cell: usize) -> impl Iterator<Item = usize> + Clone {
        let next = move |&at: &usize| Some(self.image(shape, at)).filter(|&image| image != cell);
        std::iter::successors(Some(cell), next)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn orbits_follow_their_movement() {
        let orbit = |symmetry: Symmetry, cell| Vec::from_iter(symmetry.orbit(Shape::CLASSIC, cell));
        let expected: [&[usize]; 5] = [&[1], &[1, 79], &[1, 17, 79, 63], &[1, 7], &[1, 9]];
        assert_eq!(Symmetry::ALL.map(|symmetry| orbit(symmetry, 1)), expected);
        assert!(Symmetry::ALL.into_iter().all(|symmetry| orbit(symmetry, 40) == [40]));
    }
}
