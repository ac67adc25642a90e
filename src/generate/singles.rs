//! What naked and hidden singles leave of a puzzle.

use crate::{
    model::{Formulation, Live, Model, Row},
    puzzle::{Candidates, Grid},
};

pub fn singles_solve(puzzle: &Grid) -> bool {
    after_singles(puzzle).masks().iter().all(|mask| mask.is_power_of_two())
}

/// The puzzle must have a solution.
pub fn after_singles(puzzle: &Grid) -> Candidates {
    let start = Candidates::of_clues(puzzle);
    match puzzle.rules().is_classic() {
        true => Live::new(&start).expect("singles keep every solution").candidates(),
        false => in_any_model(start),
    }
}

/// A row that needs a variable and has one left clears that variable's other rows. So a cage's last
/// combination counts as a single.
fn in_any_model(mut left: Candidates) -> Candidates {
    let (cube, model) =
        (left.shape().variables(), Model::of(left.shape(), left.rules(), Formulation::Tight));
    let mut live = Vec::from_iter((0..model.variables()).map(|v| v >= cube || left.allows(v)));
    let bars = |row: &&Row| row.side == 0 && row.terms.iter().all(|term| term.1 > 0);
    model
        .rows()
        .iter()
        .filter(bars)
        .flat_map(|row| &row.terms)
        .for_each(|term| live[term.0] = false);
    let mut needs = Vec::from_iter(model.rows().iter().filter(|row| row.is_exactly_one()));
    let mut before = usize::MAX;
    while needs.len() < std::mem::replace(&mut before, needs.len()) {
        needs.retain(|row| {
            let mut members =
                row.terms.iter().map(|term| term.0).filter(|&variable| live[variable]);
            let (Some(single), None) = (members.next(), members.next()) else { return true };
            let rows = model.rows_of(single).iter().map(|&row| &model.rows()[row]);
            let rivals = rows.filter(|row| row.is_at_most_one()).flat_map(|row| &row.terms);
            rivals.filter(|term| term.0 != single).for_each(|term| live[term.0] = false);
            false
        });
    }
    (0..cube).filter(|&variable| !live[variable]).for_each(|variable| left.fix(variable, false));
    left
}
