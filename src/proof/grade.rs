//! Grades a puzzle by the hardest kind of step that its proof needed.

use serde::{Deserialize, Serialize};

/// The kinds of step, simplest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Level {
    Singles,
    LockedCandidates,
    SubsetsAndFish,
    Chains,
    Sums,
    Cases,
    NestedCases,
}

impl Level {
    pub const ALL: [Self; 7] = [
        Self::Singles,
        Self::LockedCandidates,
        Self::SubsetsAndFish,
        Self::Chains,
        Self::Sums,
        Self::Cases,
        Self::NestedCases,
    ];

    /// The grade of a puzzle that needs this.
    pub fn grade(self) -> &'static str {
        ["Easy", "Moderate", "Tricky", "Hard", "Very hard", "Fiendish", "Extreme"][self as usize]
    }

    /// What the steps of this kind are called.
    pub fn steps(self) -> &'static str {
        match self {
            Self::Singles => "singles",
            Self::LockedCandidates => "locked candidates",
            Self::SubsetsAndFish => "subsets or fish",
            Self::Chains => "wings or chains",
            Self::Sums => "sums from the LP's dual",
            Self::Cases => "cases",
            Self::NestedCases => "cases within cases",
        }
    }
}
