//! All about one variable, and branching on it by hand.

use super::about::about;
use crate::{
    api::explore::FindRange,
    app::{
        picture::Swatch,
        state::{Action, sends, use_selection, use_store},
        views::Shown,
        words,
        worker::{use_job, use_settled},
    },
    model::{Rule, Rules},
    puzzle::Shape,
};
use std::rc::Rc;
use yew::prelude::*;

/// The most terms of a sum that are written out.
const TERMS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct InspectorProps {
    pub shown: Rc<Shown>,
    /// Say nothing while nothing is selected, as something else needs the room.
    pub is_brief: bool,
}

#[component]
pub fn Inspector(InspectorProps { shown, is_brief }: &InspectorProps) -> Html {
    let (store, shape) = (use_store(), shown.shape());
    let (selection, _) = use_selection(shape);
    let marked = selection.marked();
    let reading = |variable| {
        let place = words::place(shape, shown.symbols, variable);
        format!("{place}: {}", words::value(shown.value(variable)))
    };
    html! {
        <div class="inspector" role="group" aria-label="Inspector"
            hidden={*is_brief && marked.is_none()}>
            if let Some(variable) = marked {
                {facts(shown, variable)}
                if !store.hides_answer() { <Branching {shape} {variable} /> }
            } else {
                {about(store.settings.view, shape)}
            }
            <p class="unseen" aria-live="polite">{selection.pinned().map(reading)}</p>
        </div>
    }
}

fn facts(shown: &Shown, variable: usize) -> Html {
    let shape = shown.shape();
    let rule = |rule| {
        html! {
            <li>
                {words::meaning(Rule::at(shape, rule), shown.symbols)}
                <span class="hint">{sum(shown, rule)}</span>
            </li>
        }
    };
    html! {
        <>
            <h2>
                <Swatch {shape} digit={shape.cell_and_digit(variable).1} />
                {format!("{} = {}", words::name(shape, variable),
                    words::value(shown.value(variable)))}
            </h2>
            <p class="hint">{format!("Digit {}", words::place(shape, shown.symbols, variable))}</p>
            <ul aria-label="Its four rules">{for Rules::of(shape).rules_of(variable).map(rule)}</ul>
        </>
    }
}

/// A rule's values that are not 0, and their sum.
fn sum(shown: &Shown, rule: usize) -> String {
    let members = Rules::of(shown.shape()).members(rule).iter().map(|&member| usize::from(member));
    let total = words::sum(members.clone().map(|member| shown.x.values()[member]).sum());
    let values: Vec<_> = members.map(|member| shown.value(member)).filter(|&v| v != 0.0).collect();
    let mut terms: Vec<_> = values.iter().take(TERMS).map(|&value| words::value(value)).collect();
    match values.len() {
        0 => return "all 0 so far".into(),
        1 => terms.push("zeros".into()),
        2..=TERMS => {}
        more => terms[TERMS - 1] = format!("{} more", more + 1 - TERMS),
    }
    format!("{} = {total}", terms.join(" + "))
}

#[derive(PartialEq, Properties)]
struct BranchingProps {
    shape: Shape,
    variable: usize,
}

#[component]
fn Branching(&BranchingProps { shape, variable }: &BranchingProps) -> Html {
    let store = use_store();
    let request = use_settled(Some(FindRange {
        start: store.document.start(),
        variable,
        formulation: Default::default(),
    }));
    let range = use_job(request, |range: &mut Option<_>, found| *range = Some(found)).value;
    let fixed =
        store.document.fixes.iter().find(|fix| fix.variable == variable).map(|fix| fix.value);
    let fix = |value: bool| {
        let is_on = fixed == Some(value);
        html! {
            <button type="button" aria-pressed={is_on.to_string()}
                onclick={sends(&store, move |_| Action::Fix(variable, (!is_on).then_some(value)))}>
                {format!("Fix to {}", u8::from(value))}
            </button>
        }
    };
    let bounds =
        range.map(|range| range.map(|(low, high)| [low, high].map(|v| words::value(v as f32))));
    html! {
        <>
            <p class="range">{match bounds {
                None => "The LP allows it …".into(),
                Some(None) => "The LP is infeasible, so it allows no value.".into(),
                Some(Some([low, high])) if low == high => format!("The LP allows it only {low}."),
                Some(Some([low, high])) => format!("The LP allows it {low} to {high}."),
            }}</p>
            <div class="row" role="group"
                aria-label={format!("Branch on {}", words::name(shape, variable))}>
                {fix(true)}{fix(false)}
            </div>
        </>
    }
}
