//! The settings that the calls share.

use crate::{
    methods::{Method, Options},
    model::Formulation,
};
use std::time::Duration;

/// How to solve, check, explain or convert. The default is [`Method::Ilp`], with presolve and no
/// time limit.
#[derive(Clone, Debug)]
#[must_use]
pub struct Settings {
    pub(crate) options: Options,
    pub(crate) time_limit: Option<Duration>,
    pub(crate) relax: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { options: Options::of(Method::default()), time_limit: None, relax: false }
    }
}

impl Settings {
    /// Chooses the method of [`solve`](crate::solve()).
    pub fn method(mut self, method: Method) -> Self {
        self.options.method = method;
        self
    }

    /// With `false`, [`solve`](crate::solve()) gives the LP engine every variable and rule.
    pub fn presolve(mut self, presolve: bool) -> Self {
        self.options.presolve = presolve;
        self
    }

    /// Chooses the rows that stand for variant rules, in a method's LP and in a converted model.
    pub fn formulation(mut self, formulation: Formulation) -> Self {
        self.options.formulation = formulation;
        self
    }

    /// Gives up after this long. One run of the simplex engine cannot be interrupted, so on a
    /// large grid [`solve`](crate::solve()) may overrun by the length of that run.
    pub fn time_limit(mut self, limit: Duration) -> Self {
        self.time_limit = Some(limit);
        self
    }

    /// With `true`, a model from [`convert`](crate::convert()) drops integrality.
    pub fn relax(mut self, relax: bool) -> Self {
        self.relax = relax;
        self
    }
}
