//! The ways in.

use super::{
    browser::{document, is_in_text_field, text_blob},
    state::{Action, Notice, use_store},
    worker::{Message, Task},
};
use crate::api::import::ReadFirst;
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::{html::ChildrenProps, prelude::*};

#[derive(Clone, PartialEq)]
struct Reader(Callback<String>);

/// Reads what is pasted anywhere outside a text field.
#[component]
pub fn Importer(props: &ChildrenProps) -> Html {
    let (store, task) = (use_store().dispatcher(), use_mut_ref(|| None));
    let read = use_callback((), move |text: String, ()| {
        let store = store.clone();
        store.dispatch(Action::Reading(true));
        let on = move |message| {
            let fail = |cause| Action::Notify(Some(Notice::Error(format!("Not read: {cause}."))));
            store.dispatch(match message {
                Message::Reply(Ok(entry)) => Action::Open(From::<crate::formats::Entry>::from(entry)),
                Message::Reply(Err(error)) => fail(ToString::to_string(&error)),
                Message::Failed(cause) => fail(cause),
                Message::Done => return,
            });
            store.dispatch(Action::Reading(false));
        };
        task.replace(Some(Task::spawn(&ReadFirst, Some(&text_blob(&text, "text/plain")), on)));
    });
    use_effect_with(read.clone(), |read| {
        let (read, options) = (read.clone(), EventListenerOptions::enable_prevent_default());
        let listener = EventListener::new_with_options(&document(), "paste", options, move |event| {
            let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
            let text = data.and_then(|data| data.get_data("text/plain").ok());
            if let Some(text) = text.filter(|_| !is_in_text_field(event)) {
                event.prevent_default();
                read.emit(text);
            }
        });
        move || drop(listener)
    });
    html! {
        <ContextProvider<Reader> context={Reader(read)}>{props.children.clone()}</ContextProvider<Reader>>
    }
}

/// A place to paste, which phones need.
#[component]
pub fn PasteBox() -> Html {
    let Reader(read) = use_context().expect("the root provides the reader");
    let oninput = read.reform(|e: InputEvent| e.target_unchecked_into::<HtmlTextAreaElement>().value());
    html! {
        <textarea class="paste" rows="1" aria-label="Paste box" spellcheck="false" {oninput}
            placeholder="Paste a puzzle here, or anywhere on the page" />
    }
}

#[component]
pub fn ImportButton() -> Html {
    let onclick = |_| drop(super::browser::find(".paste").map(|field| field.focus()));
    html! { <button type="button" {onclick}>{"Import"}</button> }
}
