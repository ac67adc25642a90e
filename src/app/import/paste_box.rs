//! A place to paste, which phones need.

use super::{Origin, Source, gestures::pasted_table, report::Report, use_imports};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

/// The cells of the smallest grid. So much text at once is a new puzzle, and not a correction.
const WHOLE: usize = 16;
/// Typing is read after a pause of this many milliseconds.
const PAUSE: u32 = 900;

/// It empties once its text is read. A text with a fault stays, to be corrected.
#[component]
pub fn PasteBox() -> Html {
    let (imports, node, timer) = (use_imports(), use_node_ref(), use_mut_ref(|| None));
    let read = imports.place.map(|place| place.source);
    use_effect_with((node.clone(), read), |(node, read)| {
        if read.as_ref().is_some_and(|source| source.origin != Origin::Typed) {
            node.cast::<HtmlTextAreaElement>().inspect(|field| field.set_value(""));
        }
    });
    let open = imports.open.clone();
    let onpaste = move |event: Event| {
        if let Some(table) = pasted_table(event.clone()) {
            return open.emit(table);
        }
        let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
        if data.and_then(|data| data.get_data("text/plain").ok()).is_some_and(|t| t.len() >= WHOLE)
        {
            event.target_unchecked_into::<HtmlTextAreaElement>().select();
        }
    };
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        let is_key = event.dyn_ref::<InputEvent>().is_some_and(is_keystroke);
        let open = imports.open.clone();
        let read = move |origin| {
            if !text.trim().is_empty() {
                open.emit(Source::text(&text, origin));
            }
        };
        timer.take();
        match is_key {
            true => drop(timer.replace(Some(Timeout::new(PAUSE, move || read(Origin::Typed))))),
            false => read(Origin::Pasted),
        }
    };
    html! {
        <div class="intake">
            <textarea ref={node} class="paste" rows="1" aria-label="Paste box" spellcheck="false"
                autocapitalize="off" autocomplete="off" {onpaste} {oninput}
                placeholder="Paste a puzzle or a picture here" />
            <Report />
        </div>
    }
}

fn is_keystroke(event: &InputEvent) -> bool {
    let is_brought = event.input_type().starts_with("insertFrom");
    !is_brought && event.data().is_none_or(|text| text.len() < WHOLE)
}
