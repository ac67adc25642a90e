//! The chosen view, with the controls that all views share.

use super::answer::Answer;
use crate::{
    app::{
        state::{State, View, sets, use_store},
        views::{Cube, Layers, Matrix, Shown, Slices, Toggles},
        widgets::segments,
        worker::Stage as JobStage,
    },
    methods::{Method, Status},
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct StageProps {
    pub shown: Rc<Shown>,
    pub answer: Answer,
}

#[component]
pub fn Stage(StageProps { shown, answer }: &StageProps) -> Html {
    let store = use_store();
    let settings = store.settings;
    // Most answers take a few milliseconds. Keeping the last picture until then avoids a flash.
    let last = use_mut_ref(|| shown.clone());
    let is_imminent = answer.method.stage == JobStage::Started && answer.outcome().is_none();
    let fits = |last: &Shown| last.shape() == shown.shape() && last.hidden == shown.hidden;
    if !(is_imminent && !settings.finished && fits(&last.borrow())) {
        last.replace(shown.clone());
    }
    let shown = last.borrow().clone();
    let sides = [(false, "Relaxation"), (true, "Solution")];
    html! {
        <>
            <div class="controls">
                <div class="row">
                    {segments("View", &View::ALL, settings.view,
                        sets(&store, |set, view| set.view = view))}
                    <span class="grow" />
                    {segments("Values", &sides, settings.finished,
                        sets(&store, |set, on| set.finished = on))}
                </div>
                <Toggles />
                if let Some(remark) = remark(&store, answer).filter(|_| !is_imminent) {
                    <p class="remark">{remark}</p>
                }
            </div>
            <div class="stage" aria-busy={is_imminent.to_string()}>
                {match settings.view {
                    View::Layers => html! { <Layers {shown} /> },
                    View::Cube => html! { <Cube {shown} /> },
                    View::Slices => html! { <Slices {shown} /> },
                    View::Matrix | View::Model => html! { <Matrix {shown} /> },
                }}
            </div>
        </>
    }
}

/// Says so when the picture is not what the switch names.
fn remark(state: &State, answer: &Answer) -> Option<&'static str> {
    let is_solved = !answer.judge.value.solutions.is_empty();
    let method = state.settings.method;
    Some(match answer.outcome() {
        _ if state.step.is_some() => return None,
        _ if state.settings.finished && is_solved => return None,
        _ if state.settings.finished => "No solution to show: these are the clues.",
        None if is_solved => "The LP has not answered: this is the exact solution.",
        None => "The LP has not answered: these are the clues.",
        Some(outcome) if outcome.status == Status::Infeasible && outcome.root.is_none() => {
            "Nothing meets every rule: these are the clues."
        }
        Some(_) if method == Method::Alldiff => "alldiff has no relaxation: this is its solution.",
        Some(_) => return None,
    })
}
