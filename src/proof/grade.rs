//! Grades a puzzle by the hardest kind of step that its proof needed.

use super::told::Told;
use crate::counts::counted;
use serde::{Deserialize, Serialize};
use std::fmt;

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

/// What a proof needed. It displays as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Summary {
    pub level: Level,
    /// How many steps there are of each of [`Level::ALL`], leaving out those inside cases.
    pub counts: [usize; Level::ALL.len()],
    /// How many steps stand inside cases.
    pub inner: usize,
}

impl Summary {
    pub fn of<'a>(steps: impl IntoIterator<Item = &'a Told>) -> Self {
        fn inside(step: &Told) -> usize {
            step.steps.iter().map(|inner| 1 + inside(inner)).sum()
        }
        let mut summary = Self { level: Level::Singles, counts: Default::default(), inner: 0 };
        for step in steps {
            summary.level = summary.level.max(step.level);
            summary.counts[step.level as usize] += 1;
            summary.inner += inside(step);
        }
        summary
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (steps, kind) = (self.counts.iter().sum::<usize>(), self.level.steps());
        write!(f, "The proof has {}", counted(steps, "step"))?;
        if self.inner > 0 {
            write!(f, ", with {} more inside cases", self.inner)?;
        }
        match self.level {
            _ if steps == 0 => write!(f, "."),
            Level::Singles => write!(f, ", and needs only {kind}."),
            _ => write!(f, ", and needs {kind}."),
        }
    }
}
