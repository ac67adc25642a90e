//! The picture, with four corners to drag onto its grid.

use super::bitmap::Bitmap;
use crate::{
    app::picture::pointer_in,
    vision::{Corners, Point},
};
use web_sys::{Element, ImageData};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CornerPickerProps {
    pub picture: ImageData,
    /// Where they start, if a grid was found.
    pub found: Option<Corners>,
    pub onread: Callback<Corners>,
}

#[component]
pub fn CornerPicker(props: &CornerPickerProps) -> Html {
    let [width, height] = [props.picture.width(), props.picture.height()].map(|side| side as f32);
    let inside = move |Point(x, y)| Point(x.clamp(0.0, width), y.clamp(0.0, height));
    let corners = use_state(|| {
        let inset = [(0.15, 0.15), (0.85, 0.15), (0.85, 0.85), (0.15, 0.85)];
        props.found.unwrap_or(inset.map(|(x, y)| Point(x * width, y * height))).map(inside)
    });
    let (node, held, now) = (use_node_ref(), use_mut_ref(|| None), *corners);
    let place = Callback::from(move |(index, to): (usize, Point)| {
        let mut next = now;
        next[index] = inside(to);
        corners.set(next);
    });
    // A press takes the nearest corner, so a tap serves as well as a drag.
    let follow = |is_press: bool| {
        let (node, held, place) = (node.clone(), held.clone(), place.clone());
        move |event: PointerEvent| {
            let Some((at, size)) = pointer_in(&node, &event) else { return };
            let at = Point(at[0] / size[0] * width, at[1] / size[1] * height);
            if is_press {
                let distance = |index: &usize| (now[*index] - at).length() as u32;
                held.replace((0..4).min_by_key(distance));
                node.cast::<Element>()
                    .inspect(|it| drop(it.set_pointer_capture(event.pointer_id())));
            }
            let index = *held.borrow();
            if let Some(index) = index {
                place.emit((index, at));
            }
        }
    };
    let (onpointerdown, onpointermove) = (follow(true), follow(false));
    let release = Callback::from(move |_: PointerEvent| *held.borrow_mut() = None);
    let unit = width.max(height) / 100.0;
    let handle = |(index, &corner): (usize, &Point)| {
        let place = place.clone();
        let onkeydown = move |event: KeyboardEvent| {
            let step = match event.key().as_str() {
                "ArrowLeft" => Point(-unit, 0.0),
                "ArrowRight" => Point(unit, 0.0),
                "ArrowUp" => Point(0.0, -unit),
                "ArrowDown" => Point(0.0, unit),
                _ => return,
            };
            event.prevent_default();
            place.emit((index, corner + step));
        };
        html! {
            <circle cx={corner.0.to_string()} cy={corner.1.to_string()} r={(3.0 * unit).to_string()}
                tabindex="0" role="button" aria-label={format!("Corner {}", index + 1)} {onkeydown} />
        }
    };
    let points = now.map(|Point(x, y)| format!("{x},{y}")).join(" ");
    html! {
        <>
            <p>{"Drag the four rings onto the grid's corners, or move them with the arrow keys."}</p>
            <div ref={node} class="corners" {onpointerdown} {onpointermove}
                onpointerup={&release} onpointercancel={release}>
                <Bitmap pixels={props.picture.clone()} label="Your picture" />
                <svg viewBox={format!("0 0 {width} {height}")}>
                    <polygon {points} />
                    {for now.iter().enumerate().map(handle)}
                </svg>
            </div>
            <div class="row">
                <span class="grow" />
                <button type="button" class="primary" onclick={props.onread.reform(move |_| now)}>
                    {"Read this grid"}
                </button>
            </div>
        </>
    }
}
