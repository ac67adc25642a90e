//! One puzzle, read from text.

use crate::{
    formats::{self, ReadError, ReadOptions},
    puzzle::{Grid, Shape, Symbols},
};
use std::str::FromStr;

/// A puzzle that was read from a line, a grid, an array, a link or any other usual form.
///
/// ```
/// use sudoku_lp::Puzzle;
///
/// let puzzle: Puzzle = "0040100000030100".parse()?;
/// assert_eq!(puzzle.grid().to_string(), "..4.1......3.1..");
/// assert!("no puzzle".parse::<Puzzle>().is_err());
/// # Ok::<(), sudoku_lp::ReadError>(())
/// ```
#[derive(Clone, Debug, Eq)]
pub struct Puzzle {
    grid: Grid,
    /// How its text writes digits.
    pub(super) symbols: Symbols,
    warnings: Vec<String>,
}

impl Puzzle {
    pub(super) fn new(grid: Grid, warning: Option<String>) -> Self {
        Self { grid, symbols: Symbols::default(), warnings: Vec::from_iter(warning) }
    }

    /// Reads a puzzle whose boxes are not the usual ones, which `text.parse()` assumes.
    ///
    /// # Errors
    ///
    /// Like `text.parse()`, if the text holds no puzzle, a damaged one, or more than one.
    pub fn with_boxes(text: &str, shape: Shape) -> Result<Self, ReadError> {
        Self::read(text, Some(shape))
    }

    pub(crate) fn read(text: &str, shape: Option<Shape>) -> Result<Self, ReadError> {
        let mut entries = formats::read_text(text, &ReadOptions { shape });
        let entry = entries.next().unwrap_or_else(|| Err(ReadError::new("no puzzle found")))?;
        if let Some(second) = entries.next() {
            let cause = format!("expected one puzzle, but another starts on line {}", second?.line);
            return Err(ReadError::new(cause));
        }
        let warnings = entry.doubt().into_iter().chain(entry.notes).collect();
        Ok(Self { grid: entry.grid, symbols: entry.symbols, warnings })
    }

    /// The clues.
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    /// What was guessed or passed over in reading the text. Show these to whoever wrote it.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// The symbols of the text make no other puzzle.
impl PartialEq for Puzzle {
    fn eq(&self, other: &Self) -> bool {
        (&self.grid, &self.warnings) == (&other.grid, &other.warnings)
    }
}

impl FromStr for Puzzle {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        Self::read(text, None)
    }
}
