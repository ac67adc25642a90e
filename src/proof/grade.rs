//! Grades a puzzle by the hardest kind of step that its proof needed.

use serde::{Deserialize, Serialize};

/// The kinds of step, simplest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Level {
    Singles,
    /// What one of a variant's own rules allows.
    Combinations,
    LockedCandidates,
    SubsetsAndFish,
    /// The rule of 45.
    Totals,
    Chains,
    Sums,
    Cases,
    NestedCases,
}

impl Level {
    pub const ALL: [Self; 9] = [
        Self::Singles,
        Self::Combinations,
        Self::LockedCandidates,
        Self::SubsetsAndFish,
        Self::Totals,
        Self::Chains,
        Self::Sums,
        Self::Cases,
        Self::NestedCases,
    ];

    /// The grade of a puzzle that needs this.
    pub fn grade(self) -> &'static str {
        match self {
            Self::Singles => "Easy",
            Self::Combinations | Self::LockedCandidates => "Moderate",
            Self::SubsetsAndFish | Self::Totals => "Tricky",
            Self::Chains => "Hard",
            Self::Sums => "Very hard",
            Self::Cases => "Fiendish",
            Self::NestedCases => "Extreme",
        }
    }

    /// What the steps of this kind are called.
    pub fn steps(self) -> &'static str {
        match self {
            Self::Singles => "singles",
            Self::Combinations => "combinations",
            Self::Totals => "totals of houses",
            Self::LockedCandidates => "locked candidates",
            Self::SubsetsAndFish => "subsets or fish",
            Self::Chains => "wings or chains",
            Self::Sums => "sums from the LP's dual",
            Self::Cases => "cases",
            Self::NestedCases => "cases within cases",
        }
    }
}
