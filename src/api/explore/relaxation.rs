//! The jobs that ask about the relaxation, whichever method is on show.

use crate::{
    api::{Job, Port},
    budget::Budget,
    methods::{self, RuledOut},
    model::{Formulation, Standings},
    puzzle::Candidates,
};
use serde::{Deserialize, Serialize};

/// The least and greatest value that the LP allows a variable, unless the LP has no answer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindRange {
    pub start: Candidates,
    pub variable: usize,
    pub formulation: Formulation,
}

impl Job for FindRange {
    const NAME: &'static str = "range";
    type Reply = Option<(f64, f64)>;

    fn run(self, port: Port<'_, Self::Reply>) {
        (port.send)(methods::range(&self.start, self.variable, self.formulation));
    }
}

/// What the clues and presolve remove from the model.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindStandings(pub Candidates, pub Formulation);

impl Job for FindStandings {
    const NAME: &'static str = "standings";
    type Reply = Standings;

    fn run(self, port: Port<'_, Standings>) {
        (port.send)(Standings::of(&self.0, self.1));
    }
}

/// How many candidates the LP of each formulation rules out. One on which the engine stalls gets no
/// reply.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CompareFormulations(pub Candidates);

impl Job for CompareFormulations {
    const NAME: &'static str = "formulations";
    type Reply = RuledOut;

    fn run(self, port: Port<'_, RuledOut>) {
        let count = |formulation| methods::ruled_out(&self.0, formulation, Budget::default());
        Formulation::ALL.into_iter().flat_map(count).for_each(port.send);
    }
}
