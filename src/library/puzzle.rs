//! One puzzle, read from text.

use super::Error;
use crate::{
    formats::{self, ReadError, ReadOptions},
    model::{Objective, Sense},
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
#[derive(Clone, Debug)]
pub struct Puzzle {
    grid: Grid,
    /// How its text writes digits.
    pub(super) symbols: Symbols,
    pub(crate) objective: Option<Objective>,
    warnings: Vec<String>,
}

impl Puzzle {
    pub(super) fn new(grid: Grid, warning: Option<String>) -> Self {
        Self {
            grid,
            symbols: Symbols::default(),
            objective: None,
            warnings: Vec::from_iter(warning),
        }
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
        if shape.is_none()
            && let Some(entry) = formats::read_plain(text)
        {
            return Ok(Self::of_entry(entry));
        }
        let mut entries = formats::read_text(text, &ReadOptions { shape });
        let entry = entries.next().unwrap_or_else(|| Err(ReadError::new("no puzzle found")))?;
        if let Some(second) = entries.next() {
            let cause = format!("expected one puzzle, but another starts on line {}", second?.line);
            return Err(ReadError::new(cause));
        }
        Ok(Self::of_entry(entry))
    }

    fn of_entry(entry: formats::Entry) -> Self {
        let warnings = entry.doubt().into_iter().chain(entry.warnings).chain(entry.notes).collect();
        Self { grid: entry.grid, symbols: entry.symbols, objective: None, warnings }
    }

    /// The clues.
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The variant rules, each in words such as "the 15 cage at r1c2". A classic puzzle has none.
    /// They come with the text, and every call obeys them.
    ///
    /// ```
    /// use sudoku_lp::{Puzzle, Settings, Verdict, check};
    ///
    /// let cage = r#"{"kind": "killer", "cells": ["r1c1", "r1c2"], "value": 3}"#;
    /// let puzzle: Puzzle = format!(r#"{{"puzzle": "..4.1......3.1..", "rules": [{cage}]}}"#).parse()?;
    /// let found = check(&puzzle, &Settings::default());
    /// assert_eq!(found.verdict, Verdict::None);
    /// assert_eq!(puzzle.rules()[found.conflict_rules[0]], "the 3 cage at r1c1");
    /// # Ok::<(), sudoku_lp::ReadError>(())
    /// ```
    pub fn rules(&self) -> Vec<String> {
        self.grid.rules().iter().map(|rule| rule.title(self.grid.shape())).collect()
    }

    /// Gives the puzzle a sum to make as great as can be, such as `2*r1c1 - r5c5 + 10*7r1c2`. There
    /// `r1c1` is the digit in that cell, and `7r1c2` is 1 if that cell holds a 7.
    ///
    /// ```
    /// use sudoku_lp::{Puzzle, Settings, solve};
    ///
    /// let puzzle = "................".parse::<Puzzle>()?.maximise("r1c1 + r2c2 + r3c3")?;
    /// assert_eq!(solve(&puzzle, &Settings::default()).objective(), Some(11.0));
    /// assert!(puzzle.minimise("r1c1 + r9c9").unwrap_err().to_string().starts_with("column "));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// With the cause and the column, if it is no such sum on this grid.
    pub fn maximise(self, expression: &str) -> Result<Self, Error> {
        self.aim(Sense::Maximise, expression)
    }

    /// Like [`maximise`](Self::maximise), as small as can be.
    ///
    /// # Errors
    ///
    /// Likewise.
    pub fn minimise(self, expression: &str) -> Result<Self, Error> {
        self.aim(Sense::Minimise, expression)
    }

    pub(crate) fn aim(self, sense: Sense, expression: &str) -> Result<Self, Error> {
        let objective = Objective::parse(sense, expression, self.grid.shape());
        Ok(Self { objective: Some(objective.map_err(Error::new)?), ..self })
    }

    /// What was guessed or passed over in reading the text. Show these to whoever wrote it.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// The symbols of the text make no other puzzle.
impl PartialEq for Puzzle {
    fn eq(&self, other: &Self) -> bool {
        (&self.grid, &self.objective, &self.warnings)
            == (&other.grid, &other.objective, &other.warnings)
    }
}

/// The coefficients of an objective are finite.
impl Eq for Puzzle {}

impl FromStr for Puzzle {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        Self::read(text, None)
    }
}
