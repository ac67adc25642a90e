//! A vertex of the relaxation, from `minilp`'s simplex method.
//!
//! Without an objective any vertex will do, so the costs are free to choose. They favour a guess at
//! a feasible point, and the simplex method starts near that guess, which saves most of its pivots.

mod bounds;
mod costs;
mod guess;
mod tableau;

pub use costs::Costs;

use super::{Barrier, Goal, NoOptimum, Program, Relation, Stop};
use crate::{
    budget::{Budget, OutOfTime},
    model::{self, System, SystemRow},
};
use serde::{Deserialize, Serialize};
use tableau::Tableau;

/// How the equations reach `minilp`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Every column and every row, as they stand.
    Plain,
    /// With as many variables as possible substituted out, if every row says "exactly one". The
    /// polytope is the same.
    Substituted,
}

/// `minilp`'s answer may miss a rule or a bound by this much.
const SLACK: f64 = 1e-6;

/// Any would do. With this one, the page's first example has a tree with both kinds of dead end.
const FIRST_SEED: u64 = 4;

/// Whose answer an LP has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Engine {
    Minilp,
    Barrier,
    /// `minilp` gave no feasible point, so the barrier method found one or proved that none exists.
    BarrierAfterMinilp,
}

/// A model made ready for `minilp`.
pub struct Simplex<'a> {
    system: &'a System,
    costs: Vec<f64>,
    /// The costs without their tie-breaks, if they are an objective's.
    exact: Option<Vec<f64>>,
    substituted: Option<Tableau>,
}

impl<'a> Simplex<'a> {
    /// Another `seed` gives other costs, or breaks an objective's ties in another way.
    pub fn new(
        system: &'a System,
        form: Form,
        objective: Option<&Costs>,
        seed: u64,
        budget: Budget,
    ) -> Result<Self, OutOfTime> {
        budget.check()?;
        let mut random = fastrand::Rng::with_seed(seed.wrapping_add(FIRST_SEED));
        let guess = guess::guess(system, form, &mut random);
        let substitutes =
            form == Form::Substituted && system.rows().iter().all(SystemRow::is_exactly_one);
        let substituted = substitutes.then(|| Tableau::new(system, &guess, budget)).transpose()?;
        let exact = objective.map(|objective| objective.shifted(system).0);
        let mut costs = exact.clone().unwrap_or_else(|| costs::toward(&guess, &mut random));
        if exact.is_some() {
            costs::break_ties(&mut costs, &guess, &mut random);
        } else {
            substituted.iter().flat_map(Tableau::basics).for_each(|basic| costs[basic] = 0.0);
        }
        Ok(Self { system, costs, exact, substituted })
    }

    /// The cost of each column. Without an objective, one that is substituted out costs nothing.
    pub fn costs(&self) -> &[f64] {
        &self.costs
    }

    /// How many variables `minilp` gets.
    pub fn variables(&self) -> usize {
        self.costs.len() - self.substituted.iter().flat_map(Tableau::basics).count()
    }

    /// The value of each column at the vertex of least cost.
    pub fn solve(&self, budget: Budget) -> (Engine, Result<Vec<f64>, Stop>) {
        let answer = match &self.substituted {
            None => plain(self.system, &self.costs),
            Some(tableau) => tableau.minimise(&self.costs),
        };
        settle(self.system, self.exact.as_deref(), answer, budget)
    }
}

/// A vertex of least cost, with the model as it stands.
pub(super) fn plain(system: &System, costs: &[f64]) -> Result<Vec<f64>, NoOptimum> {
    let mut program = Program::default();
    for (&cost, bounds) in costs.iter().zip(bounds::of(system)) {
        program.variable(cost, bounds);
    }
    for row in system.rows() {
        let is_equality = row.relation == model::Relation::Equal;
        let relation = if is_equality { Relation::Equal } else { Relation::AtMost };
        program.constrain(row.terms(), relation, row.side.into());
    }
    program.minimise()
}

/// Takes `minilp`'s point only if it is feasible, and never takes its word that there is none. The
/// barrier method then proves that, or finds a vertex: random costs have just one optimum.
fn settle(
    system: &System,
    exact: Option<&[f64]>,
    answer: Result<Vec<f64>, NoOptimum>,
    budget: Budget,
) -> (Engine, Result<Vec<f64>, Stop>) {
    match answer {
        Ok(x) if x.iter().all(|&value| value > -SLACK) && system.violation(&x) < SLACK => {
            (Engine::Minilp, Ok(x.into_iter().map(without_noise).collect()))
        }
        _ => {
            let mut random = fastrand::Rng::with_seed(1);
            let costs: Vec<_> = system.variables().iter().map(|_| random.f64()).collect();
            (
                Engine::BarrierAfterMinilp,
                Barrier::new(system).solve(Goal::Linear(exact.unwrap_or(&costs)), budget),
            )
        }
    }
}

/// Makes a value that is 0 or 1 but for rounding exactly so.
fn without_noise(value: f64) -> f64 {
    if value < 1e-9 {
        0.0
    } else if value > 1.0 - 1e-9 {
        1.0
    } else {
        value
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lp::tests::inkala;

    #[test]
    fn the_substituted_model_needs_no_rescue() {
        let system = inkala();
        let ones = vec![1.0; system.variables().len()];
        let x = Tableau::new(&system, &ones, Budget::default()).unwrap().minimise(&ones).unwrap();
        assert!(system.violation(&x) < 1e-9 && x.iter().all(|&value| value > -1e-9));
    }

    #[test]
    fn a_wrong_answer_from_minilp_is_replaced() {
        let system = inkala();
        for answer in [Err(NoOptimum), Ok(vec![0.5; 254]), Ok(vec![f64::NAN; 254])] {
            let (engine, x) = settle(&system, None, answer, Budget::default());
            let x = x.unwrap();
            assert_eq!(engine, Engine::BarrierAfterMinilp);
            assert!(system.violation(&x) < 1e-5 && x.iter().all(|&value| value >= 0.0));
        }
    }
}
