//! `sudoku-lp solve --pivots`.

use super::Solving;
use crate::{
    api::PivotsReport,
    budget::Budget,
    cli::{
        limit::{self, Task},
        output::tell,
    },
    lp::{Basic, Ending},
    methods::{Retrace, retrace},
    model::Model,
    puzzle::Candidates,
};
use serde::{Deserialize, Serialize};
use std::{sync::Arc, time::Duration};

#[derive(Serialize, Deserialize)]
pub struct Retracing(Solving);

impl Task for Retracing {
    const NAME: &'static str = "pivots";
    type Output = Option<Retrace>;

    fn run(self, budget: Budget, _: &dyn Fn(Self::Output)) -> Option<Retrace> {
        let Solving { puzzle, objective, options } = &self.0;
        retrace(&Candidates::of_clues(puzzle), objective.as_ref(), options, budget).ok().flatten()
    }
}

/// The pivots of one puzzle, unless the time ran out.
pub struct Listing(Arc<Model>, Option<Retrace>);

pub fn find(task: &Solving, limit: Option<Duration>) -> Result<Listing, String> {
    let (found, _) = limit::run(Retracing(task.clone()), limit)?;
    let model = Model::of(task.puzzle.shape(), task.puzzle.rules(), task.options.formulation);
    Ok(Listing(model, found.flatten()))
}

impl Listing {
    fn ending(&self) -> Result<String, &'static str> {
        let retrace = self.1.as_ref().ok_or("the time limit was reached")?;
        match retrace.path.ending {
            Ending::Optimal if retrace.agrees => Ok("They end on minilp's vertex.".into()),
            Ending::Optimal => Ok("They end on a cheapest vertex, which is not minilp's.".into()),
            Ending::Infeasible(basic) => {
                Ok(format!("No variable can mend {}: the LP is infeasible.", basic.name(&self.0)))
            }
            Ending::TooLarge => Err("the LP is too large for a dense tableau"),
            Ending::TooManyPivots => Err("rounding kept them from ending"),
        }
    }

    /// What the JSON gains. A list that is cut short gets a warning.
    pub fn report(self) -> PivotsReport {
        if let Err(cause) = self.ending() {
            tell("warning", format_args!("the pivots are not complete: {cause}"));
        }
        self.1.map(|retrace| PivotsReport::new(&self.0, &retrace)).unwrap_or_default()
    }

    pub fn text(self) -> String {
        let mut text = String::from("Pivots of a textbook dual simplex, with minilp's costs:\n");
        text += "Pivot  Enters    Leaves            Cost  Broken rules\n";
        for (index, pivot) in self.1.iter().flat_map(|found| &found.path.pivots).enumerate() {
            let enters = Basic::Variable(pivot.enters).name(&self.0);
            let (leaves, cost, broken) =
                (pivot.leaves.name(&self.0), pivot.cost, pivot.broken_rules);
            text +=
                &format!("{:>5}  {enters:<9} {leaves:<9} {cost:>12.3}  {broken:>12}\n", index + 1);
        }
        text + &self.ending().unwrap_or_else(|cause| format!("They are not complete: {cause}."))
            + "\n\n"
    }
}
