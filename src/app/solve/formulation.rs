//! The choice between a variant's two formulations, and how much each LP rules out.

use crate::{
    api::explore::CompareFormulations,
    app::{
        state::{sets, use_store},
        widgets::segments,
        words::counted,
        worker::{use_job, use_settled},
    },
    methods::RuledOut,
    model::Formulation,
};
use yew::prelude::*;

const CHOICES: [(Formulation, &str); 2] =
    [(Formulation::Plain, "Plain"), (Formulation::Tight, "Tight")];

fn sentence(found: &RuledOut) -> String {
    let lead = format!("The {} LP", found.formulation);
    let Some(count) = found.ruled_out else { return format!("{lead} is infeasible.") };
    let end = if found.is_pinned { ", which leaves one grid" } else { "" };
    format!("{lead} rules out {count} of {}{end}.", counted(found.candidates as u64, "candidate"))
}

#[component]
pub fn FormulationSwitch() -> Html {
    let store = use_store();
    let request = use_settled(Some(CompareFormulations(store.document.start())));
    let found = use_job(request, |found: &mut Vec<_>, reply| found.push(reply)).value;
    let chosen = store.settings.formulation;
    let line = |found: &RuledOut| {
        html! { <p class={(found.formulation != chosen).then_some("hint")}>{sentence(found)}</p> }
    };
    html! {
        <div class="formulation">
            {segments("Formulation", &CHOICES, chosen, sets(&store, |set, it| set.formulation = it))}
            <p class="hint">{"Two ways to write the rules as sums. They allow the same grids."}</p>
            {for found.iter().map(line)}
        </div>
    }
}
