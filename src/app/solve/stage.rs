//! The chosen view, and the controls that all views share.

use super::answer::Answer;
use crate::{
    app::{
        rest::{Part, Rest},
        state::{State, View, sets, use_store},
        views::{Layers, Shown, Toggles},
        widgets::{Icon, icon_button, segments},
    },
    methods::Method,
};
use gloo_timers::callback::Timeout;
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
    let (store, staged) = (use_store(), use_staged(shown));
    let is_busy = answer.is_imminent() || staged.as_ref().is_none_or(|it| it != shown);
    html! {
        <>
            if let Some(remark) = remark(&store, answer) {
                <p class="remark">{remark}</p>
            }
            <div class="stage" aria-busy={is_busy.to_string()}>
                {staged.map(|shown| match store.settings.view {
                    View::Layers => html! { <Layers {shown} /> },
                    View::Cube => html! { <Rest part={Part::Cube(shown)} /> },
                    View::Slices => html! { <Rest part={Part::Slices(shown)} /> },
                    View::Matrix => html! { <Rest part={Part::Matrix(shown)} /> },
                    View::Model => html! { <Rest part={Part::Model(shown)} /> },
                })}
            </div>
        </>
    }
}

/// The values to draw. A large grid and its view together take too long for one task, so its view
/// follows a frame later.
#[hook]
fn use_staged(shown: &Rc<Shown>) -> Option<Rc<Shown>> {
    const LARGEST_AT_ONCE: usize = 12;
    /// In milliseconds.
    const FRAME: u32 = 17;
    let (late, is_large) = (use_state(|| None), shown.shape().size() > LARGEST_AT_ONCE);
    let setter = late.setter();
    use_effect_with(is_large.then(|| shown.clone()), move |shown| {
        let timer = shown.clone().map(|it| Timeout::new(FRAME, move || setter.set(Some(it))));
        move || drop(timer)
    });
    let fits = |late: &Rc<Shown>| late.shape() == shown.shape();
    if is_large { (*late).clone().filter(fits) } else { Some(shown.clone()) }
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
