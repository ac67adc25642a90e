//! Whether a reading is a puzzle, or only some numbers that happen to fill a square.
//!
//! Clues that obey the rules speak for themselves. A grid that is nearly empty or full of clashes,
//! and a fault, need their surroundings to speak for them.

use super::clues;
use crate::formats::{Entry, ReadError};

/// What surrounds a reading.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    /// The words just before it.
    pub label: &'a str,
    /// Whether it has its lines to itself.
    pub is_bare: bool,
    /// Whether its finder is sure that it is a puzzle, fault or no fault.
    pub is_evident: bool,
    pub lines: usize,
}

impl Setting<'_> {
    fn says(&self, words: &[&str]) -> bool {
        // A document's key, unlike a line, need not be ASCII.
        let end = &self.label.as_bytes()[self.label.len().saturating_sub(40)..];
        let end = String::from_utf8_lossy(end).to_ascii_lowercase();
        words.iter().any(|word| end.contains(word))
    }

    pub fn names_clues(&self) -> bool {
        self.says(&["clue"])
    }

    fn names_puzzle(&self) -> bool {
        self.says(&["puzzle", "clue", "given", "quiz", "?bd=", "#p="])
    }

    fn names_grid(&self) -> bool {
        self.names_puzzle() || self.says(&["sudoku", "grid", "board", "problem"])
    }
}

pub enum Standing {
    Sure,
    /// It counts only in a short text that has nothing better.
    LastResort,
    Nothing,
}

/// Whether so many digits clash that no slip explains them.
pub fn is_noise(entry: &Entry) -> bool {
    let (clashes, filled) = (entry.grid.clashes().len(), entry.grid.filled().count());
    clashes * 3 > filled && (clashes > 4 || entry.grid.shape().size() < 6)
}

fn is_thin(entry: &Entry) -> bool {
    let fewest = if entry.form == clues::FORM { 12 } else { 4 };
    entry.grid.filled().count() < fewest && entry.marks.is_none()
}

/// `is_quiet` says that the text so far is puzzles with no more than their titles, and `is_amid` that
/// the line above is numbers which made none.
pub fn weigh(
    result: &Result<Entry, ReadError>,
    setting: Setting,
    is_quiet: bool,
    is_amid: bool,
) -> Standing {
    let stands_alone = setting.is_bare && is_quiet;
    match result {
        Ok(entry) if !entry.grid.rules().is_classic() => Standing::Sure,
        // Somewhere in a long table, a few small numbers obey the rules by chance.
        Ok(entry) if is_amid && !is_quiet && entry.grid.shape().size() <= 6 => Standing::Nothing,
        Err(_) if is_amid && !is_quiet => Standing::Nothing,
        Ok(entry) if is_noise(entry) => {
            let size = entry.grid.shape().size();
            let is_square =
                setting.lines == 1 || (size..2 * size).contains(&setting.lines) || size >= 9;
            let is_listed = stands_alone && setting.lines == 1 && entry.grid.cells().len() > 25;
            match () {
                () if is_listed || setting.names_puzzle() && is_quiet => Standing::Sure,
                () if setting.is_bare && is_square || setting.names_grid() => Standing::LastResort,
                () => Standing::Nothing,
            }
        }
        Ok(entry) if is_thin(entry) && !stands_alone && !setting.names_puzzle() => {
            let is_likely =
                setting.is_bare || setting.names_grid() || entry.grid.cells().len() > 64;
            if is_likely { Standing::LastResort } else { Standing::Nothing }
        }
        Ok(_) => Standing::Sure,
        Err(_) if setting.is_evident || stands_alone || setting.names_puzzle() && is_quiet => {
            Standing::Sure
        }
        Err(_) => Standing::LastResort,
    }
}
