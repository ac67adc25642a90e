//! Proofs from LP duality: finding them, putting them into words, and checking them.
//!
//! A step adds up rules with integer weights. Rules with a negative weight are *truths*: each needs
//! a candidate. Those with a positive weight are *links*: each has room for only one.

mod board;
mod equation;
mod explain;
mod explanation;
mod find;
mod format;
mod grade;
mod groups;
mod position;
mod read;
mod step;
mod sum;
mod summary;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod totals;
mod verify;
mod words;

pub use board::ProofBoard;
pub use equation::Equation;
pub use explain::{explain, hints, usual_limit};
pub use explanation::{Ending, Explanation};
pub use format::Proof;
pub use grade::Level;
pub use position::{Mistakes, Position};
pub use read::{read, read_one};
pub use step::ProofStep;
pub use sum::Sum;
pub use summary::Summary;
pub use table::RowTable;
pub use verify::{Flaw, verify};
pub use words::{Words, capital};
