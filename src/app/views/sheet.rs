//! A flat drawing that can be pointed at.

use crate::app::{
    picture::{Drawing, Scene, Spot, pointer_in},
    state::Pick,
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct SheetProps {
    pub scene: Rc<Scene>,
    /// Drawn over the scene. It is apart, so that a moving pointer redraws little.
    pub highlight: Rc<Scene>,
    /// The variable at a spot of the scene.
    pub find: Callback<Spot, Option<usize>>,
    pub pick: Callback<Pick>,
}

/// Its style sheet must give it the proportions of its scene.
#[component]
pub fn Sheet(props: &SheetProps) -> Html {
    let node = use_node_ref();
    let under = {
        let (node, find, size) = (node.clone(), props.find.clone(), props.scene.size);
        move |event: &MouseEvent| {
            let (at, frame) = pointer_in(&node, event)?;
            find.emit([0, 1].map(|axis| at[axis] / frame[axis] * size[axis]))
        }
    };
    let onclick = props.pick.reform({
        let under = under.clone();
        move |event| under(&event).map_or(Pick::Release, Pick::Pin)
    });
    let onpointermove = props.pick.reform(move |event: PointerEvent| Pick::Hover(under(&event)));
    let onpointerleave = props.pick.reform(|_| Pick::Hover(None));
    html! {
        <div ref={node} class="sheet" {onclick} {onpointermove} {onpointerleave}>
            <Drawing scene={&props.scene} class="values" />
            <Drawing scene={&props.highlight} class="highlight" />
        </div>
    }
}
