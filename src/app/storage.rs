//! The browser's storage, which may be full or blocked.

use super::browser::window;
use web_sys::Storage;

fn local() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn load(key: &str) -> Option<String> {
    local()?.get_item(key).ok()?
}

/// Whether it was saved.
pub fn save(key: &str, text: &str) -> bool {
    local().is_some_and(|storage| storage.set_item(key, text).is_ok())
}

/// Moves text that could not be opened to `KEY.unread`, or to `KEY.unread.2` and so on if earlier
/// copies are there. None is ever overwritten.
pub fn put_aside(key: &str, text: &str) {
    let name = |number| match number {
        1 => format!("{key}.unread"),
        _ => format!("{key}.unread.{number}"),
    };
    let free = (1..u32::MAX).map(name).find(|name| load(name).is_none_or(|copy| copy == text));
    // Removing it first makes room in a full storage.
    let _ = local().map(|storage| storage.remove_item(key));
    if !free.is_some_and(|name| save(&name, text)) {
        save(key, text);
    }
}
