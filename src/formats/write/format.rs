//! The formats that can be written.

use crate::{formats::codes::iss::LARGEST, puzzle::Shape};

/// A way to write a puzzle or its model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Format {
    Line,
    Grid,
    Csv,
    Json,
    Triples,
    Dcode,
    Sdk,
    Svg,
    Fpuzzles,
    Iss,
    Lp,
    Mps,
    Ampl,
    AmplAlldiff,
    MiniZinc,
    Pulp,
}

/// What users are told about a format.
pub struct About {
    /// For `--to`.
    pub name: &'static str,
    pub title: &'static str,
    pub extension: &'static str,
    pub summary: &'static str,
}

impl Format {
    pub const ALL: [Self; 16] = [
        Self::Line,
        Self::Grid,
        Self::Csv,
        Self::Json,
        Self::Triples,
        Self::Dcode,
        Self::Sdk,
        Self::Svg,
        Self::Fpuzzles,
        Self::Iss,
        Self::Lp,
        Self::Mps,
        Self::Ampl,
        Self::AmplAlldiff,
        Self::MiniZinc,
        Self::Pulp,
    ];

    pub fn about(self) -> About {
        let (name, title, extension, summary) = match self {
            Self::Line => ("line", "Line", "txt", "One line, with a dot for each blank"),
            Self::Grid => ("grid", "Grid", "txt", "A framed grid, for a message or a forum"),
            Self::Csv => ("csv", "CSV", "csv", "Rows of numbers for a spreadsheet, 0 for a blank"),
            Self::Json => ("json", "JSON", "json", "The line, the boxes and the rows"),
            Self::Triples => ("triples", "Triples", "txt", "Row, column and digit of each clue"),
            Self::Dcode => ("dcode", "dCode", "txt", "One line, with a space for each blank"),
            Self::Sdk => ("sdk", "SDK", "sdk", "The file that most Sudoku programs open"),
            Self::Svg => ("svg", "SVG", "svg", "A picture of the puzzle, to print or for a slide"),
            Self::Fpuzzles => {
                ("fpuzzles", "f-puzzles", "txt", "A link to play or edit it, with its rules")
            }
            Self::Iss => {
                ("iss", "ISS", "txt", "The text of Interactive Sudoku Solver, with its rules")
            }
            Self::Lp => ("lp", "LP", "lp", "Every equation written out, for GLPK, CBC or HiGHS"),
            Self::Mps => ("mps", "MPS", "mps", "The constraint matrix, column by column"),
            Self::Ampl => ("ampl", "AMPL", "mod", "The one-hot model, for AMPL or GLPK"),
            Self::AmplAlldiff => {
                ("ampl-alldiff", "AMPL alldiff", "mod", "One variable for each cell, for AMPL")
            }
            Self::MiniZinc => {
                ("minizinc", "MiniZinc", "mzn", "A model with its data, for MiniZinc")
            }
            Self::Pulp => ("pulp", "PuLP", "py", "The one-hot model as a Python program"),
        };
        About { name, title, extension, summary }
    }

    pub fn is_model(self) -> bool {
        use Format::{Ampl, AmplAlldiff, Lp, MiniZinc, Mps, Pulp};
        matches!(self, Lp | Mps | Ampl | AmplAlldiff | MiniZinc | Pulp)
    }

    pub fn holds_rules(self) -> bool {
        use Format::{Csv, Dcode, Grid, Line, Sdk, Triples};
        !matches!(self, Line | Grid | Csv | Triples | Dcode | Sdk)
    }

    /// The most rows that the programs which read it allow.
    pub fn largest_size(self) -> usize {
        if matches!(self, Self::Fpuzzles | Self::Iss) { LARGEST } else { Shape::MAX_SIZE }
    }

    pub fn holds_objective(self) -> bool {
        self.is_model() || self == Self::Json
    }

    /// Fails if it has no place for relaxing or fixing, or for an objective, and that is wanted.
    pub fn refuse(self, changes_model: bool, has_objective: bool) -> Result<(), String> {
        let name = self.about().name;
        if changes_model && !self.is_model() {
            return Err(format!("relax and fix are for models, and {name} is not one"));
        }
        if has_objective && !self.holds_objective() {
            return Err(format!("{name} cannot hold an objective; choose json or a model"));
        }
        Ok(())
    }

    /// What stands between two puzzles of a list, or `None` if a file holds only one.
    pub fn separator(self) -> Option<&'static str> {
        match self {
            Self::Line | Self::Json | Self::Dcode | Self::Fpuzzles => Some(""),
            Self::Grid | Self::Csv | Self::Triples | Self::Sdk => Some("\n"),
            _ => None,
        }
    }
}
