//! Presolve: a smaller model with exactly the same polytope.

use super::{Contradiction, Live, Model, Rules};
use crate::puzzle::Candidates;
use serde::{Deserialize, Serialize};

/// What clues, singles and dominated rules leave.
pub fn presolve(start: &Candidates) -> Result<Live, Contradiction> {
    let mut live = Live::new(start)?;
    clear_dominated(&mut live)?;
    Ok(live)
}

/// Dominated rules, which players call locked candidates. When all of one rule's variables lie in
/// a second rule, subtracting the two equations shows that the rest of the second sums to 0.
pub fn clear_dominated(live: &mut Live) -> Result<(), Contradiction> {
    let rules = live.rules();
    // A cell shares only one variable with any other rule.
    let houses = live.shape().cells()..rules.count();
    let mut before = usize::MAX;
    while (1..before).contains(&live.open_count()) {
        before = live.open_count();
        for inner in houses.clone() {
            let Some(outer) = wider_rule(live, inner) else { continue };
            for variable in live.members(outer).filter(|&v| !rules.rules_of(v).contains(&inner)) {
                live.fix(variable, false)?;
            }
        }
    }
    Ok(())
}

/// A rule that holds all the variables of an open rule, and more.
fn wider_rule(live: &Live, inner: usize) -> Option<usize> {
    if live.is_met(inner) {
        return None;
    }
    let mut members = live.members(inner).map(|variable| live.rules().rules_of(variable));
    let first = members.next()?;
    let mut shared = [true; 4];
    for rules in members {
        shared = std::array::from_fn(|band| shared[band] & (rules[band] == first[band]));
    }
    let wider = |band: &usize| shared[*band] && live.width(first[*band]) > live.width(inner);
    (1..4).find(wider).map(|band| first[band])
}

/// What became of a variable or a rule on the way to the engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    /// The engine gets it.
    Kept,
    /// The clues fix or meet it directly.
    Clues,
    /// Presolve removed it.
    Presolved,
}

/// The [`Standing`] of all N³ variables and 4N² rules.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Standings {
    pub variables: Vec<Standing>,
    pub rules: Vec<Standing>,
}

impl Standings {
    /// A stage that meets a contradiction removes nothing.
    pub fn of(start: &Candidates) -> Self {
        let shape = start.shape();
        let mut variables = vec![Standing::Kept; shape.variables()];
        let mut rules = vec![Standing::Kept; Rules::of(shape).count()];
        if let Ok(model) = presolve(start).map(|live| Model::reduced(&live)) {
            variables.fill(Standing::Presolved);
            rules.fill(Standing::Presolved);
            model.variables().iter().for_each(|&variable| variables[variable] = Standing::Kept);
            model.rows().iter().for_each(|row| rules[row.rule] = Standing::Kept);
        }
        if let Ok(live) = Live::after_clues(start) {
            let fixed = variables.iter_mut().enumerate().filter(|(v, _)| !live.is_open(*v));
            let met = rules.iter_mut().enumerate().filter(|(rule, _)| live.is_met(*rule));
            fixed.for_each(|(_, standing)| *standing = Standing::Clues);
            met.for_each(|(_, standing)| *standing = Standing::Clues);
        }
        Self { variables, rules }
    }
}
