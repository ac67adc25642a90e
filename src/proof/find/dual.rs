//! Sums from the dual of the LP.
//!
//! If no point of the relaxation gives a candidate any value, duality promises weights that prove
//! it. `minilp` gives no dual values, so the weights are the variables of an LP of their own, which
//! also lets us ask for the least Σ|weight|.

use super::moves::Move;
use crate::{
    budget::{Budget, OutOfTime},
    lp::{Barrier, Goal, Program, Relation, Stop},
    model::{self, Formulation, Live, System},
    proof::{board::ProofBoard, groups::Scope, sum::Sum},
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
    let system = match board.is_classic() {
        true => Live::new(&board.candidates()).map(|live| System::reduced(&live)),
        false => System::presolved(&board.candidates(), Formulation::Tight),
    };
    let Ok(system) = system else { return Ok(Relaxation::Infeasible) };
    match Barrier::new(&system).solve(Goal::Inside, budget) {
        Ok(values) => {
            let x = system.expand(&values);
            Ok(Relaxation::RulesOut(board.open_variables().filter(|&v| x[v] == 0.0).collect()))
        }
        Err(Stop::Infeasible) => Ok(Relaxation::Infeasible),
        // Cases can do without the LP.
        Err(Stop::Stalled) => Ok(Relaxation::RulesOut(Vec::new())),
        Err(Stop::Timeout) => Err(OutOfTime),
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

/// The rules that still say something, each with its right-hand side less the cells that are known.
fn unmet_rules(board: &ProofBoard) -> impl Iterator<Item = (usize, i32)> + '_ {
    let cube = board.shape.variables();
    board.table.model.rows().iter().enumerate().filter_map(move |(rule, row)| {
        let (mut side, mut is_open) = (row.side, false);
        for &(variable, factor) in row.terms.iter().filter(|term| board.is_possible(term.0)) {
            match variable < cube && board.count(board.cell_of(variable)) == 1 {
                true => side -= factor,
                false => is_open = true,
            }
        }
        let is_broken = side < 0 || side > 0 && row.relation == model::Relation::Equal;
        (is_open || is_broken).then_some((rule, side))
    })
}

/// The weights of least Σ|weight| that give no live variable a negative coefficient.
fn lightest(board: &ProofBoard, aim: Aim) -> Option<Vec<(usize, f64)>> {
    let (table, rules) = (&board.table, Vec::from_iter(unmet_rules(board)));
    let mut program = Program::default();
    let mut parts = vec![Vec::new(); table.count()];
    let mut random = fastrand::Rng::with_seed(1);
    for &(rule, _) in &rules {
        // A weight is its part as a link less its part as a truth, which only an equation can be.
        // Costs that differ a little keep the simplex method from stalling on ties.
        let signs = if table.row(rule).relation == model::Relation::Equal {
            &[1.0, -1.0][..]
        } else {
            &[1.0]
        };
        let part =
            |&sign: &f64| (program.variable(1.0 + 0.01 * random.f64(), (0.0, f64::INFINITY)), sign);
        parts[rule] = signs.iter().map(part).collect();
    }
    let terms = |rule: usize, factor: f64| {
        parts[rule].iter().map(move |&(part, sign)| (part, sign * factor))
    };
    let helpers =
        (board.shape.variables()..table.model.variables()).filter(|&v| board.is_possible(v));
    for variable in board.open_variables().chain(helpers) {
        let least = f64::from(matches!(aim, Aim::Remove(target) if target == variable));
        let coefficient =
            table.column(variable).iter().flat_map(|&(rule, factor)| terms(rule, factor as f64));
        program.constrain(coefficient, Relation::AtLeast, least);
    }
    let most = if matches!(aim, Aim::Contradiction) { -1.0 } else { 0.0 };
    let total =
        rules.iter().filter(|rule| rule.1 != 0).flat_map(|&(rule, side)| terms(rule, side.into()));
    program.constrain(total, Relation::AtMost, most);
    let values = program.minimise().ok()?;
    let weight = |rule| terms(rule, 1.0).map(|(part, sign)| sign * values[part]).sum::<f64>();
    Some(rules.iter().map(|&(rule, _)| (rule, weight(rule))).filter(|w| w.1.abs() > 1e-9).collect())
}

/// The scaled weights, rounded. Each variable is in just one cell or choice, which then gets the
/// least weight that leaves none of its own negative. So the sum holds whatever the rounding did.
fn rounded(board: &ProofBoard, weights: &[(usize, f64)], scale: f64) -> Sum {
    let table = &board.table;
    let is_home = |&rule: &usize| matches!(table.label(rule).scope, Scope::Cell | Scope::Choice);
    let mut whole = vec![0; table.count()];
    for &(rule, weight) in weights.iter().filter(|(rule, _)| !is_home(rule)) {
        whole[rule] = (weight * scale).round() as i64;
    }
    for home in (0..table.count()).filter(is_home) {
        let coefficient =
            |v| table.column(v).iter().map(|&(rule, factor)| factor * whole[rule]).sum::<i64>();
        let live = board.live_in(home).chain(board.live_helpers(home));
        whole[home] = -live.map(coefficient).min().unwrap_or(0);
    }
    Sum::over(table, whole.into_iter().enumerate().filter(|&(_, weight)| weight != 0))
}
