//! A vertex of the relaxation, from `minilp`'s simplex method.
//!
//! Any vertex will do, so the costs are free to choose. They favour a guess at a feasible point,
//! and the simplex method starts near that guess, which saves most of its pivots.

mod guess;
mod tableau;

use super::{Barrier, NoOptimum, Objective, Program, Relation, Stop};
use crate::{
    budget::{Budget, OutOfTime},
    model::Model,
};
use serde::{Deserialize, Serialize};
use tableau::Tableau;

/// How the equations reach `minilp`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Every column and every row, as they stand.
    Plain,
    /// With as many variables as possible substituted out. The polytope is the same.
    Substituted,
}

/// `minilp`'s answer may miss a rule or a bound by this much.
const SLACK: f64 = 1e-6;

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
    model: &'a Model,
    costs: Vec<f64>,
    substituted: Option<Tableau>,
}

impl<'a> Simplex<'a> {
    pub fn new(model: &'a Model, form: Form, budget: Budget) -> Result<Self, OutOfTime> {
        budget.check()?;
        let mut random = fastrand::Rng::with_seed(1);
        let guess = guess::guess(model, &mut random);
        // The random part breaks ties, on which the simplex method can stall.
        let mut costs: Vec<_> = guess.iter().map(|x| (1.0 + random.f64()) / x.max(1e-3)).collect();
        let substituted = match form {
            Form::Plain => None,
            Form::Substituted => Some(Tableau::new(model, &guess, budget)?),
        };
        substituted.iter().flat_map(Tableau::basics).for_each(|basic| costs[basic] = 0.0);
        Ok(Self { model, costs, substituted })
    }

    /// The cost of each column. One that is substituted out costs nothing.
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
            None => plain(self.model, &self.costs),
            Some(tableau) => tableau.minimise(&self.costs),
        };
        settle(self.model, answer, budget)
    }
}

/// A vertex of least cost, with the model as it stands.
pub(super) fn plain(model: &Model, costs: &[f64]) -> Result<Vec<f64>, NoOptimum> {
    let mut program = Program::default();
    for (column, &cost) in costs.iter().enumerate() {
        program.variable(cost, (0.0, if model.is_barred(column) { 0.0 } else { 1.0 }));
    }
    for row in model.rows() {
        program.constrain(row.columns.iter().map(|&column| (column, 1.0)), Relation::Equal, 1.0);
    }
    program.minimise()
}

/// Takes `minilp`'s point only if it is feasible, and never takes its word that there is none. The
/// barrier method then proves that, or finds a vertex: random costs have just one optimum.
fn settle(
    model: &Model,
    answer: Result<Vec<f64>, NoOptimum>,
    budget: Budget,
) -> (Engine, Result<Vec<f64>, Stop>) {
    match answer {
        Ok(x) if x.iter().all(|&value| value > -SLACK) && model.violation(&x) < SLACK => {
            (Engine::Minilp, Ok(x.into_iter().map(without_noise).collect()))
        }
        _ => {
            let mut random = fastrand::Rng::with_seed(1);
            let costs: Vec<_> = model.variables().iter().map(|_| random.f64()).collect();
            (
                Engine::BarrierAfterMinilp,
                Barrier::new(model).solve(Objective::Linear(&costs), budget),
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
        let model = inkala();
        let ones = vec![1.0; model.variables().len()];
        let x = Tableau::new(&model, &ones, Budget::default()).unwrap().minimise(&ones).unwrap();
        assert!(model.violation(&x) < 1e-9 && x.iter().all(|&value| value > -1e-9));
    }

    #[test]
    fn a_wrong_answer_from_minilp_is_replaced() {
        let model = inkala();
        for answer in [Err(NoOptimum), Ok(vec![0.5; 254]), Ok(vec![f64::NAN; 254])] {
            let (engine, x) = settle(&model, answer, Budget::default());
            let x = x.unwrap();
            assert_eq!(engine, Engine::BarrierAfterMinilp);
            assert!(model.violation(&x) < 1e-5 && x.iter().all(|&value| value >= 0.0));
        }
    }
}
