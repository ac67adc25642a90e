//! The engines: the simplex method of `minilp`, an interior-point method for this model, and a
//! textbook simplex method that shows its pivots.

mod barrier;
mod pivots;
mod program;
#[cfg(test)]
mod tests;
mod vertex;

pub use barrier::{Barrier, Objective};
pub use pivots::{Basic, Ending, Path, Pivot, Table, walk};
pub use program::{NoOptimum, Program, Relation};
pub use vertex::{Engine, Form, Simplex};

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
