//! A puzzle that was read, with all that its text said about it.

use crate::puzzle::{Candidates, Grid, Symbols};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// One puzzle of a text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    /// The clues.
    pub grid: Grid,
    /// How the text writes its digits.
    pub symbols: Symbols,
    /// The line where the puzzle starts, from 1.
    pub line: usize,
    /// The solution that the text lists. It may be wrong.
    pub solution: Option<Grid>,
    /// The clues together with the digits that a player has placed.
    pub progress: Option<Grid>,
    /// The player's pencil marks.
    pub marks: Option<Candidates>,
    /// What the text was taken for, such as "one line".
    pub form: Cow<'static, str>,
    /// What else a person should know about the reading, in whole sentences.
    pub notes: Vec<String>,
    /// Why this may not be the puzzle that was meant, in whole sentences. They must be shown.
    pub warnings: Vec<String>,
    /// Empty if the text is plain. Otherwise all the equally good readings, the chosen one first.
    pub readings: Vec<Reading>,
}

/// One way to understand an ambiguous text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reading {
    pub grid: Grid,
    pub symbols: Symbols,
    /// What sets it apart, such as "0 is a blank".
    pub label: String,
}

impl Reading {
    pub(super) fn of(entry: Entry, label: String) -> Self {
        Self { grid: entry.grid, symbols: entry.symbols, label }
    }
}

impl Entry {
    pub(crate) fn new(grid: Grid, symbols: Symbols, line: usize, form: &'static str) -> Self {
        let (solution, progress, marks, form) = (None, None, None, form.into());
        let (notes, warnings, readings) = (Vec::new(), Vec::new(), Vec::new());
        Self { grid, symbols, line, solution, progress, marks, form, notes, warnings, readings }
    }

    pub(super) fn noting(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// The guess that was made, if it could be wrong. It must be shown to the user.
    pub fn doubt(&self) -> Option<String> {
        let (chosen, others) = self.readings.split_first()?;
        let others: Vec<&str> = others.iter().map(|other| other.label.as_str()).collect();
        Some(format!("read as if {}, but it may be that {}", chosen.label, others.join(", or ")))
    }
}
