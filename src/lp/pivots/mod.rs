//! The way to a vertex, pivot by pivot.
//!
//! `minilp` does not show its pivots. Random costs have just one cheapest vertex, so any correct
//! simplex method ends where it does. The one in `tableau.rs` is written to be read, and this file
//! notes what it does.

mod prices;
mod tableau;

pub use prices::prices;
pub use tableau::Basic;

use crate::{
    budget::{Budget, OutOfTime},
    model::{Changes, System},
};
use serde::{Deserialize, Serialize};
use tableau::{Tableau, ZERO};

/// The most entries of a tableau. The whole LP of a 16×16 fits.
const MOST_ENTRIES: usize = 5_000_000;
/// Rounding could keep the method from ending. A normal run needs a few pivots for each rule.
const MOST_PIVOTS_FOR_A_RULE: usize = 30;
/// How many of the cheapest candidates of a ratio test are kept.
const KEPT_RATIOS: usize = 4;

/// A variable that could enter.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ratio {
    pub variable: usize,
    pub reduced_cost: f32,
    /// The size of its entry in the leaving row.
    pub entry: f32,
}

/// One exchange, and the state after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pivot {
    pub enters: usize,
    pub leaves: Basic,
    /// The value that the leaving variable had, and should not have.
    pub fault: f32,
    /// The cheapest of the `candidates` that could enter. The first did.
    pub ratios: Vec<Ratio>,
    pub candidates: usize,
    pub cost: f64,
    pub broken_rules: usize,
    pub negative_variables: usize,
    pub changes: Changes,
}

/// Why there is no further pivot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    Optimal,
    /// No variable can mend this one's fault.
    Infeasible(Basic),
    /// The tableau would be too large, so it never began.
    TooLarge,
    TooManyPivots,
}

/// The tableau before a pivot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// The variable of each column.
    pub variables: Vec<usize>,
    pub reduced_costs: Vec<f32>,
    /// What each row is solved for, its value, and its entries as changes from 0.
    pub rows: Vec<(Basic, f32, Changes)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Path {
    pub pivots: Vec<Pivot>,
    /// One for each pivot, if they were asked for.
    pub tables: Vec<Table>,
    pub ending: Ending,
}

/// Every pivot from `x = 0` to the vertex of least cost. `cost_of` says what to report for the values
/// of the columns.
pub fn walk(
    system: &System,
    costs: &[f64],
    cost_of: &dyn Fn(&[f64]) -> f64,
    with_tables: bool,
    budget: Budget,
) -> Result<Path, OutOfTime> {
    let mut path = Path { pivots: Vec::new(), tables: Vec::new(), ending: Ending::TooLarge };
    if Tableau::width(system) * system.rows().len() > MOST_ENTRIES {
        return Ok(path);
    }
    let mut tableau = Tableau::new(system, costs);
    let mut x = vec![0.0; system.expand(&[]).len()];
    path.ending = loop {
        let Some(row) = tableau.leaving_row() else { break Ending::Optimal };
        let ratios = tableau.ratios(row);
        if ratios.is_empty() {
            break Ending::Infeasible(tableau.rows[row].basic);
        } else if path.pivots.len() == MOST_PIVOTS_FOR_A_RULE * system.rows().len() {
            break Ending::TooManyPivots;
        }
        budget.report(path.pivots.len() as u64)?;
        path.tables.extend(with_tables.then(|| table(&tableau)));
        let pivot = pivot(&mut tableau, row, &ratios, &mut x);
        path.pivots.push(Pivot { cost: cost_of(&tableau.values(system)), ..pivot });
    };
    Ok(path)
}

/// Makes the pivot that the ratio test chose, and brings the values `x` up to date.
fn pivot(tableau: &mut Tableau, row: usize, ratios: &[(usize, f64)], x: &mut Vec<f32>) -> Pivot {
    let leaving = &tableau.rows[row];
    let (leaves, fault, column) = (leaving.basic, leaving.value as f32, ratios[0].0);
    let ratio = |&(column, _): &(usize, f64)| Ratio {
        variable: tableau.variables[column],
        reduced_cost: tableau.reduced_costs[column].max(0.0) as f32,
        entry: leaving.entries[column].abs() as f32,
    };
    let cheapest = ratios.iter().take(KEPT_RATIOS).map(ratio).collect();
    tableau.pivot(row, column);

    let (mut next, mut broken_rules, mut negative_variables) = (vec![0.0; x.len()], 0, 0);
    for row in tableau.rows.iter().filter(|row| row.value.abs() > ZERO) {
        match row.basic {
            Basic::Artificial(_) => broken_rules += 1,
            Basic::Variable(slack) if slack >= x.len() => {
                broken_rules += usize::from(row.is_faulty())
            }
            Basic::Variable(variable) => {
                next[variable] = row.value as f32;
                negative_variables += usize::from(row.is_faulty());
            }
        }
    }
    let changes = Changes::between(x, &next);
    *x = next;
    Pivot {
        enters: tableau.variables[column],
        leaves,
        fault,
        ratios: cheapest,
        candidates: ratios.len(),
        cost: tableau.cost,
        broken_rules,
        negative_variables,
        changes,
    }
}

fn table(tableau: &Tableau) -> Table {
    let short = |numbers: &[f64]| numbers.iter().map(|&number| number as f32).collect::<Vec<_>>();
    let zeros = vec![0.0; tableau.variables.len()];
    let row = |row: &tableau::Row| {
        (row.basic, row.value as f32, Changes::between(&zeros, &short(&row.entries)))
    };
    Table {
        variables: tableau.variables.clone(),
        reduced_costs: short(&tableau.reduced_costs),
        rows: tableau.rows.iter().map(row).collect(),
    }
}
