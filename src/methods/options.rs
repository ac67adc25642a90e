//! Which method to run, and its settings.

use crate::model::Formulation;
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// A way to solve.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Branch and bound over LP relaxations. Always exact.
    #[default]
    Ilp,
    /// One vertex of the LP relaxation.
    Simplex,
    /// A point in the relative interior of the LP relaxation.
    Interior,
    /// Entropy minimisation over the LP relaxation.
    Entropy,
    /// Propagation and search on the all-different model. Always exact.
    Alldiff,
}

impl Method {
    pub(crate) const ALL: [Self; 5] =
        [Self::Ilp, Self::Simplex, Self::Interior, Self::Entropy, Self::Alldiff];

    /// Whether it can optimise an objective.
    pub fn takes_objective(self) -> bool {
        matches!(self, Self::Ilp | Self::Simplex)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ilp => "ilp",
            Self::Simplex => "simplex",
            Self::Interior => "interior",
            Self::Entropy => "entropy",
            Self::Alldiff => "alldiff",
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A name that no [`Method`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no method {0:?}; choose from {known}", known = Method::ALL.map(Method::name).join(", "))]
pub struct UnknownMethod(String);

impl FromStr for Method {
    type Err = UnknownMethod;

    fn from_str(name: &str) -> Result<Self, UnknownMethod> {
        let known = Self::ALL.into_iter().find(|method| method.name() == name);
        known.ok_or_else(|| UnknownMethod(name.to_owned()))
    }
}

/// Everything that decides how a method runs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Options {
    pub method: Method,
    /// Off, the LP engine gets all N³ variables and 4N² rules, plus the clues.
    pub presolve: bool,
    /// The first LP is whole even with `presolve`, which then serves only the nodes below the root.
    pub whole_root: bool,
    /// `ilp` does not probe at the top of its tree, so that the true relaxation can be shown.
    pub plain_root: bool,
    /// Record a [`Trace`](super::Trace). It changes no result.
    pub trace: bool,
    /// Which rows stand for a variant's rules.
    pub formulation: Formulation,
    /// `ilp` solves the LP of its first node and stops there, for branching by hand.
    pub one_node: bool,
    /// Another seed gives `minilp` other costs, and so another way to go if it broke down.
    pub seed: u64,
    pub entropy: EntropyOptions,
}

impl Options {
    pub fn of(method: Method) -> Self {
        let entropy = EntropyOptions::default();
        Self {
            method,
            presolve: true,
            whole_root: false,
            plain_root: false,
            trace: false,
            formulation: Formulation::default(),
            one_node: false,
            seed: 0,
            entropy,
        }
    }
}

/// How `entropy` finds its next point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum EntropyStep {
    /// Minimise the linearised entropy: an LP.
    #[default]
    Lp,
    /// Project a gradient step back on the polytope.
    Projection,
}

/// The settings of `entropy`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct EntropyOptions {
    pub step: EntropyStep,
    /// The length of the projection step.
    pub alpha: f64,
    pub max_iterations: u32,
    /// Leave the cycles that the published method stays in.
    pub escape: bool,
}

impl Default for EntropyOptions {
    fn default() -> Self {
        Self { step: EntropyStep::Lp, alpha: 10.0, max_iterations: 100, escape: true }
    }
}
