//! The engines: the simplex method of `minilp`, an interior-point method for this model, and a
//! textbook simplex method that shows its pivots.

mod barrier;
mod pivots;
mod program;
#[cfg(test)]
mod tests;
mod vertex;

pub use barrier::{Barrier, Goal};
pub use pivots::{Basic, Ending, Path, Pivot, Table, prices, walk};
pub use program::{NoOptimum, Program, Relation, is_inside_minilp};
pub use vertex::{Costs, Engine, Form, Simplex};

use crate::{budget::OutOfTime, model::Contradiction};

/// Why an engine gives no point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The polytope is empty.
    Infeasible,
    Timeout,
    /// The interior-point method reached its limit on iterations or on size, or broke down.
    Stalled,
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
