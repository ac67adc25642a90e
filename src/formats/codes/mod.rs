//! Other programs' codes, which both the readers and the writers need.

pub mod iss;
pub mod lz;

/// Starts the comments in which a model gives its boxes and rules.
pub const MODEL_TAG: &str = "sudoku-lp";
/// Of our JSON with rules or an objective. JSON with neither states none, and is version 1.
pub const JSON_VERSION: u64 = 2;
