//! The five ways to solve, behind one [`Outcome`], and the verdict on a puzzle.

mod options;
mod outcome;
mod trace;

pub use options::{EntropyOptions, EntropyStep, Method, Options};
pub use outcome::{ModelSize, Outcome, Status};
pub use trace::{Branch, Event, Fate, Phase, Step, Trace};
