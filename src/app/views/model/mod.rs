//! The Model view: the LP written out, beside the cube that it is about.

mod objective;
mod parts;
mod weights;

use super::{Cube, ViewProps};
use crate::{
    api::explore::FindCosts,
    app::{
        state::{use_selection, use_store},
        worker::use_job,
    },
    model::Sense,
};
use objective::ObjectiveField;
use parts::{Aim, Part};
use std::rc::Rc;
use weights::Weights;
use yew::prelude::*;

#[component]
pub fn ModelView(ViewProps { shown }: &ViewProps) -> Html {
    let (store, shape) = (use_store(), shown.shape());
    let (method, objective) = (store.settings.method, store.document.objective.as_ref());
    // The costs favour likely digits, and so would give a hidden answer away.
    let has_costs = method.takes_objective() && objective.is_none() && !store.hides_answer();
    let job = has_costs.then(|| FindCosts(store.method_job()));
    let found = use_job(job, |found: &mut Option<Rc<_>>, costs| *found = costs.map(Rc::new)).value;
    let costs =
        found.as_deref().filter(|costs: &&Vec<f64>| costs.len() == shown.model().variables());
    let aim = Aim { method, objective, costs: costs.map(Vec::as_slice) };
    let example = use_selection(shape).0.cursor;
    let parts = parts::all(shown, &store.document.fixes, &aim, example);

    let (is_weighting, first_sense) = (use_state_eq(|| false), use_state_eq(|| Sense::Maximise));
    let sense = objective.map_or(*first_sense, |objective| objective.sense());
    let (chosen, pointed) = (use_state_eq(|| 1), use_state_eq(|| None));
    let lit = if *is_weighting { None } else { parts.get(pointed.unwrap_or(*chosen)) };
    let light = Rc::new(lit.map(|part| part.light.clone()).unwrap_or_default());
    let written = |(index, part): (usize, &Part)| {
        let (chosen, pointed) = (chosen.clone(), pointed.clone());
        html! {
            <button type="button" aria-pressed={(*chosen == index).to_string()}
                onclick={move |_| chosen.set(index)}
                onpointerenter={move |_| pointed.set(Some(index))}>
                <b>{&part.name}</b>
                <span class="formula">{&part.formula}</span>
                <span class="hint">{&part.meaning}</span>
            </button>
        }
    };
    let written: Html = parts.iter().enumerate().map(written).collect();
    let is_on = *is_weighting;
    html! {
        <div class="model-view">
            <ObjectiveField {sense} onsense={move |sense| first_sense.set(sense)}>
                <button type="button" aria-pressed={is_on.to_string()}
                    onclick={move |_| is_weighting.set(!is_on)}>
                    {"Click weights"}
                </button>
            </ObjectiveField>
            if is_on {
                <Weights {shown} {sense} />
            } else {
                <div class="written" role="group" aria-label="The linear program"
                    onpointerleave={move |_| pointed.set(None)}>
                    {written}
                </div>
            }
            <Cube {shown} {light} />
        </div>
    }
}
