//! Telling that a puzzle is a variant, in a text that is in no variant's own format.

mod caveat;
pub mod map;

pub use caveat::{Caveat, stated};
