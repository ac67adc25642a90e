//! The Share button: the device's share sheet, or else the clipboard.

use super::{
    address,
    browser::{copy, window},
    state::use_store,
    widgets::Dialog,
};
use js_sys::{Function, Object, Promise, Reflect};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Without a share sheet it copies the link, and shows it in case the browser refuses.
#[component]
pub fn ShareButton() -> Html {
    let (store, copied) = (use_store(), use_state(|| None::<(String, bool)>));
    let tell = use_callback(copied.setter(), |state, copied| copied.set(state));
    let holds = match store.in_sight().1.hide_answer {
        true => "It holds the puzzle and any digits and marks of yours, and hides the answer.",
        false => "It holds the puzzle, the method, the view and the layers.",
    };
    let onclick = {
        let tell = tell.clone();
        move |_| {
            let (document, settings) = store.in_sight();
            let link = address::of(document, &settings);
            let (text, tell) = (link.clone(), tell.clone());
            offer(&link, move || {
                copy(&text.clone(), tell.reform(move |is_copied| Some((text.clone(), is_copied))));
            });
        }
    };
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <>
            <button type="button" class="primary" {onclick}>{"Share"}</button>
            if let Some((link, is_copied)) = (*copied).clone() {
                <Dialog title="Share" class="share" onclose={tell.reform(|()| None)}>
                    <p>
                        <b>{if is_copied { "The link is copied. " } else { "Copy this link. " }}</b>
                        {holds}
                    </p>
                    <input type="text" readonly=true aria-label="Link" value={link} {onfocus} />
                </Dialog>
            }
        </>
    }
}

/// Opens the share sheet, and calls `otherwise` if there is none or it fails. Closing it unused is
/// no failure.
fn offer(link: &str, otherwise: impl FnOnce() + 'static) {
    let Some(sheet) = open_sheet(link) else { return otherwise() };
    spawn_local(async move {
        let Err(error) = JsFuture::from(sheet).await else { return };
        if !Reflect::get(&error, &"name".into()).is_ok_and(|name| name == "AbortError") {
            otherwise();
        }
    });
}

fn open_sheet(link: &str) -> Option<Promise> {
    let (navigator, data) = (window().navigator(), Object::new());
    let share: Function = Reflect::get(&navigator, &"share".into()).ok()?.dyn_into().ok()?;
    for (key, value) in [("title", "A Sudoku"), ("url", link)] {
        Reflect::set(&data, &key.into(), &value.into()).ok()?;
    }
    share.call1(&navigator, &data).ok()?.dyn_into().ok()
}
