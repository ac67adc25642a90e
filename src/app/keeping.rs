//! Keeps the state in the address bar, for sharing and the Back button, and in the browser's
//! storage, for the next visit.

use super::{
    browser::window,
    examples::INKALA,
    state::{Action, Document, Settings, State, Store, link},
};
use gloo_events::EventListener;
use wasm_bindgen::JsValue;
use web_sys::Storage;
use yew::prelude::*;

const KEY: &str = "sudoku-lp";
/// Where stored text that could not be opened is put aside, so that it is never overwritten.
const UNREAD_KEY: &str = "sudoku-lp.unread";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// What follows the `#` of the address.
fn fragment() -> Option<String> {
    let hash = window().location().hash().ok()?;
    let text = hash.strip_prefix('#').filter(|text| !text.is_empty())?;
    Some(js_sys::decode_uri_component(text).map_or(text.into(), String::from))
}

/// The address that opens this puzzle with these settings.
pub fn address(document: &Document, settings: &Settings) -> String {
    let here = window().location().href().unwrap_or_default();
    let page = here.split('#').next().unwrap_or_default();
    format!("{page}#{}", link::write(document, settings))
}

/// The actions that open a link or a stored state. `source` names it in a message.
fn opening(text: &str, source: &str) -> Vec<Action> {
    let complain = |text| Action::Notify(Some(text));
    match link::read(text) {
        Err(cause) => vec![complain(format!("{source} could not be opened: {cause}."))],
        Ok(link::Opened { document, settings, damaged }) => {
            let fields = damaged.join(", ");
            let loss = complain(format!("{source} is damaged, so it opened without: {fields}."));
            let loss = (!damaged.is_empty()).then_some(loss);
            [Action::Follow(document, settings)].into_iter().chain(loss).collect()
        }
    }
}

/// The link's puzzle, or else the stored one, or else an example. After a link, undo brings back
/// the stored one.
pub fn first_state() -> State {
    let mut state = State::new(INKALA.document(), Settings::default());
    if let Some((storage, text)) = storage().and_then(|s| Some((s.clone(), s.get_item(KEY).ok()??)))
    {
        opening(&text, "The saved grid").into_iter().for_each(|action| state.apply(action));
        if state.notice.is_some() {
            let _ = storage.set_item(UNREAD_KEY, &text);
        }
    }
    let notice = state.notice.take();
    let mut state = State::new((*state.document).clone(), state.settings);
    let actions = fragment().map(|text| opening(&text, "The link"));
    actions.into_iter().flatten().for_each(|action| state.apply(action));
    state.notice = state.notice.or(notice);
    state
}

#[hook]
pub fn use_keeping(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with((), move |()| {
        let follow = EventListener::new(&window(), "popstate", move |_| {
            let actions = fragment().map(|text| opening(&text, "The link"));
            actions.into_iter().flatten().for_each(|action| dispatcher.dispatch(action));
        });
        move || drop(follow)
    });

    let (stops, has_warned) = (use_mut_ref(|| store.stops), use_mut_ref(|| false));
    // This is done before the page changes. Afterwards the browser would first lay it out.
    let is_saved = use_memo((store.document.clone(), store.settings), |(document, settings)| {
        let address = address(document, settings);
        // A browser refuses these when they come too fast. The next change catches up.
        let _ = window().history().and_then(|history| {
            match stops.replace(store.stops) == store.stops {
                true => history.replace_state_with_url(&JsValue::NULL, "", Some(&address)),
                false => history.push_state_with_url(&JsValue::NULL, "", Some(&address)),
            }
        });
        let text = link::write(document, settings);
        storage().is_some_and(|storage| storage.set_item(KEY, &text).is_ok())
    });
    let store = store.clone();
    use_effect(move || {
        if !*is_saved && store.notice.is_none() && !has_warned.replace(true) {
            let text = "The browser’s storage is full or blocked, so the grid is not saved for \
                your next visit. The address in the address bar still opens it.";
            store.dispatch(Action::Notify(Some(text.into())));
        }
    });
}
