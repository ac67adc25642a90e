//! Small services of the browser.

use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo_timers::callback::Timeout;
use js_sys::{Array, Object, Promise, Reflect};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, Clipboard, ClipboardItem, Document, Element, HtmlAnchorElement,
    HtmlElement, Url, Window,
};
use yew::prelude::*;

pub fn window() -> Window {
    web_sys::window().expect("the page has a window")
}

pub fn document() -> Document {
    window().document().expect("the page has a document")
}

/// The first element that matches a CSS selector.
pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

pub fn prefers_stillness() -> bool {
    let media = window().match_media("(prefers-reduced-motion: reduce)");
    media.ok().flatten().is_some_and(|media| media.matches())
}

/// Whether an event comes from a place where the user types text.
pub fn is_in_text_field(event: &Event) -> bool {
    const FIELDS: &str =
        "textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])";
    event.target_dyn_into::<Element>().is_some_and(|target| target.matches(FIELDS) == Ok(true))
}

/// Listens to the whole document for as long as the component is shown.
#[hook]
pub fn use_listener<F: Fn(&Event) + 'static>(kind: &'static str, on: F) {
    use_listener_in(EventListenerPhase::Bubble, kind, on);
}

/// The same, before the event's target hears of it.
#[hook]
pub fn use_first_listener<F: Fn(&Event) + 'static>(kind: &'static str, on: F) {
    use_listener_in(EventListenerPhase::Capture, kind, on);
}

#[hook]
fn use_listener_in<F: Fn(&Event) + 'static>(phase: EventListenerPhase, kind: &'static str, on: F) {
    let latest = use_mut_ref(|| None);
    latest.replace(Some(Rc::new(on)));
    use_effect_with((), move |()| {
        let options = EventListenerOptions { phase, passive: false };
        let listener = EventListener::new_with_options(&document(), kind, options, move |event| {
            let on: Option<Rc<F>> = latest.borrow().clone();
            on.inspect(|on| on(event));
        });
        move || drop(listener)
    });
}

/// How many workers can run side by side.
pub fn cores() -> usize {
    (window().navigator().hardware_concurrency() as usize).clamp(1, 16)
}

/// Gives an element a number for its style sheet. The content security policy forbids a `style`
/// attribute, and allows this.
#[hook]
pub fn use_css_number(node: &NodeRef, name: &'static str, number: usize) {
    use_effect_with((node.clone(), number), move |(node, number)| {
        if let Some(element) = node.cast::<HtmlElement>() {
            let _ = element.style().set_property(name, &number.to_string());
        }
    });
}

pub fn text_blob(text: &str, media_type: &str) -> Blob {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)
        .expect("a string makes a blob")
}

/// Saves a file.
pub fn download(name: &str, content: &Blob) {
    let link = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>);
    let (Ok(link), Ok(url)) = (link, Url::create_object_url_with_blob(content)) else { return };
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
}

/// Copies text, and tells `done` whether the browser allowed it.
pub fn copy(text: &str, done: Callback<bool>) {
    write_clipboard(|clipboard| Some(clipboard.write_text(text)), done);
}

/// The same for a PNG blob that is still being made.
pub fn copy_png(picture: &Promise, done: Callback<bool>) {
    let write = |clipboard: &Clipboard| {
        let record = Object::new();
        Reflect::set(&record, &"image/png".into(), picture).ok()?;
        let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&record).ok()?;
        Some(clipboard.write(&Array::of1(&item)))
    };
    write_clipboard(write, done);
}

/// A page that is not served securely has no clipboard.
fn write_clipboard(write: impl FnOnce(&Clipboard) -> Option<Promise>, done: Callback<bool>) {
    let clipboard = Some(window().navigator().clipboard()).filter(|c| !JsValue::is_undefined(c));
    let Some(written) = clipboard.as_ref().and_then(write) else { return done.emit(false) };
    spawn_local(async move { done.emit(JsFuture::from(written).await.is_ok()) });
}
