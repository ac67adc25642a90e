//! The chosen view, and the controls that all views share.

use super::answer::Answer;
use crate::{
    app::{
        state::{State, View, sets, use_store},
        views::{Cube, Layers, Matrix, ModelView, Shown, Slices, Toggles},
        widgets::{Icon, icon_button, segments},
    },
    methods::Method,
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ControlsProps {
    pub is_full: bool,
    pub onfull: Callback<bool>,
}

#[component]
pub fn Controls(&ControlsProps { is_full, ref onfull }: &ControlsProps) -> Html {
    let store = use_store();
    let sides = [(false, "Relaxation"), (true, "Solution")];
    let (icon, name) = match is_full {
        true => (Icon::Shrink, "Leave full screen"),
        false => (Icon::Expand, "Full screen"),
    };
    html! {
        <div class="controls">
            <div class="row">
                {segments("View", &View::ALL, store.settings.view,
                    sets(&store, |set, view| set.view = view))}
                <span class="grow" />
                {segments("Values", &sides, store.settings.finished,
                    sets(&store, |set, on| set.finished = on))}
                {icon_button(icon, name, true, onfull.reform(move |_| !is_full))}
            </div>
            <Toggles />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct StageProps {
    pub shown: Rc<Shown>,
    pub answer: Answer,
}

#[component]
pub fn Stage(StageProps { shown, answer }: &StageProps) -> Html {
    let (store, is_imminent) = (use_store(), answer.is_imminent());
    html! {
        <>
            if let Some(remark) = remark(&store, answer) {
                <p class="remark">{remark}</p>
            }
            <div class="stage" aria-busy={is_imminent.to_string()}>
                {match store.settings.view {
                    View::Layers => html! { <Layers {shown} /> },
                    View::Cube => html! { <Cube {shown} /> },
                    View::Slices => html! { <Slices {shown} /> },
                    View::Matrix => html! { <Matrix {shown} /> },
                    View::Model => html! { <ModelView {shown} /> },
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
        _ if state.hides_answer() => "The answer is hidden: these are the clues.",
        _ if state.step.is_some() || answer.is_imminent() => return None,
        _ if state.settings.finished && is_solved => return None,
        _ if state.settings.finished => "No solution to show: these are the clues.",
        None if is_solved => "The LP has not answered: this is the exact solution.",
        None => "The LP has not answered: these are the clues.",
        Some(outcome) if super::answer::relaxation(method, outcome).is_none() => {
            "The method found no point: these are the clues."
        }
        Some(_) if method == Method::Alldiff => "alldiff has no relaxation: this is its solution.",
        Some(_) => return None,
    })
}
