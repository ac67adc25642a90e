//! The address bar and the browser's history.
//!
//! Each entry has a link as its address, and the fuller text that this browser keeps as its state.
//! Browsers drop updates that come too fast, some without a word. So each is read back, and the
//! tab's session storage holds the latest text until the address has caught up.

use super::{
    browser::window,
    state::{Document, Settings, link},
};
use web_sys::Storage;

/// Holds the stale fragment, a line break, and the text that should have replaced it.
const BEHIND_KEY: &str = "sudoku-lp.behind";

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

/// The same after a reload, which may have come before the address caught up.
pub fn on_arrival() -> Option<String> {
    let behind = || {
        let noted = session()?.get_item(BEHIND_KEY).ok()??;
        let (stale, latest) = noted.split_once('\n')?;
        (stale == fragment()).then(|| latest.to_owned())
    };
    behind().or_else(current)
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
    let is_written = entry_state().as_deref() == Some(kept);
    let _ = session().map(|session| match is_written {
        true => session.remove_item(BEHIND_KEY),
        false => session.set_item(BEHIND_KEY, &format!("{}\n{kept}", fragment())),
    });
    is_written
}
