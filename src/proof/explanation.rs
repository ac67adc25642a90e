//! A whole proof as a person gets it.

use super::{
    format::{CLASSIC_VERSION, Proof, VERSION},
    step::ProofStep,
    summary::Summary,
    table::RowTable,
};
use crate::{methods::Verdict, puzzle::Grid};
use serde::{Deserialize, Serialize};

/// What the steps have shown.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ending {
    /// [`Verdict::Timeout`] if the steps stop short of showing any.
    pub verdict: Verdict,
    /// Two solutions, for [`Verdict::Multiple`].
    pub solutions: Vec<Grid>,
    /// False if the time ran out while there may have been more to remove.
    pub finished: bool,
}

impl Ending {
    /// The ending of steps that were cut short.
    pub const UNFINISHED: Self =
        Self { verdict: Verdict::Timeout, solutions: Vec::new(), finished: false };
}

/// A puzzle with the steps found for it. It displays as plain text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    pub puzzle: Grid,
    pub steps: Vec<ProofStep>,
    pub ending: Ending,
}

impl Explanation {
    pub fn summary(&self) -> Summary {
        Summary::of(&self.steps)
    }

    /// The proof in the format that the verifier reads.
    pub fn proof(&self) -> Proof {
        let (shape, table) = (self.puzzle.shape(), RowTable::of(&self.puzzle));
        Proof {
            version: if table.rules().is_classic() { CLASSIC_VERSION } else { VERSION },
            rules: table.rules().written(),
            puzzle: self.puzzle.to_string(),
            boxes: (!shape.is_usual()).then_some(shape),
            verdict: self.ending.verdict,
            grade: self.ending.finished.then(|| self.summary().level),
            solutions: self.ending.solutions.iter().map(Grid::to_string).collect(),
            steps: self.steps.iter().map(|step| step.written(&table)).collect(),
        }
    }
}
