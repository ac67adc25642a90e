//! `sudoku-lp solve --pivots`.

use super::{
    limit::{self, Task},
    output::tell,
};
use crate::{
    api::PivotsReport,
    budget::Budget,
    lp::{Basic, Ending},
    methods::{Options, Retrace, retrace},
    puzzle::{Candidates, Grid, Shape},
};
use serde::{Deserialize, Serialize};
use std::time::Duration;

#[derive(Serialize, Deserialize)]
pub struct Retracing(Grid, Options);

impl Task for Retracing {
    const NAME: &'static str = "pivots";
    type Output = Option<Retrace>;

    fn run(self, budget: Budget) -> Option<Retrace> {
        retrace(&Candidates::of_clues(&self.0), &self.1, budget).ok().flatten()
    }
}

/// The pivots of one puzzle, unless the time ran out.
pub struct Listing(Shape, Option<Retrace>);

pub fn find(puzzle: &Grid, options: Options, limit: Option<Duration>) -> Result<Listing, String> {
    let (found, _) = limit::run(Retracing(puzzle.clone(), options), limit)?;
    Ok(Listing(puzzle.shape(), found.flatten()))
}

impl Listing {
    fn ending(&self) -> Result<String, &'static str> {
        let retrace = self.1.as_ref().ok_or("the time limit was reached")?;
        match retrace.path.ending {
            Ending::Optimal if retrace.agrees => Ok("They end on minilp's vertex.".into()),
            Ending::Optimal => Ok("They end on a cheapest vertex, which is not minilp's.".into()),
            Ending::Infeasible(basic) => {
                Ok(format!("No variable can mend {}: the LP is infeasible.", basic.name(self.0)))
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
        self.1.map(|retrace| PivotsReport::new(self.0, &retrace)).unwrap_or_default()
    }

    pub fn text(self) -> String {
        let mut text = String::from("Pivots of a textbook dual simplex, with minilp's costs:\n");
        text += "Pivot  Enters    Leaves            Cost  Broken rules\n";
        for (index, pivot) in self.1.iter().flat_map(|found| &found.path.pivots).enumerate() {
            let enters = Basic::Variable(pivot.enters).name(self.0);
            let (leaves, cost, broken) =
                (pivot.leaves.name(self.0), pivot.cost, pivot.broken_rules);
            text +=
                &format!("{:>5}  {enters:<9} {leaves:<9} {cost:>12.3}  {broken:>12}\n", index + 1);
        }
        text + &self.ending().unwrap_or_else(|cause| format!("They are not complete: {cause}."))
            + "\n\n"
    }
}
