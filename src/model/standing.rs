//! What became of each variable and row on the way to the engine.

use super::{Formulation, Model, System, forcing::Forcing};
use crate::puzzle::Candidates;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    /// The engine gets it.
    Kept,
    /// The clues fix or meet it directly.
    Clues,
    /// Presolve removed it.
    Presolved,
}

/// The [`Standing`] of every variable and row of a model.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Standings {
    pub variables: Vec<Standing>,
    pub rules: Vec<Standing>,
}

impl Standings {
    /// A stage that meets a contradiction removes nothing.
    pub fn of(start: &Candidates, formulation: Formulation) -> Self {
        let model = Model::of(start.shape(), start.rules(), formulation);
        let mut variables = vec![Standing::Kept; model.variables()];
        let mut rules = vec![Standing::Kept; model.rows().len()];
        if let Ok(system) = System::presolved(start, formulation) {
            variables.fill(Standing::Presolved);
            rules.fill(Standing::Presolved);
            system.variables().iter().for_each(|&variable| variables[variable] = Standing::Kept);
            system.rows().iter().for_each(|row| rules[row.row] = Standing::Kept);
        }
        if let Ok(clues) = Forcing::after_clues(&model, start) {
            let fixed = variables.iter_mut().enumerate().filter(|(v, _)| clues.value(*v).is_some());
            let met = rules.iter_mut().enumerate().filter(|(row, _)| clues.is_met(*row));
            fixed.for_each(|(_, standing)| *standing = Standing::Clues);
            met.for_each(|(_, standing)| *standing = Standing::Clues);
        }
        Self { variables, rules }
    }
}
