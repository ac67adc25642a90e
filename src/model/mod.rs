//! The one-hot model: N³ variables under 4N² exactly-one rows, and more of both for a variant.
//!
//! `Rules` → [`constraints`] → [`Model`] → [`System`], which is what an engine gets. [`Live`] and
//! [`ClassicMatrix`] are the tuned forms for classic rules.

mod classic;
mod compile;
mod constraints;
mod forcing;
mod general;
mod live;
mod objective;
mod point;
mod presolve;
mod row;
mod standing;
mod system;
#[cfg(test)]
mod tests;
mod words;

pub use classic::{ClassicMatrix, ClassicRow, Family};
pub use constraints::{
    Constraint, Peers, constraints, crusts, houses, pair_table, runs, sandwiches, sets_adding_to,
};
pub use general::Model;
pub use live::{Contradiction, Live};
pub use objective::{Objective, ObjectiveError, Sense, Term};
pub use point::{Changes, Point};
pub use presolve::{clear_dominated, distinct_rules, presolve};
pub use row::{Formulation, Helper, Relation, Row, Says, UnknownFormulation};
pub use standing::{Standing, Standings};
pub use system::{System, SystemRow};
