//! What the crate offers to other programs. Everything here is kept working from release to
//! release.

mod puzzle;
mod solve;

pub use puzzle::Puzzle;
pub use solve::{Answer, Settings, check, solve};
