//! Writing puzzles and their models.

use super::{Error, Puzzle, Settings};
use crate::formats::{self, Format, WriteOptions};

/// Writes a puzzle or its model. `format` is a name that `sudoku-lp convert --to` takes, such as
/// `grid`, `json`, `svg`, `lp`, `mps` or `pulp`.
///
/// ```
/// use sudoku_lp::{Puzzle, Settings, convert};
///
/// let puzzle: Puzzle = "..4.1......3.1..".parse()?;
/// assert!(convert(&puzzle, "csv", &Settings::default())?.starts_with("0,0,4,0\n"));
/// assert!(convert(&puzzle, "lp", &Settings::default().relax(true))?.contains("Bounds"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If there is no such format, or it cannot hold the puzzle's rules or objective.
pub fn convert(puzzle: &Puzzle, format: &str, settings: &Settings) -> Result<String, Error> {
    let names = Format::ALL.map(|format| format.about().name);
    let Some(at) = names.iter().position(|name| name.eq_ignore_ascii_case(format)) else {
        let names = names.join(", ");
        return Err(Error::new(format!("there is no format {format:?}; choose from {names}")));
    };
    let options = WriteOptions {
        symbols: puzzle.symbols,
        relax: settings.relax,
        formulation: settings.options.formulation,
        objective: puzzle.objective.clone(),
        fixes: Vec::new(),
    };
    formats::write(puzzle.grid(), Format::ALL[at], &options).map_err(Error::new)
}
