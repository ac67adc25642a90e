//! A short tour. It drives the page itself, while the store holds the user's own state aside.

mod place;
mod stops;

use super::{
    browser::{find, use_first_listener},
    state::{Action, Settings, use_store},
};
use gloo_timers::callback::Interval;
use stops::STOPS;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// How often the card looks whether its part has moved, in milliseconds.
const WATCH: u32 = 100;

#[component]
pub fn Tour() -> Html {
    let (store, index) = (use_store().dispatcher(), use_state(|| 0));
    let stop = &STOPS[*index];
    use_effect_with(*index, {
        let store = store.clone();
        move |_| {
            let settings = Settings { view: stop.view, ..Settings::default() };
            store.dispatch(Action::Show(stop.example.document(), settings));
            store.dispatch(Action::Step(stop.step));
            let mut seen = place::follow(stop.part, None);
            find(".tour .primary").inspect(|next| drop(next.focus()));
            let watch = Interval::new(WATCH, move || seen = place::follow(stop.part, seen));
            move || drop(watch)
        }
    });
    // Going past the last stop ends it.
    let go = Callback::from({
        let index = index.setter();
        move |to: usize| {
            if to < STOPS.len() {
                return index.set(to);
            }
            store.dispatch(Action::Tour(false));
            find("#tour").inspect(|opener| drop(opener.focus()));
        }
    });
    use_first_listener("keydown", {
        let (go, index) = (go.clone(), *index);
        move |event| {
            if let Some(to) = event.dyn_ref().and_then(|event| stop_for(event, index)) {
                event.prevent_default();
                event.stop_propagation();
                go.emit(to);
            }
        }
    });
    let to = |index: usize| go.reform(move |_| index);
    html! {
        <section class="card tour" aria-label="Tour" data-part={stop.part}>
            <div aria-live="polite">
                <h2>{stop.title}</h2>
                <p>{stop.text}</p>
            </div>
            <div class="row">
                <span class="hint grow">{format!("{} of {}", *index + 1, STOPS.len())}</span>
                <button type="button" class="quiet" onclick={to(STOPS.len())}>{"Skip"}</button>
                <button type="button" disabled={*index == 0} onclick={to(index.saturating_sub(1))}>
                    {"Back"}
                </button>
                <button type="button" class="primary" onclick={to(*index + 1)}>
                    {if *index + 1 == STOPS.len() { "Done" } else { "Next" }}
                </button>
            </div>
        </section>
    }
}

/// Where a key leads. A clicker sends Page Down and Page Up, which work wherever the focus is. The
/// arrows are left to a part of the page that has the focus and a use for them.
fn stop_for(event: &KeyboardEvent, index: usize) -> Option<usize> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() || find("dialog").is_some() {
        return None;
    }
    let uses_arrows = |target: Element| target.matches("input, textarea, select, [tabindex]");
    let is_taken = event.target_dyn_into().map(uses_arrows) == Some(Ok(true));
    match (event.key().as_str(), is_taken) {
        ("PageDown", _) | ("ArrowRight", false) => Some(index + 1),
        ("PageUp", _) | ("ArrowLeft", false) => Some(index.saturating_sub(1)),
        ("Escape", false) => Some(STOPS.len()),
        _ => None,
    }
}
