//! Pasting and dropping anywhere on the page.

use super::{Origin, Source, use_imports};
use crate::app::{
    browser::{is_in_text_field, use_listener},
    state::{Action, use_store},
};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer};
use yew::prelude::*;

/// A drag that has sent no event for this many milliseconds has left.
const DRAG_GONE: u32 = 400;

fn text_in(data: &DataTransfer) -> Source {
    let plain = || Source::text(&data.get_data("text/plain").unwrap_or_default(), Origin::Pasted);
    Source::table(data).unwrap_or_else(plain)
}

fn file_in(data: &DataTransfer) -> Option<Source> {
    data.files()?.get(0).map(Source::file)
}

/// The table that a paste into a text field brings. The field would get only its digits.
pub fn pasted_table(event: Event) -> Option<Source> {
    let table = Source::table(&event.unchecked_ref::<ClipboardEvent>().clipboard_data()?)?;
    event.prevent_default();
    Some(table)
}

#[component]
pub fn Gestures() -> Html {
    let (store, open) = (use_store().dispatcher(), use_imports().open);
    let (is_dragging, timer) = (use_state_eq(|| false), use_mut_ref(|| None));

    let paste = open.clone();
    use_listener("paste", move |event| {
        let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
        let Some(data) = data else { return };
        // Cells from a spreadsheet come as text and as a picture, and a file may come with its name.
        let text = data.get_data("text/plain").unwrap_or_default();
        let file = file_in(&data).filter(|file| text.is_empty() || text.ends_with(file.name()));
        if file.is_some() || !is_in_text_field(event) {
            event.prevent_default();
            paste.emit(file.unwrap_or_else(|| text_in(&data)));
        }
    });

    let dragging = is_dragging.setter();
    use_listener("dragover", move |event| {
        event.prevent_default();
        dragging.set(true);
        let dragging = dragging.clone();
        timer.replace(Some(Timeout::new(DRAG_GONE, move || dragging.set(false))));
    });

    let dragging = is_dragging.setter();
    use_listener("drop", move |event| {
        event.prevent_default();
        dragging.set(false);
        let Some(data) = event.unchecked_ref::<DragEvent>().data_transfer() else { return };
        match data.files().map_or(0, |files| files.length()) {
            count @ 2.. => {
                let text = format!("{count} files were dropped. Drop one at a time.");
                store.dispatch(Action::Notify(Some(text)));
            }
            _ => open.emit(file_in(&data).unwrap_or_else(|| text_in(&data))),
        }
    });
    html! { if *is_dragging { <div class="drop" aria-hidden="true">{"Drop to open"}</div> } }
}
