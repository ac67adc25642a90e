//! Why a text could not be read.

use serde::{Deserialize, Serialize};
use std::fmt;

/// What is wrong with a text, and where.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadError {
    cause: String,
    place: Option<(usize, usize)>,
}

impl ReadError {
    /// A fault of the text as a whole.
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), place: None }
    }

    pub(super) fn at(line: usize, column: usize, cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), place: Some((line, column)) }
    }

    /// The same fault, said of one part of the puzzle.
    pub(super) fn about(self, part: &str) -> Self {
        Self { cause: format!("{part}, {}", self.cause), ..self }
    }

    /// The line of the fault, from 1, unless the text as a whole is at fault.
    pub fn line(&self) -> Option<usize> {
        self.place.map(|(line, _)| line)
    }

    /// The column of the fault, in characters from 1.
    pub fn column(&self) -> Option<usize> {
        self.place.map(|(_, column)| column)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((line, column)) = self.place {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for ReadError {}
