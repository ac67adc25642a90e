//! What the crate offers to other programs. Everything here is kept working from release to
//! release.

mod convert;
mod error;
mod generate;
mod proof;
mod puzzle;
mod settings;
mod solve;

pub use convert::convert;
pub use error::Error;
pub use generate::{Recipe, generate};
pub use proof::{Proof, explain, verify};
pub use puzzle::Puzzle;
pub use settings::Settings;
pub use solve::{Answer, check, solve};
