//! The engines: the simplex method of `minilp`, and an interior-point method for this model.

mod barrier;
mod program;
#[cfg(test)]
mod tests;
mod vertex;

pub use barrier::{Barrier, Objective};
pub use program::{NoOptimum, Program, Relation};
pub use vertex::{Form, vertex};

use crate::{budget::OutOfTime, model::Contradiction};

/// Why an engine gives no point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The polytope is empty.
    Infeasible,
    Timeout,
}

impl From<OutOfTime> for Stop {
    fn from(_: OutOfTime) -> Self {
        Self::Timeout
    }
}

impl From<Contradiction> for Stop {
    fn from(_: Contradiction) -> Self {
        Self::Infeasible
    }
}
