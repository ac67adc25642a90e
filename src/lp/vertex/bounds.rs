//! The clues, as `minilp` is told them.

use crate::model::System;

/// The least and the greatest value of a column.
pub type Bounds = (f64, f64);

/// A clue is 1, and all that share a rule with it are 0. Nothing more is deduced.
///
/// The rules say as much, so the polytope is the same. But a variable that is fixed by its bounds
/// never enters the basis, and that saves half of `minilp`'s time.
pub fn of(system: &System) -> Vec<Bounds> {
    let unless_barred = |column| (0.0, if system.is_barred(column) { 0.0 } else { 1.0 });
    let mut bounds = Vec::from_iter((0..system.variables().len()).map(unless_barred));
    for cell in system.cell_rows() {
        let mut free = cell.columns.iter().filter(|&&column| !system.is_barred(column));
        if let (Some(&clue), None) = (free.next(), free.next()) {
            bounds[clue].0 = 1.0;
        }
    }
    for row in system.rows().iter().filter(|row| row.is_at_most_one()) {
        if let Some(clue) = row.columns.iter().find(|&&column| bounds[column].0 == 1.0) {
            let others = row.columns.iter().filter(|&other| other != clue);
            others.for_each(|&other| bounds[other].1 = 0.0);
        }
    }
    bounds
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        model::Formulation,
        puzzle::{Candidates, Grid},
    };

    #[test]
    fn clues_fix_their_own_rules_and_no_single_is_followed() {
        let grid = Grid::from_line("123.............", None).unwrap();
        let bounds = of(&System::whole(&Candidates::of_clues(&grid), Formulation::default()));
        let at = |cell, digit| bounds[grid.shape().variable(cell, digit)];
        assert_eq!(at(0, 1), (1.0, 1.0));
        assert_eq!([at(0, 2), at(3, 1), at(5, 1), at(12, 1)], [(0.0, 0.0); 4]);
        assert_eq!([at(3, 4), at(7, 4)], [(0.0, 1.0); 2]);
    }
}
