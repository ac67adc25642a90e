//! The Cube view: all N³ variables in three dimensions.

mod camera;
mod light;
mod stack;

pub use light::Light;

use super::{
    Shown,
    keys::{on_keys, pick_for},
    plane::Axis,
    saving::snapshot,
};
use crate::app::{
    browser::prefers_stillness,
    picture::{
        Canvas, Gesture, Slot, Surface, Viewport, Zoom, use_size, use_snapshot, zoom_buttons,
        zoom_for,
    },
    state::{Pick, use_selection},
    widgets::Slider,
    worker::Shared,
};
use camera::Camera;
use gloo_timers::callback::Timeout;
use stack::Stack;
use std::rc::Rc;
use yew::prelude::*;

/// Radians for each pixel of a drag, and for each press of an arrow key.
const DRAG: f32 = 0.008;
const NUDGE: f32 = 0.12;
const SPOKEN: &str = "The cube of variables. Arrow keys turn it; with Shift they move the \
    selection. Page Up and Down change its digit, and plus and minus zoom.";
const MARKS: &str = "Each plate is a digit. The area of a block’s top is the value of its \
    variable, and a hollow square is below 0.";

#[derive(PartialEq, Properties)]
pub struct CubeProps {
    pub shown: Rc<Shown>,
    /// It shows something other than the open puzzle, so it has no part in selection or export.
    #[prop_or_default]
    pub detached: bool,
    /// What to light up while the pointer is elsewhere. A cube with a light has no controls.
    #[prop_or_default]
    pub light: Option<Rc<Light>>,
}

/// It fills its parent, which must have a height.
#[component]
pub fn Cube(&CubeProps { ref shown, detached, ref light }: &CubeProps) -> Html {
    let (shape, node) = (shown.shape(), use_node_ref());
    let (picture, zoom) = (use_size(&node).unwrap_or_default(), use_state_eq(|| Zoom::at(1.0)));
    let viewport = Viewport::new(*zoom, picture, picture, [1.0, shape.size() as f32 / 1.5]);
    let (camera, steer) = use_camera();
    let spread = use_state(|| 25);
    let (selection, pick) = use_selection(shape);
    let pick = if detached { Callback::noop() } else { pick };

    let look = (camera, *spread as f32 / 100.0, viewport);
    let stack = Stack::new(shown, look.0, look.1, look.2);
    let scene = Shared(use_memo((shown.clone(), look), |_| stack.draw()));
    let marked = shown.marked(selection).filter(|_| !detached);
    let highlight = match light.as_ref().filter(|_| marked == selection.pinned()) {
        Some(light) => stack.lit(light),
        None => stack.highlight(marked),
    };
    let copy = scene.clone();
    let saved = snapshot("cube", shown, MARKS, move || (*copy).clone());
    use_snapshot(Slot::View, saved.filter(|_| !detached));

    let focus = marked.map_or(viewport.middle(), |variable| stack.top(variable));
    let onzoom = Callback::from(move |(by, spot)| zoom.set(viewport.zoomed(by, spot)));
    let ongesture = {
        let (shown, pick, steer, onzoom) =
            (shown.clone(), pick.clone(), steer.clone(), onzoom.clone());
        let find = move |spot| Stack::new(&shown, look.0, look.1, look.2).variable_at(spot);
        move |gesture| match gesture {
            Gesture::Hover(spot) => pick.emit(Pick::Hover(spot.and_then(&find))),
            Gesture::Click(spot) => pick.emit(find(spot).map_or(Pick::Release, Pick::Pin)),
            Gesture::Drag(moved) => steer.emit(Steer::Jump(camera.turned(moved.map(|n| n * DRAG)))),
            Gesture::Zoom(by, spot) => onzoom.emit((by, spot)),
        }
    };
    let onzoom = onzoom.reform(move |by| (by, focus));
    let buttons = zoom_buttons(["Zoom in", "Zoom out"], viewport, &onzoom);
    let turn = steer.reform(move |by| Steer::Jump(camera.turned(by)));
    let onkeydown = on_keys(move |event| {
        let key = event.key();
        let turned = || nudge(&key).filter(|_| !event.shift_key()).map(|by| turn.emit(by));
        let picked = || pick_for(&key, shape, Axis::Digit, selection).map(|to| pick.emit(to));
        zoom_for(&key).map(|by| onzoom.emit(by)).or_else(turned).or_else(picked)
    });
    let is_above = camera.is_overhead();
    let flip =
        steer.reform(move |_| Steer::Glide(if is_above { Camera::ANGLED } else { Camera::ABOVE }));
    html! {
        <div class="view">
            <Surface {node} class="cube" spoken={SPOKEN} {viewport} {ongesture} {onkeydown}>
                <Canvas {scene} /><Canvas scene={Shared::new(highlight)} />
            </Surface>
            if light.is_none() {
                <div class="row">
                    <button type="button" aria-pressed={is_above.to_string()} onclick={flip}>
                        {"From above"}
                    </button>
                    <label class="field grow">
                        {"Pull apart"}
                        <Slider name="Pull apart" value={*spread} max=100
                            onchange={move |value| spread.set(value)} />
                    </label>
                    {buttons}
                </div>
            }
        </div>
    }
}

fn nudge(key: &str) -> Option<[f32; 2]> {
    match key {
        "ArrowLeft" => Some([-NUDGE, 0.0]),
        "ArrowRight" => Some([NUDGE, 0.0]),
        "ArrowUp" => Some([0.0, -NUDGE]),
        "ArrowDown" => Some([0.0, NUDGE]),
        _ => None,
    }
}

enum Steer {
    Jump(Camera),
    Glide(Camera),
}

#[hook]
fn use_camera() -> (Camera, Callback<Steer>) {
    /// A glide lasts this many milliseconds.
    const GLIDE: f64 = 600.0;
    let camera = use_state(|| Camera::ANGLED);
    let glide = use_state(|| None::<(Camera, Camera, f64)>);
    use_effect_with((*camera, *glide), {
        let (camera, glide) = (camera.setter(), glide.setter());
        move |&(_, under_way)| {
            let frame = under_way.map(|(from, to, start)| {
                Timeout::new(12, move || {
                    let time = ((js_sys::Date::now() - start) / GLIDE).clamp(0.01, 1.0) as f32;
                    camera.set(from.toward(to, time * time * (3.0 - 2.0 * time)));
                    glide.set(under_way.filter(|_| time < 1.0));
                })
            });
            move || drop(frame)
        }
    });
    let now = *camera;
    let steer = Callback::from(move |steer| match steer {
        Steer::Glide(to) if !prefers_stillness() => glide.set(Some((now, to, js_sys::Date::now()))),
        Steer::Glide(to) | Steer::Jump(to) => {
            glide.set(None);
            camera.set(to);
        }
    });
    (now, steer)
}
