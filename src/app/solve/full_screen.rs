//! The views alone, on the whole screen.

use crate::app::browser::{document, use_listener};
use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

/// The browser may refuse, and `web-sys` drops the promise that says so.
fn enter() -> Option<()> {
    let page = document().document_element()?;
    let request: Function =
        Reflect::get(&page, &"requestFullscreen".into()).ok()?.dyn_into().ok()?;
    let entering: Promise = request.call0(&page).ok()?.dyn_into().ok()?;
    spawn_local(async { drop(JsFuture::from(entering).await) });
    Some(())
}

fn leave() {
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

/// Where the browser has no full screen, as on an iPhone, the views fill its window.
#[hook]
pub fn use_full_screen() -> (bool, Callback<bool>) {
    let is_full = use_state_eq(|| false);
    let turn = use_callback(is_full.setter(), |on, is_full| {
        if on {
            _ = enter()
        } else {
            leave()
        }
        is_full.set(on);
    });
    let (left, escaped) = (is_full.setter(), turn.clone());
    use_listener("fullscreenchange", move |_| left.set(document().fullscreen_element().is_some()));
    use_listener("keydown", move |event| {
        if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
            escaped.emit(false);
        }
    });
    use_effect_with((), |()| leave);
    (*is_full, turn)
}
