//! The Model view: the LP written out, beside the cube that it is about.

mod parts;

use super::{Cube, ViewProps};
use crate::{
    api::explore::FindCosts,
    app::{
        state::{use_selection, use_store},
        worker::use_job,
    },
    methods::Method,
};
use parts::{Costs, Part};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn ModelView(ViewProps { shown }: &ViewProps) -> Html {
    let (store, shape) = (use_store(), shown.shape());
    let method = store.settings.method;
    // The costs favour likely digits, and so would give a hidden answer away.
    let has_costs = matches!(method, Method::Ilp | Method::Simplex) && !store.hides_answer();
    let job = has_costs.then(|| FindCosts(store.method_job()));
    let found = use_job(job, |found: &mut Option<Rc<_>>, costs| *found = costs.map(Rc::new)).value;
    let costs = found.as_deref().filter(|costs: &&Vec<f64>| costs.len() == shape.variables());
    let example = use_selection(shape).0.cursor;
    let costs = Costs { method, values: costs.map(Vec::as_slice) };
    let parts = parts::all(shown, &store.document.fixes, &costs, example);

    let (chosen, pointed) = (use_state_eq(|| "Cells"), use_state_eq(|| None));
    let lit = parts.iter().find(|part| part.name == pointed.unwrap_or(*chosen));
    let light = Rc::new(lit.map(|part| part.light.clone()).unwrap_or_default());
    let written = |part: &Part| {
        let (name, chosen, pointed) = (part.name, chosen.clone(), pointed.clone());
        html! {
            <button type="button" aria-pressed={(*chosen == name).to_string()}
                onclick={move |_| chosen.set(name)}
                onpointerenter={move |_| pointed.set(Some(name))}>
                <b>{name}</b>
                <span class="formula">{&part.formula}</span>
                <span class="hint">{&part.meaning}</span>
            </button>
        }
    };
    let written: Html = parts.iter().map(written).collect();
    html! {
        <div class="model-view">
            <div class="written" role="group" aria-label="The linear program"
                onpointerleave={move |_| pointed.set(None)}>
                {written}
            </div>
            <Cube {shown} {light} />
        </div>
    }
}
