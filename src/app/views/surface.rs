//! A picture that can be dragged, clicked and pointed at, by mouse, pen or finger.

use crate::app::{browser::pointer_in, picture::Spot, widgets::Sometimes};
use web_sys::Element;
use yew::prelude::*;

/// A press that moves fewer pixels than this is a click.
const SLACK: f32 = 5.0;

pub enum Gesture {
    /// The pointer is here with nothing pressed, or has left.
    Hover(Option<Spot>),
    Click(Spot),
    /// It moved by this much while pressed.
    Drag(Spot),
}

struct Press {
    last: Spot,
    is_drag: bool,
}

/// One listener for all pointer events of `node`.
#[hook]
fn use_gestures(node: &NodeRef, on: Callback<Gesture>) -> Callback<PointerEvent> {
    let (node, press) = (node.clone(), use_mut_ref(|| None::<Press>));
    on.sometimes(move |event: PointerEvent| {
        let (at, _) = pointer_in(&node, &event).filter(|_| event.is_primary())?;
        let mut press = press.borrow_mut();
        match (event.type_().as_str(), press.as_mut()) {
            ("pointerdown", _) if event.button() == 0 => {
                *press = Some(Press { last: at, is_drag: false });
                let _ = node.cast::<Element>()?.set_pointer_capture(event.pointer_id());
                None
            }
            ("pointermove", Some(press)) => {
                let moved = [at[0] - press.last[0], at[1] - press.last[1]];
                press.is_drag |= moved[0].hypot(moved[1]) > SLACK;
                press.last = press.is_drag.then_some(at)?;
                Some(Gesture::Drag(moved))
            }
            ("pointermove", None) => Some(Gesture::Hover(Some(at))),
            ("pointerup", _) => (!press.take()?.is_drag).then_some(Gesture::Click(at)),
            _ => {
                *press = None;
                Some(Gesture::Hover(None))
            }
        }
    })
}

#[derive(PartialEq, Properties)]
pub struct SurfaceProps {
    pub node: NodeRef,
    pub class: &'static str,
    /// What it shows and which keys work, for a screen reader.
    pub spoken: AttrValue,
    pub ongesture: Callback<Gesture>,
    pub onkeydown: Callback<KeyboardEvent>,
    pub children: Html,
}

/// A picture that takes gestures and keys.
#[component]
pub fn Surface(props: &SurfaceProps) -> Html {
    let on = use_gestures(&props.node, props.ongesture.clone());
    html! {
        <div ref={&props.node} class={classes!("room", "surface", props.class)} role="application"
            tabindex="0" aria-label={&props.spoken} onkeydown={&props.onkeydown}
            onpointerdown={&on} onpointermove={&on} onpointerup={&on}
            onpointerleave={&on} onpointercancel={&on}>
            {props.children.clone()}
        </div>
    }
}
