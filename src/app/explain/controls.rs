//! Stepping by button, slider and arrow key.

use super::{
    reader::{Turn, number},
    view::ProofViewProps,
};
use crate::app::{
    browser::{find, use_listener},
    widgets::{Icon, Slider, icon_button},
};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[component]
pub fn Controls(ProofViewProps { view }: &ProofViewProps) -> Html {
    use_arrow_keys(view.turn.clone());
    let stops = view.reader.stops(&view.job.value);
    let (place, last) = (view.reader.place(&stops), stops.len() - 1);
    let button = |icon, name, enabled, turn| icon_button(icon, name, enabled, view.turns(turn));
    let back = button(Icon::Previous, "Previous step", place > 0, Turn::Back);
    let forward = button(Icon::Next, "Next step", place < last, Turn::Forward);
    let count = view.job.value.steps.len();
    let spoken = match place < last {
        true => format!("{} of {count}", number(&view.reader.at)),
        false => "End".to_owned(),
    };
    html! {
        <div class="row stepper">
            {button(Icon::First, "First step", place > 0, Turn::Stop(0))}
            {back}{forward}
            {button(Icon::Last, "End of the proof", place < last, Turn::Stop(last))}
            <Slider name="Step" value={place} max={last} spoken={spoken.clone()}
                onchange={view.turn.reform(Turn::Stop)} />
            <span class="hint place">{spoken}</span>
        </div>
    }
}

/// Left and right step through the proof, except where those keys already mean something.
#[hook]
fn use_arrow_keys(turn: Callback<Turn>) {
    use_listener("keydown", move |event| {
        if let Some(wanted) = event.dyn_ref().and_then(turn_for) {
            event.prevent_default();
            turn.emit(wanted);
        }
    });
}

fn turn_for(event: &KeyboardEvent) -> Option<Turn> {
    let is_taken = |target: Element| {
        target.matches("input, textarea, select") == Ok(true)
            || target.scroll_width() > target.client_width()
    };
    let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
    if is_shortcut || find("dialog").is_some() || event.target_dyn_into().is_some_and(is_taken) {
        return None;
    }
    match event.key().as_str() {
        "ArrowLeft" => Some(Turn::Back),
        "ArrowRight" => Some(Turn::Forward),
        _ => None,
    }
}
