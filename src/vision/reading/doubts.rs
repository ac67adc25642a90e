//! What a reading leaves open, and the words for it.

use super::{Reading, Trust};
use crate::{
    methods::Verdict,
    vision::{cells::Sight, locate::Frame},
};
use serde::{Deserialize, Serialize};

/// A doubt about the grid as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Doubt {
    #[error("the grid seems to have cages, lines or odd regions, and only its digits were read")]
    Variant,
    #[error("the lines go on beyond the cells that were read, so the grid may be larger")]
    GoesOn,
    #[error("the digits as read have no solution, so one is a mistake or was misread")]
    NoSolution,
    #[error("the digits as read have several solutions, so one may have been missed")]
    SeveralSolutions,
    #[error("the time ran out before the digits could be checked against the rules")]
    Unchecked,
}

pub fn of_grid(frame: &Frame, sights: &[Sight], verdict: Verdict) -> Vec<Doubt> {
    let decorated = sights.iter().filter(|sight| sight.decorated > 0.8).count();
    let doubts = [
        (Doubt::Variant, frame.has_odd_regions || decorated > 2 + sights.len() / 30),
        (Doubt::GoesOn, frame.goes_on && verdict != Verdict::Unique),
        (Doubt::NoSolution, verdict == Verdict::None),
        (Doubt::SeveralSolutions, verdict == Verdict::Multiple),
        (Doubt::Unchecked, verdict == Verdict::Timeout),
    ];
    doubts.into_iter().filter_map(|(doubt, holds)| holds.then_some(doubt)).collect()
}

impl Reading {
    /// The name of a cell, such as `r1c2`.
    pub fn name(&self, cell: usize) -> String {
        self.grid.shape().cell_name(cell)
    }

    /// A digit's symbol, or "blank".
    pub fn word(&self, digit: u8) -> String {
        if digit == 0 { "blank".into() } else { self.symbols.show(digit) }
    }

    /// The likeliest digit of a cell but for the one that was read.
    pub fn rival(&self, cell: usize) -> u8 {
        let mut others = self.cells[cell].probabilities.clone();
        others[usize::from(self.grid.cells()[cell])] = -1.0;
        super::likeliest(&others)
    }

    /// Why a cell needs a second look, if it does.
    pub fn doubt_about(&self, index: usize) -> Option<String> {
        let (cell, digit) = (&self.cells[index], self.grid.cells()[index]);
        let (name, read) = (self.name(index), self.word(digit));
        let rival = self.word(self.rival(index));
        match cell.trust {
            Trust::Sure => None,
            Trust::Doubtful => Some(format!("{name} was read as {read}, but may be {rival}")),
            Trust::Repaired => {
                Some(format!("{name} looks most like {rival}, but the rules make {read} likelier"))
            }
            Trust::Handwritten => Some(format!("{name} seems handwritten, and was read as {read}")),
        }
    }
}
