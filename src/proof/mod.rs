//! Proofs from LP duality: finding them, putting them into words, and checking them.
//!
//! A step adds up rules with integer weights. Rules with a negative weight are *truths*: each needs
//! a candidate. Those with a positive weight are *links*: each has room for only one.

mod board;
mod explain;
mod find;
mod format;
mod grade;
mod position;
mod read;
mod sum;
#[cfg(test)]
mod tests;
mod text;
mod told;
mod verify;
mod words;

pub use board::Board;
pub use explain::{Ending, explain, hints, usual_limit};
pub use format::Proof;
pub use grade::{Level, Summary};
pub use position::{Mistakes, Position};
pub use read::{read, read_one};
pub use sum::Sum;
pub use told::{Explanation, Told};
pub use verify::{Flaw, verify};
pub use words::{Words, capital};
