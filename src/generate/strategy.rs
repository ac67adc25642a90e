//! Which fractional variable becomes the next clue.

use crate::puzzle::Shape;
use serde::{Deserialize, Serialize};

/// How the next clue is picked from the LP's interior point. A variable with a low value is an
/// unlikely one, so making it a clue rules out the most, and the puzzle needs few clues.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Strategy {
    /// Any fractional variable.
    Random,
    /// One within 0.01 of the least value: the fewest clues.
    #[default]
    NearMin,
    /// One within 0.0001 of the least value.
    TrueMin,
    /// One within 0.01 of the greatest value: the most clues.
    NearMax,
}

impl Strategy {
    pub(crate) const ALL: [Self; 4] = [Self::NearMin, Self::TrueMin, Self::Random, Self::NearMax];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Random => "random",
            Self::NearMin => "near-min",
            Self::TrueMin => "true-min",
            Self::NearMax => "near-max",
        }
    }

    /// The strategy that picks the clue after this many. Any first clue is like any other, and
    /// `true-min` leaves so little choice that from one clue it makes one and the same puzzle, only
    /// relabelled and rearranged. So it opens with a few random clues.
    pub(super) fn after(self, clues: usize, shape: Shape) -> Self {
        if self == Self::TrueMin && clues < shape.size() / 2 { Self::Random } else { self }
    }

    /// The variables of `open` that may be picked. They stay in the order of `open`: sorting by
    /// value would let rounding noise decide among the many that are equal.
    pub(super) fn band(self, x: &[f64], open: &[usize]) -> Vec<usize> {
        let values = || open.iter().map(|&variable| x[variable]);
        let allowed = match self {
            Self::Random => 0.0..=1.0,
            Self::NearMin => 0.0..=values().fold(1.0, f64::min) + 0.01,
            Self::TrueMin => 0.0..=values().fold(1.0, f64::min) + 0.0001,
            Self::NearMax => values().fold(0.0, f64::max) - 0.01..=1.0,
        };
        open.iter().copied().filter(|&variable| allowed.contains(&x[variable])).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_strategy_has_its_published_band() {
        let x = [0.2, 0.10005, 0.1, 0.109, 0.111, 0.6, 0.591, 0.589, 0.01];
        let band = |strategy: Strategy| strategy.band(&x, &[0, 1, 2, 3, 4, 5, 6, 7]);
        assert_eq!(band(Strategy::Random), [0, 1, 2, 3, 4, 5, 6, 7]);
        assert_eq!(band(Strategy::NearMin), [1, 2, 3]);
        assert_eq!(band(Strategy::TrueMin), [1, 2]);
        assert_eq!(band(Strategy::NearMax), [5, 6]);
    }

    #[test]
    fn rounding_noise_does_not_change_a_band() {
        let ninth = 1.0 / 9.0;
        let x = [ninth + 1e-9, 0.125, ninth - 1e-9, ninth];
        assert_eq!(Strategy::TrueMin.band(&x, &[0, 1, 2, 3]), [0, 2, 3]);
    }
}
