//! Moving the selection through the cube by keyboard.

use super::plane::Axis;
use crate::{
    app::state::{Pick, Selection},
    puzzle::Shape,
};
use yew::prelude::*;

/// What a key does in a slice that holds `axis` fixed: arrows move within it, Page Up and Page Down
/// move through it, and Escape lets go.
pub fn pick_for(key: &str, shape: Shape, axis: Axis, selection: Selection) -> Option<Pick> {
    let [down, across] = axis.others();
    let (axis, step) = match key {
        "ArrowUp" => (down, -1),
        "ArrowDown" => (down, 1),
        "ArrowLeft" => (across, -1),
        "ArrowRight" => (across, 1),
        "PageUp" => (axis, -1),
        "PageDown" => (axis, 1),
        "Enter" | " " => (axis, 0),
        "Escape" => return Some(Pick::Release),
        _ => return None,
    };
    let to = axis.of(shape, selection.cursor).saturating_add_signed(step).min(shape.size() - 1);
    Some(Pick::Pin(axis.moved(shape, selection.cursor, to)))
}

/// A `keydown` listener. When `act` takes a key, the browser does nothing more with it.
pub fn on_keys(act: impl Fn(&KeyboardEvent) -> Option<()> + 'static) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
        if !is_shortcut && act(&event).is_some() {
            event.prevent_default();
        }
    })
}
