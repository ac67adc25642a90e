//! What the relaxation promised of an objective, and what a grid can reach.

use crate::{
    app::words::objective_value,
    methods::{Optimum, Options, Outcome, Status},
};

/// For a puzzle that has an objective. There is nothing to say if the LP has no answer.
pub fn optimum(options: &Options, outcome: &Outcome) -> Option<String> {
    if !options.method.takes_objective() {
        return Some(format!("{} takes no objective, and passes yours over.", options.method));
    }
    let optimum = outcome.optimum?;
    let (promised, reached) =
        (objective_value(optimum.relaxation?), optimum.value.map(objective_value));
    Some(match (outcome.status, reached) {
        (Status::Solved, Some(reached)) if reached == promised => {
            format!("The relaxation promised {promised}, and a grid reaches it.")
        }
        (Status::Solved, Some(reached)) => {
            format!("The relaxation promised {promised}; the best grid reaches {reached}.")
        }
        (Status::Fractional, _) => {
            format!(
                "The relaxation promises {promised}. No grid beats that, and none need reach it."
            )
        }
        (Status::Infeasible, _) => {
            format!("The relaxation promised {promised}, but there is no grid.")
        }
        _ => unfinished(optimum),
    })
}

/// Where a search stands that is still running, or was stopped.
pub fn unfinished(optimum: Optimum) -> String {
    let say =
        |lead, value: Option<f64>| value.map(|value| format!("{lead} {}.", objective_value(value)));
    let sentences = [
        say("The relaxation promised", optimum.relaxation),
        say("The best grid so far reaches", optimum.value).or(Some("There is no grid yet.".into())),
        say("No grid beats", optimum.limit),
        say("The gap is", optimum.gap()),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
