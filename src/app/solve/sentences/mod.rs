//! What happened, in plain words.

mod engine;
mod method;
mod optimum;
#[cfg(test)]
mod tests;
mod verdict;

pub use engine::{engine, minilp_variables};
pub use method::{method, step_noun};
pub use optimum::{optimum, unfinished};
pub use verdict::{ruled_out, verdict};
