//! The dual solution, read off the last tableau.

use super::{Basic, MOST_PIVOTS_FOR_A_RULE, tableau::Tableau};
use crate::model::System;

/// The most entries of a tableau that is worked only for its prices.
const MOST_ENTRIES: usize = 1_500_000;

/// The price of each row, `c_B B⁻¹` for the `exact` costs, at the basis that is best for `costs`.
/// There is none if the LP is too large or infeasible.
pub fn prices(system: &System, costs: &[f64], exact: &[f64]) -> Option<Vec<f64>> {
    let height = system.rows().len();
    if (Tableau::width(system) + height) * height > MOST_ENTRIES {
        return None;
    }
    let mut tableau = Tableau::new(system, costs);
    tableau.keep_inverse();
    let mut pivots = 0..MOST_PIVOTS_FOR_A_RULE * height;
    while let Some(row) = tableau.leaving_row() {
        pivots.next()?;
        tableau.pivot(row, tableau.ratios(row).first()?.0);
    }
    let mut prices = vec![0.0; height];
    for row in &tableau.rows {
        if let Basic::Variable(variable) = row.basic
            && let Ok(column) = system.variables().binary_search(&variable)
        {
            let inverse = &row.entries[tableau.variables.len()..];
            prices
                .iter_mut()
                .zip(inverse)
                .for_each(|(price, entry)| *price += exact[column] * entry);
        }
    }
    Some(prices)
}
