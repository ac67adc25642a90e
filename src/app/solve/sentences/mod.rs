//! What happened, in plain words.

mod engine;
mod method;
#[cfg(test)]
mod tests;
mod verdict;

pub use engine::{engine, minilp_variables};
pub use method::{method, step_noun};
pub use verdict::{ruled_out, verdict};
