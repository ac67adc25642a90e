//! What `solve` tells a person below the grids.

use super::Solving;
use crate::{
    budget::Budget,
    counts::counted,
    methods::{self, Method, Optimum, Outcome, Status, Verdict},
    model::{Model, Sense},
    puzzle::Candidates,
};
use std::time::Duration;

/// How long a solved puzzle is searched for a second solution.
const SECOND_LOOK: Duration = Duration::from_secs(2);

/// `budget` is what is left of the time limit.
pub fn summary(task: &Solving, outcome: &Outcome, time: Duration, budget: Budget) -> String {
    let (method, shape) = (task.options.method, task.puzzle.shape());
    let result = match outcome.status {
        Status::Solved => format!("Solved by {method}"),
        Status::Fractional => {
            let cells = outcome.point().map_or(0, |x| x.fractional_cells(shape));
            format!("Not solved: {method} left {cells} cells fractional")
        }
        Status::Infeasible => format!("No solution, as {method} proved"),
        Status::Timeout if outcome.solution.is_some() => {
            format!("Not proved best: {method} reached the time limit")
        }
        Status::Timeout => format!("Not solved: {method} reached the time limit"),
        Status::Stalled => {
            "Not solved: the interior-point engine stopped short of an answer".into()
        }
    };
    let mut work = vec![format!("{:.2} ms", time.as_secs_f64() * 1e3)];
    work.extend(counts(method, outcome));
    let advice = match outcome.status {
        Status::Fractional | Status::Stalled => "--method ilp always finishes.",
        Status::Infeasible => "`sudoku-lp check` names what is at fault.",
        Status::Solved if task.objective.is_none() => others(task, budget.at_most(SECOND_LOOK)),
        _ => "",
    };
    let optimum = task.objective.as_ref().zip(outcome.optimum);
    let lines = [
        format!("{result} ({}).", work.join(", ")),
        optimum
            .map(|(objective, known)| values(objective.sense(), known, outcome))
            .unwrap_or_default(),
        presolved(task, outcome).unwrap_or_default(),
        advice.into(),
    ];
    lines.into_iter().filter(|line| !line.is_empty()).map(|line| line + "\n").collect()
}

/// The work that was done, leaving out what there was none of.
fn counts(method: Method, outcome: &Outcome) -> impl Iterator<Item = String> {
    let step = match method {
        Method::Ilp => "node",
        Method::Alldiff => "guess",
        _ => "iteration",
    };
    let all = [(outcome.lp_solves, "LP"), (outcome.steps, step)];
    all.into_iter().filter(|work| work.0 > 0).map(|(count, noun)| counted(count, noun))
}

/// What the relaxation promised, and what a grid can reach.
fn values(sense: Sense, optimum: Optimum, outcome: &Outcome) -> String {
    let (best, most) =
        if sense == Sense::Maximise { ("maximum", "most") } else { ("minimum", "least") };
    let promise = optimum.relaxation.map(|bound| format!("The relaxation's {best} is {bound}."));
    let reach = match (outcome.status, optimum.value, optimum.limit.zip(optimum.gap())) {
        (Status::Solved, Some(value), _) => {
            Some(format!("This grid has {value}, and none does better."))
        }
        (Status::Timeout, Some(value), Some((limit, gap))) => Some(format!(
            "This grid has {value}, and the best has at {most} {limit}: a gap of {gap}."
        )),
        (Status::Timeout, None, _) => Some("No grid was found in time.".into()),
        _ => None,
    };
    promise.into_iter().chain(reach).collect::<Vec<_>>().join(" ")
}

fn presolved(Solving { puzzle, options, .. }: &Solving, outcome: &Outcome) -> Option<String> {
    outcome.point().filter(|_| options.method != Method::Alldiff)?;
    let model = Model::of(puzzle.shape(), puzzle.rules(), options.formulation);
    let (left, variables, rules) = (outcome.reduced, model.variables(), model.rows().len());
    (left.variables < variables).then(|| {
        format!(
            "Presolve left {} of {variables} variables and {} of {rules} rules.",
            left.variables, left.rules
        )
    })
}

fn others(task: &Solving, budget: Budget) -> &'static str {
    match methods::decide(&Candidates::of_clues(&task.puzzle), budget).verdict {
        Verdict::Multiple => {
            "The puzzle has other solutions: `sudoku-lp check --list 10` lists some."
        }
        Verdict::Timeout => "It may have other solutions: `sudoku-lp check` tells.",
        _ => "",
    }
}
