//! What is done to a node before its LP: presolve, and then probing or a variant's propagators.

use super::{
    node::{Node, Visitor},
    probe,
};
use crate::{
    lp::Stop,
    methods::{
        ModelSize,
        alldiff::{Board, Boards, Variant},
        run::rounded,
    },
    model::{System, presolve},
    puzzle::Grid,
};

pub enum Tightened {
    Open(System),
    Full(Grid),
}

impl Visitor<'_, '_> {
    pub fn tighten(&mut self, node: &mut Node) -> Result<Tightened, Stop> {
        let (formulation, is_root) = (self.run.options.formulation, node.origin.is_none());
        if !self.run.presolves() {
            let system = System::whole(&node.candidates, formulation);
            self.run.outcome.reduced = ModelSize::of(&system);
            return Ok(Tightened::Open(system));
        }
        let Some(Boards::Variant(network)) = self.boards.as_deref() else {
            let mut live = presolve(&node.candidates)?;
            if is_root {
                self.run.outcome.reduced = ModelSize::of_reduced(&live);
            }
            if self.seeks_any_classic_grid(node) {
                probe::probe(&mut live, self.run.budget)?;
            }
            node.candidates = live.candidates();
            let open = || Tightened::Open(System::reduced(&live));
            return Ok(live.solution().map_or_else(open, Tightened::Full));
        };
        if is_root {
            self.run.outcome.reduced =
                ModelSize::of(&System::presolved(&node.candidates, formulation)?);
        }
        // An objective's first bound is that of the true relaxation.
        if !(self.is_plain(node) || is_root && self.run.objective.is_some()) {
            let mut board = Variant::new(&node.candidates, network);
            board.propagate().then_some(()).ok_or(Stop::Infeasible)?;
            let rules = node.candidates.rules().clone();
            node.candidates = board.candidates(self.best.shape).with_rules(rules);
        }
        let system = System::presolved(&node.candidates, formulation)?;
        let full =
            system.variables().is_empty().then(|| rounded(system.shape(), &system.expand(&[])));
        Ok(full.map_or(Tightened::Open(system), Tightened::Full))
    }
}
