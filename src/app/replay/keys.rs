//! The replay's keys, which work wherever nothing else takes them.

use super::player::Move;
use crate::app::browser::{find, is_in_text_field, use_listener};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[hook]
pub fn use_keys(go: Callback<Move>) {
    use_listener("keydown", move |event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
        let is_in = |places| {
            let target = event.target_dyn_into::<Element>();
            target.is_some_and(|target| target.matches(places) == Ok(true))
        };
        let is_taken = event.default_prevented() || is_in_text_field(event) || is_in("select");
        let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
        let is_free = is_in("body, .replay button") && find(".tour").is_none();
        let to = match (event.key().to_lowercase().as_str(), event.shift_key()) {
            _ if is_taken || is_shortcut || find("dialog[open]").is_some() => return,
            ("k", _) => Move::Toggle,
            ("j", true) => Move::First,
            ("l", true) => Move::Last,
            ("j", _) => Move::Previous,
            ("l", _) => Move::Next,
            ("arrowleft", _) if is_free => Move::Previous,
            ("arrowright", _) if is_free => Move::Next,
            _ => return,
        };
        event.prevent_default();
        go.emit(to);
    });
}
