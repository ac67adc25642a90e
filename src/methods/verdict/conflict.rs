//! Why a puzzle has no solution.

use crate::{budget::OutOfTime, puzzle::Candidate};

/// Clues and rules that have no solution together, and have one without any one of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Conflict {
    /// In reading order.
    pub clues: Vec<Candidate>,
    /// Places in the puzzle's rules.
    pub rules: Vec<usize>,
}

/// Drops each part without which the rest are still refuted, from the last to the first.
pub fn shrink<T>(
    parts: &mut Vec<T>,
    mut is_refuted: impl FnMut(&[T]) -> Result<bool, OutOfTime>,
) -> Result<(), OutOfTime> {
    for index in (0..parts.len()).rev() {
        let part = parts.remove(index);
        if !is_refuted(parts)? {
            parts.insert(index, part);
        }
    }
    Ok(())
}
