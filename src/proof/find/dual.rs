//! Sums from the dual of the LP.
//!
//! If no point of the relaxation gives a candidate any value, duality promises weights that prove
//! it. `minilp` gives no dual values, so the weights are the variables of an LP of their own, which
//! also lets us ask for the least Σ|weight|.

use super::moves::Move;
use crate::{
    budget::{Budget, OutOfTime},
    lp::{Barrier, Goal, Program, Relation, Stop},
    model::{Live, System},
    proof::{board::ProofBoard, sum::Sum},
};

/// What the relaxation says of a board.
#[derive(PartialEq, Eq)]
pub enum Relaxation {
    Infeasible,
    /// The open candidates that are 0 at every point of it.
    RulesOut(Vec<usize>),
}

/// One interior point answers for all the candidates: its zeros are just those that are ruled out.
pub fn relax(board: &ProofBoard, budget: Budget) -> Result<Relaxation, OutOfTime> {
    let Ok(live) = Live::new(&board.candidates()) else { return Ok(Relaxation::Infeasible) };
    let model = System::reduced(&live);
    match Barrier::new(&model).solve(Goal::Inside, budget) {
        Ok(values) => {
            let x = model.expand(&values);
            Ok(Relaxation::RulesOut(board.open_variables().filter(|&v| x[v] == 0.0).collect()))
        }
        Err(Stop::Infeasible) => Ok(Relaxation::Infeasible),
        Err(Stop::Timeout | Stop::Stalled) => Err(OutOfTime),
    }
}

/// What a sum is wanted for.
#[derive(Clone, Copy)]
pub enum Aim {
    Contradiction,
    Remove(usize),
}

/// A light sum that meets its aim, in whole numbers.
pub fn certificate(board: &ProofBoard, aim: Aim) -> Option<Move> {
    let weights = lightest(board, aim)?;
    // Small multiples clear the denominators of most vertices. A large one always serves: it makes
    // the margin of the proof wider than all the rounding errors together.
    let scales = (1..=64).chain((7..20).map(|power| 1 << power));
    let meets_aim = |found: &Move| match aim {
        Aim::Contradiction => found.is_contradiction(),
        Aim::Remove(variable) => found.is_contradiction() || found.removes().contains(&variable),
    };
    scales.map(|scale| Move::new(rounded(board, &weights, scale.into()), board)).find(meets_aim)
}

/// The weights of least Σ|weight| that give no live candidate a negative coefficient.
fn lightest(board: &ProofBoard, aim: Aim) -> Option<Vec<(usize, f64)>> {
    let rules: Vec<usize> = board.open_rules().collect();
    let mut program = Program::default();
    let mut parts = vec![None; board.rules.count()];
    let mut random = fastrand::Rng::with_seed(1);
    for &rule in &rules {
        // A weight is its part as a link less its part as a truth. Costs that differ a little keep
        // the simplex method from stalling on ties.
        let mut part = || program.variable(1.0 + 0.01 * random.f64(), (0.0, f64::INFINITY));
        parts[rule] = Some((part(), part()));
    }
    let terms = |rule: usize| parts[rule].into_iter().flat_map(|(l, t)| [(l, 1.0), (t, -1.0)]);
    for variable in board.open_variables() {
        let least = f64::from(matches!(aim, Aim::Remove(target) if target == variable));
        let coefficient = board.rules.rules_of(variable).into_iter().flat_map(terms);
        program.constrain(coefficient, Relation::AtLeast, least);
    }
    let most = if matches!(aim, Aim::Contradiction) { -1.0 } else { 0.0 };
    program.constrain(rules.iter().copied().flat_map(terms), Relation::AtMost, most);
    let values = program.minimise().ok()?;
    let weight = |rule| terms(rule).map(|(part, sign)| sign * values[part]).sum::<f64>();
    Some(rules.into_iter().map(|rule| (rule, weight(rule))).filter(|w| w.1.abs() > 1e-9).collect())
}

/// The scaled weights of the houses' rules, rounded. Each cell then gets the least weight that
/// leaves none of its candidates negative, so the sum holds whatever the rounding did.
fn rounded(board: &ProofBoard, weights: &[(usize, f64)], scale: f64) -> Sum {
    let cells = board.shape.cells();
    let mut whole = vec![0; board.rules.count()];
    for &(rule, weight) in weights.iter().filter(|&&(rule, _)| rule >= cells) {
        whole[rule] = (weight * scale).round() as i64;
    }
    for cell in 0..cells {
        let coefficient = |v| board.rules.rules_of(v).iter().map(|&rule| whole[rule]).sum::<i64>();
        whole[cell] = -board.live_in(cell).map(coefficient).min().unwrap_or(0);
    }
    whole.into_iter().enumerate().filter(|&(_, weight)| weight != 0).collect()
}
