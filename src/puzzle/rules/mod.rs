//! The rules that a variant adds to the classic ones, or puts in place of the boxes.
//!
//! A kind of rule has its word in `kind`, its form in `validate`, its meaning in `meaning` and its
//! sentence in `words`. `model::constraints` reduces it to what the engines know.

mod field;
mod kind;
mod list;
mod meaning;
mod rule;
#[cfg(test)]
mod tests;
mod validate;
mod words;
mod written;

pub use kind::Kind;
pub use list::Rules;
pub use rule::{Rule, RuleError};
pub use written::WrittenRule;
