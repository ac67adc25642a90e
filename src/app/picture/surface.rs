//! A picture that can be dragged, zoomed, clicked and pointed at, by mouse, pen or finger.

use super::{Spot, Viewport, pointer_in};
use crate::app::widgets::{Icon, Sometimes, icon_button};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// A press that moves fewer pixels than this is a click.
const SLACK: f32 = 5.0;
/// How much a button or a key zooms.
const NOTCH: f32 = 1.6;

pub enum Gesture {
    /// The pointer is here with nothing pressed, or has left.
    Hover(Option<Spot>),
    Click(Spot),
    /// It moved by this much while pressed.
    Drag(Spot),
    /// By this factor, around this spot.
    Zoom(f32, Spot),
}

/// A pointer that is down.
struct Press {
    pointer: i32,
    last: Spot,
    is_drag: bool,
}

fn distance(a: Spot, b: Spot) -> f32 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// What it means that one of the presses has moved to `at`.
fn moved(presses: &mut [Press], index: usize, at: Spot) -> Option<Gesture> {
    let last = presses[index].last;
    if let [first, second] = presses {
        let (still, moving) = if index == 0 { (second, first) } else { (first, second) };
        (moving.last, moving.is_drag, still.is_drag) = (at, true, true);
        let by = distance(at, still.last).max(1.0) / distance(last, still.last).max(1.0);
        return Some(Gesture::Zoom(by, [0, 1].map(|i| (at[i] + still.last[i]) / 2.0)));
    }
    let press = &mut presses[index];
    press.is_drag |= distance(at, last) > SLACK;
    press.last = press.is_drag.then_some(at)?;
    Some(Gesture::Drag([at[0] - last[0], at[1] - last[1]]))
}

/// One listener for all pointer events of `node`.
#[hook]
fn use_pointers(node: &NodeRef, on: Callback<Gesture>) -> Callback<PointerEvent> {
    let (node, presses) = (node.clone(), use_mut_ref(Vec::<Press>::new));
    on.sometimes(move |event: PointerEvent| {
        let ((at, _), pointer) = (pointer_in(&node, &event)?, event.pointer_id());
        let mut presses = presses.borrow_mut();
        let index = presses.iter().position(|press| press.pointer == pointer);
        match (event.type_().as_str(), index) {
            ("pointerdown", _) if event.button() == 0 => {
                presses.retain(|_| !event.is_primary());
                presses.push(Press { pointer, last: at, is_drag: false });
                let _ = node.cast::<Element>()?.set_pointer_capture(pointer);
                None
            }
            ("pointermove", Some(index)) => moved(&mut presses, index, at),
            ("pointermove", None) => Some(Gesture::Hover(Some(at))),
            ("pointerup", _) => (!presses.remove(index?).is_drag).then_some(Gesture::Click(at)),
            _ => {
                presses.retain(|press| press.pointer != pointer);
                Some(Gesture::Hover(None))
            }
        }
    })
}

/// Yew's listeners for the wheel are passive, and this one must stop the page from scrolling. It
/// lets the page scroll on when the picture is as small as it gets.
#[hook]
fn use_wheel(node: &NodeRef, can_zoom_out: bool, on: Callback<Gesture>) {
    let node = node.clone();
    use_effect(move || {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = node.get().map(|target| {
            EventListener::new_with_options(&target, "wheel", options, move |event| {
                let event: &WheelEvent = event.unchecked_ref();
                let by = (-event.delta_y().clamp(-100.0, 100.0) as f32 / 200.0).exp();
                if let Some((spot, _)) = pointer_in(&node, event)
                    && (by > 1.0 || can_zoom_out)
                {
                    event.prevent_default();
                    on.emit(Gesture::Zoom(by, spot));
                }
            })
        });
        move || drop(listener)
    });
}

#[derive(PartialEq, Properties)]
pub struct SurfaceProps {
    pub node: NodeRef,
    pub class: &'static str,
    /// What it shows and which keys work, for a screen reader.
    pub spoken: AttrValue,
    pub viewport: Viewport,
    pub ongesture: Callback<Gesture>,
    pub onkeydown: Callback<KeyboardEvent>,
    pub children: Html,
}

/// A picture that takes gestures and keys.
#[component]
pub fn Surface(props: &SurfaceProps) -> Html {
    let (on, is_zoomed) =
        (use_pointers(&props.node, props.ongesture.clone()), props.viewport.can_zoom_out());
    use_wheel(&props.node, is_zoomed, props.ongesture.clone());
    html! {
        <div ref={&props.node} role="application" tabindex="0" aria-label={&props.spoken}
            class={classes!("room", "surface", props.class, is_zoomed.then_some("zoomed"))}
            onkeydown={&props.onkeydown} onpointerdown={&on} onpointermove={&on} onpointerup={&on}
            onpointerleave={&on} onpointercancel={&on}>
            {props.children.clone()}
        </div>
    }
}

/// How much a key zooms, if it is plus or minus.
pub fn zoom_for(key: &str) -> Option<f32> {
    match key {
        "+" | "=" => Some(NOTCH),
        "-" => Some(1.0 / NOTCH),
        _ => None,
    }
}

/// The buttons that zoom in and out, under these names.
pub fn zoom_buttons([closer, further]: [&str; 2], viewport: Viewport, on: &Callback<f32>) -> Html {
    html! {
        <>
            {icon_button(Icon::Minus, further, viewport.can_zoom_out(), on.reform(|_| 1.0 / NOTCH))}
            {icon_button(Icon::Plus, closer, viewport.can_zoom_in(), on.reform(|_| NOTCH))}
        </>
    }
}
