//! The Import button, its dialog and the file picker.

use super::{Origin, Source, gestures::pasted_table, use_imports};
use crate::app::{
    browser::find,
    widgets::{Dialog, Sometimes},
};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

const KNOWN: &str = "Lines, grids, tables from web pages, spreadsheets, CSV, JSON, YAML, source \
    code, models and solvers’ output, the files of Sudoku programs, pencil marks and links: one \
    puzzle or a list, from 4×4 to 25×25. A photo or a screenshot works too. You can also \
    paste or drop one anywhere on the page.";

/// Opens the browser's file picker.
pub fn choose_file(_: MouseEvent) {
    find("#file").inspect(|picker| picker.click());
}

fn take_photo(_: MouseEvent) {
    find("#camera").inspect(|picker| picker.click());
}

#[component]
pub fn ImportButton() -> Html {
    // The text outlasts the dialog, so that a fault in it can be corrected.
    let (is_open, text) = (use_state(|| false), use_state(String::new));
    let show = use_callback(is_open.setter(), |on, is_open| is_open.set(on));
    let open = use_imports().open.reform({
        let show = show.clone();
        move |source| {
            show.emit(false);
            source
        }
    });
    let onchange = open.sometimes(|event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        let file = picker.files()?.get(0);
        // Otherwise the same file could not be chosen twice.
        picker.set_value("");
        file.map(Source::file)
    });
    let (value, typed) = ((*text).clone(), (*text).clone());
    let oninput = move |event: InputEvent| {
        text.set(event.target_unchecked_into::<HtmlTextAreaElement>().value());
    };
    html! {
        <>
            <button type="button" onclick={show.reform(|_| true)}>{"Import"}</button>
            <input id="file" type="file" hidden=true onchange={&onchange} />
            <input id="camera" type="file" accept="image/*" capture="environment" hidden=true
                {onchange} />
            if *is_open {
                <Dialog title="Import" class="import" onclose={show.reform(|()| false)}>
                    <p class="hint">{KNOWN}</p>
                    <textarea rows="11" aria-label="Text to read" spellcheck="false" wrap="off"
                        autofocus=true {value} {oninput} onpaste={open.sometimes(pasted_table)} />
                    <div class="row">
                        <button type="button" onclick={choose_file}>{"Choose a file"}</button>
                        <button type="button" class="camera" onclick={take_photo}>
                            {"Take a photo"}
                        </button>
                        <span class="grow" />
                        <button type="button" class="primary" disabled={typed.is_empty()}
                            onclick={open.reform(move |_| Source::text(&typed, Origin::Pasted))}>
                            {"Read"}
                        </button>
                    </div>
                </Dialog>
            }
        </>
    }
}
