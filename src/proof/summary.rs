//! Counts the steps of a proof by their kind.

use super::{grade::Level, step::ProofStep};
use crate::counts::counted;
use std::fmt;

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
    pub fn of<'a>(steps: impl IntoIterator<Item = &'a ProofStep>) -> Self {
        fn inside(step: &ProofStep) -> usize {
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
