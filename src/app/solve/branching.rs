//! Branching by hand: what the LP allows a variable, fixing it, and the fixings so far.

use crate::{
    api::explore::FindRange,
    app::{
        state::{Action, Settings, Store, sends, sets, use_store},
        widgets::Checkbox,
        words,
        worker::{use_job, use_settled},
    },
    methods::{Branch, Method, Outcome},
    model::{Objective, Sense, Term},
    puzzle::Shape,
};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct BranchingProps {
    pub shape: Shape,
    pub variable: usize,
}

#[component]
pub fn Branching(&BranchingProps { shape, variable }: &BranchingProps) -> Html {
    let store = use_store();
    let (start, formulation) = (store.document.start(), store.settings.formulation);
    let request = (start.shape() == shape).then_some(FindRange { start, variable, formulation });
    let request = use_settled(request);
    let range = use_job(request, |range: &mut Option<_>, found| *range = Some(found)).value;
    let fixed = store.document.fixes.iter().find(|fix| fix.variable == variable);
    let fix = |value: bool| {
        let is_on = fixed.is_some_and(|fix| fix.value == value);
        html! {
            <button type="button" aria-pressed={is_on.to_string()}
                onclick={sends(&store, move |_| Action::Fix(variable, (!is_on).then_some(value)))}>
                {format!("Fix to {}", u8::from(value))}
            </button>
        }
    };
    let reach = |sense, value: &str| {
        let (store, title) = (store.clone(), format!("Show a point where it is {value}"));
        let onclick = move |_| {
            if !store.settings.method.takes_objective() {
                store.dispatch(Action::Set(Settings { method: Method::Simplex, ..store.settings }));
            }
            let objective = Objective::new(sense, shape, [(Term::Variable(variable), 1.0)]);
            store.dispatch(Action::Optimise(Some(objective)));
        };
        html! { <button type="button" aria-label={title.clone()} {title} {onclick}>{value}</button> }
    };
    let ends =
        range.map(|range| range.map(|(low, high)| [low, high].map(|v| words::value(v as f32))));
    html! {
        <>
            <p class="range">{match ends {
                None => "The LP allows it …".into(),
                Some(None) => "The LP has no answer, so there is no range.".into(),
                Some(Some([low, high])) if low == high => format!("The LP allows it only {low}.").into(),
                Some(Some([low, high])) => html! {
                    <>
                        {"The LP allows it "}{reach(Sense::Minimise, &low)}
                        {" to "}{reach(Sense::Maximise, &high)}
                    </>
                },
            }}</p>
            <div class="row" role="group"
                aria-label={format!("Branch on {}", words::name(shape, variable))}>
                {fix(true)}{fix(false)}
            </div>
            if !store.settings.one_node && store.document.fixes.is_empty() { {one_node_switch(&store)} }
        </>
    }
}

fn one_node_switch(store: &Store) -> Option<Html> {
    let onchange = sets(store, |set, on| set.one_node = on);
    (store.settings.method == Method::Ilp).then(|| {
        html! { <Checkbox label="One node at a time" checked={store.settings.one_node} {onchange} /> }
    })
}

/// The fixings so far, and the branches that the method would take next.
pub fn fixings(store: &Store, outcome: Option<&Outcome>) -> Html {
    let (shape, fixes) = (store.document.grid.shape(), &store.document.fixes);
    let unfix = |&fix: &Branch| {
        html! {
            <button type="button" class="chip"
                aria-label={format!("Free {}", words::name(shape, fix.variable))}
                onclick={sends(store, move |_| Action::Fix(fix.variable, None))}>
                {words::branch(shape, fix)}{" ×"}
            </button>
        }
    };
    let offer = |fix: Branch, label: String| {
        let onclick = sends(store, move |_| Action::Fix(fix.variable, Some(fix.value)));
        html! { <button type="button" class="chip" {onclick}>{label}{words::branch(shape, fix)}</button> }
    };
    let is_by_node = store.settings.options(shape).one_node && !store.hides_answer();
    let next = outcome.and_then(|outcome| outcome.branch_on).filter(|&it| it < shape.variables());
    let branches =
        |variable| [true, false].map(|value| offer(Branch { variable, value }, "Try ".into()));
    let other_side =
        |last: &Branch| offer(Branch { value: !last.value, ..*last }, "Instead ".into());
    html! {
        <>
            if !fixes.is_empty() {
                <div class="row">{"Fixed by hand:"}{for fixes.iter().map(unfix)}</div>
            }
            if store.settings.one_node || !fixes.is_empty() { {one_node_switch(store)} }
            if is_by_node {
                <div class="row" role="group" aria-label="Next node">
                    {for next.into_iter().flat_map(branches)}{fixes.last().map(other_side)}
                </div>
            }
        </>
    }
}
