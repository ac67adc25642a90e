//! The one-hot model: N³ variables under 4N² exactly-one rules.

mod point;
mod rules;

pub use point::Point;
pub use rules::{Band, Rule, Rules};
