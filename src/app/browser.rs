//! Small services of the browser.

use super::picture::Spot;
use gloo_timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, Document, Element, HtmlAnchorElement, HtmlElement, Url, Window};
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
    const FIELDS: &str = "textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])";
    event.target_dyn_into::<Element>().is_some_and(|target| target.matches(FIELDS) == Ok(true))
}

/// Where the pointer is in an element, and the element's size, both in CSS pixels.
pub fn pointer_in(node: &NodeRef, event: &MouseEvent) -> Option<(Spot, Spot)> {
    let frame = node.cast::<Element>()?.get_bounding_client_rect();
    let at = [f64::from(event.client_x()) - frame.x(), f64::from(event.client_y()) - frame.y()];
    Some((at.map(|n| n as f32), [frame.width() as f32, frame.height() as f32]))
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
    Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options)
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
    let clipboard = window().navigator().clipboard();
    if JsValue::is_undefined(&clipboard) {
        return done.emit(false);
    }
    let written = JsFuture::from(clipboard.write_text(text));
    spawn_local(async move { done.emit(written.await.is_ok()) });
}
