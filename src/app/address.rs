//! The address bar and the browser's history.
//!
//! Each entry has a link as its address, and the fuller text that this browser keeps as its state.
//! Browsers drop updates that come too fast, some without a word, so each is read back. A reload
//! may also start from an address that is a moment old, so the page hands its last text over in
//! the tab's session storage.

use super::{
    browser::window,
    state::{Document, Settings, link},
};
use gloo_events::EventListener;
use js_sys::{Array, Date, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::Storage;

/// Holds the time at which the page was left, a line break, and its last text.
const HANDOVER_KEY: &str = "sudoku-lp.handover";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = getEntriesByType)]
    fn timings(kind: &str) -> Array;
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn since_navigation() -> f64;
}

fn session() -> Option<Storage> {
    window().session_storage().ok()?
}

fn entry_state() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

/// What follows the `#`.
fn fragment() -> String {
    let hash = window().location().hash().unwrap_or_default();
    let text = hash.strip_prefix('#').unwrap_or_default();
    js_sys::decode_uri_component(text).map_or(text.into(), String::from)
}

/// The state that this entry of the history stands for.
pub fn current() -> Option<String> {
    let fragment = Some(fragment()).filter(|text| !text.is_empty())?;
    entry_state().filter(|kept| kept.starts_with(&fragment)).or(Some(fragment))
}

/// The last text of the page that this one is a reload of.
fn handed_over() -> Option<String> {
    /// For the rounding of the two clocks, in milliseconds.
    const SLACK: f64 = 250.0;
    let navigation = Reflect::get(&timings("navigation").get(0), &"type".into()).ok()?;
    let noted = session()?.get_item(HANDOVER_KEY).ok()??;
    let (left, text) = noted.split_once('\n')?;
    // A page is left after the navigation away from it began. Older text is another page's.
    let began = Date::now() - since_navigation() - SLACK;
    (navigation == "reload" && left.parse::<u64>().ok()? as f64 >= began).then(|| text.to_owned())
}

/// The state that the page opens with.
pub fn on_arrival() -> Option<String> {
    handed_over().or_else(current)
}

/// Hands this text over if the page is left while the result is held.
pub fn hand_over(kept: String) -> EventListener {
    EventListener::new(&window(), "pagehide", move |_| {
        let noted = format!("{}\n{kept}", Date::now() as u64);
        let _ = session().map(|session| session.set_item(HANDOVER_KEY, &noted));
    })
}

/// The address that opens this link.
fn with_link(link: &str) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}#{link}", here.split('#').next().unwrap_or_default())
}

/// The address that opens this puzzle with these settings.
pub fn of(document: &Document, settings: &Settings) -> String {
    with_link(&link::write(document, settings))
}

/// Writes a new entry, or over the present one, and says whether the browser took it.
pub fn write(link: &str, kept: &str, is_new_entry: bool) -> bool {
    let (state, address) = (kept.into(), with_link(link));
    let _ = window().history().and_then(|history| match is_new_entry {
        true => history.push_state_with_url(&state, "", Some(&address)),
        false => history.replace_state_with_url(&state, "", Some(&address)),
    });
    entry_state().as_deref() == Some(kept)
}
