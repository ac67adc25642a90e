//! Where things are on the screen. Text grows on a large screen, and pictures grow with it: their
//! unit is a sixteenth of the root font's size, which is one CSS pixel on a small one.

use super::Spot;
use crate::app::browser::{document, window};
use std::cell::Cell;
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

thread_local! {
    static UNIT: Cell<f32> = const { Cell::new(1.0) };
}

/// How many CSS pixels a unit has.
pub(super) fn unit() -> f32 {
    UNIT.get()
}

/// Reading a style makes the browser lay the page out, so this waits until it has just done that.
fn read_unit() -> Option<f32> {
    let style = window().get_computed_style(&document().document_element()?).ok()??;
    let size = js_sys::parse_float(&style.get_property_value("font-size").ok()?) as f32;
    (size > 0.0).then_some(size / 16.0)
}

/// Reports an element's size for as long as it is kept.
struct Watch {
    element: Element,
    observer: ResizeObserver,
    _measure: Closure<dyn Fn()>,
}

impl Watch {
    fn new(element: Element, size: UseStateSetter<Option<Spot>>) -> Option<Self> {
        let watched = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            UNIT.set(read_unit().unwrap_or(1.0));
            let sides = [watched.client_width(), watched.client_height()];
            size.set((!sides.contains(&0)).then(|| sides.map(|side| side as f32 / unit())));
        });
        let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Self { element, observer, _measure: measure })
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// The size of an element, once it is known. The element may come, go and be replaced.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<Spot> {
    let size = use_state_eq(|| None);
    let (node, setter, watch) = (node.clone(), size.setter(), use_mut_ref(|| None::<Watch>));
    use_effect(move || {
        let (element, mut watch) = (node.cast::<Element>(), watch.borrow_mut());
        if watch.as_ref().map(|watch| &watch.element) != element.as_ref() {
            *watch = element.and_then(|element| Watch::new(element, setter));
        }
    });
    *size
}

/// Where the pointer is in an element, and the element's size.
pub fn pointer_in(node: &NodeRef, event: &MouseEvent) -> Option<(Spot, Spot)> {
    let frame = node.cast::<Element>()?.get_bounding_client_rect();
    let at = [f64::from(event.client_x()) - frame.x(), f64::from(event.client_y()) - frame.y()];
    let in_units = |pixels: f64| pixels as f32 / unit();
    Some((at.map(in_units), [frame.width(), frame.height()].map(in_units)))
}
