//! The one-hot model: N³ variables under 4N² exactly-one rules.

mod live;
mod matrix;
mod point;
mod presolve;
mod rules;
#[cfg(test)]
mod tests;

pub use live::{Contradiction, Live};
pub use matrix::{Model, Row, distinct_rules};
pub use point::{Changes, Point};
pub use presolve::{Standing, Standings, clear_dominated, presolve};
pub use rules::{Band, Rule, Rules};
