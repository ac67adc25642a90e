//! The search tree, which pans and zooms.

mod drawing;

use crate::{
    app::{
        picture::{Drawing, Gesture, Slot, Snapshot, Surface, Viewport, Zoom},
        picture::{use_size, use_snapshot, zoom_buttons, zoom_for},
        state::use_store,
        views::on_keys,
        worker::Shared,
    },
    methods::Outcome,
};
use drawing::Layout;
use std::rc::Rc;
use yew::prelude::*;

/// A tree starts small enough to fit, but never so small that its names cannot be read.
const FIRST_SCALES: [f32; 2] = [0.8, 1.1];
const LARGEST: f32 = 2.0;

#[derive(PartialEq, Properties)]
pub struct TreeProps {
    pub outcome: Shared<Outcome>,
    pub step: Option<usize>,
    pub onstep: Callback<usize>,
}

#[component]
pub fn Tree(&TreeProps { ref outcome, step, ref onstep }: &TreeProps) -> Html {
    let (node, store) = (use_node_ref(), use_store());
    let (shape, sense) = (store.document.grid.shape(), store.objective().map(|it| it.sense()));
    let window = use_size(&node).unwrap_or([300.0, 80.0]);
    let layout =
        use_memo(outcome.clone(), |outcome| Layout::new(shape, sense, &outcome.trace.steps));
    let fitting = (window[0] / layout.size[0]).min(window[1] / layout.size[1]);
    let first = Zoom::at(fitting.clamp(FIRST_SCALES[0], FIRST_SCALES[1]));
    let chosen = use_state_eq(|| None::<(Shared<Outcome>, Zoom)>);
    let zoom = chosen.as_ref().filter(|(of, _)| of == outcome).map_or(first, |chosen| chosen.1);
    let viewport = Viewport::new(zoom, layout.size, window, [fitting.min(first.scale), LARGEST]);
    let of = outcome.clone();
    let steer = Callback::from(move |zoom| chosen.set(Some((of.clone(), zoom))));

    let (follow, followed) = (steer.clone(), layout.clone());
    use_effect_with(step, move |step| {
        if let Some((corner, size)) = step.and_then(|step| followed.surroundings(step)) {
            follow.emit(viewport.showing(corner, size));
        }
    });
    let saved = layout.clone();
    let draw = Rc::new(move || saved.whole());
    use_snapshot(Slot::Chart, Some(Snapshot { subject: "tree", draw, values: None }));

    let focus = layout.surroundings(step.unwrap_or(0)).map_or([0.0; 2], |(corner, _)| corner);
    let onzoom = steer.reform(move |by| viewport.zoomed(by, viewport.spot(focus)));
    let (by_key, by_click, clicked) = (onstep.clone(), onstep.clone(), layout.clone());
    let ongesture = move |gesture| match gesture {
        Gesture::Click(spot) => {
            _ = clicked.step_at(viewport.point(spot)).map(|at| by_click.emit(at))
        }
        Gesture::Drag(moved) => steer.emit(viewport.panned(moved)),
        Gesture::Zoom(by, spot) => steer.emit(viewport.zoomed(by, spot)),
        Gesture::Hover(_) => {}
    };
    let buttons = zoom_buttons(["Enlarge the tree", "Shrink the tree"], viewport, &onzoom);
    let onkeydown = on_keys(move |event| {
        let to = match event.key().as_str() {
            "ArrowLeft" | "ArrowUp" => step.unwrap_or(0).saturating_sub(1),
            "ArrowRight" | "ArrowDown" => step.map_or(0, |step| step + 1),
            key => return zoom_for(key).map(|by| onzoom.emit(by)),
        };
        by_key.emit(to);
        Some(())
    });
    let spoken = "Search tree. Arrow keys step through its nodes, and plus and minus zoom.";
    html! {
        <div class="tree-frame">
            <Surface {node} class="tree" {spoken} {viewport} {ongesture} {onkeydown}>
                <Drawing scene={Rc::new(layout.draw(viewport, step))} />
            </Surface>
            <div class="zoom">{buttons}</div>
        </div>
    }
}
