//! The five ways to solve, behind one [`Outcome`], and the verdict on a puzzle.

pub mod alldiff;
mod options;
mod outcome;
mod trace;
mod verdict;

pub use alldiff::{count, solutions};
pub use options::{EntropyOptions, EntropyStep, Method, Options};
pub use outcome::{ModelSize, Outcome, Status};
pub use trace::{Branch, Event, Fate, Phase, Step, Trace};
pub use verdict::{Check, Verdict, check, decide, minimal_conflict};
