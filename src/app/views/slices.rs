//! The Slices view: hold a digit, a row or a column fixed, and what is left is a matrix whose rows
//! and columns all sum to 1.

use super::{
    Plane, SIDE, Shown, ViewProps,
    keys::{on_keys, pick_for},
    plane::Axis,
    saving::{SQUARES, snapshot},
    sheet::Sheet,
};
use crate::app::{
    picture::{Ink, Scene, Slot, use_snapshot},
    state::{Pick, use_selection},
    widgets::{segments, select},
    words,
};
use std::rc::Rc;
use yew::prelude::*;

const AXES: [(Axis, &str); 3] =
    [(Axis::Digit, "Digit"), (Axis::Row, "Row"), (Axis::Column, "Column")];
/// The room for labels before the matrix, and for sums after it.
const MARGIN: f32 = 14.0;

#[component]
pub fn Slices(ViewProps { shown }: &ViewProps) -> Html {
    let shape = shown.shape();
    let (selection, pick) = use_selection(shape);
    let chosen = use_state(|| Axis::Digit);
    let axis = *chosen;
    let plane = Plane { shape, axis, index: axis.of(shape, selection.cursor) };
    let scene = use_memo((shown.clone(), plane), |(shown, plane)| draw(shown, *plane));
    let copy = scene.clone();
    use_snapshot(Slot::View, snapshot("slice", shown, SQUARES, move || (*copy).clone()));

    let title = |index| format!("{} {}", name(axis), label(shown, axis, index));
    let indices = (0..shape.size()).map(|index| (index, title(index)));
    let go = pick.reform(move |index| Pick::Pin(axis.moved(shape, selection.cursor, index)));
    let keyed = pick.clone();
    let onkeydown = on_keys(move |event| {
        pick_for(&event.key(), shape, axis, selection).map(|to| keyed.emit(to))
    });
    let spoken =
        format!("Slice of {}. Arrow keys read it; Page Up and Down change it.", title(plane.index));
    html! {
        <div class="view slices">
            <div class="row">
                {"Hold fixed"}
                {segments("Hold fixed", &AXES, axis, Callback::from(move |axis| chosen.set(axis)))}
                {select("Slice", indices, plane.index, go)}
            </div>
            <div class="room">
                <div class="slice" role="application" tabindex="0" aria-label={spoken} {onkeydown}>
                    <Sheet {scene} highlight={Rc::new(framed(plane.highlight(shown, shown.marked(selection))))}
                        {pick}
                        find={move |[x, y]: [f32; 2]| plane.variable_at([x - MARGIN, y - MARGIN])} />
                </div>
            </div>
            <p class="hint">{explanation(shown, plane)}</p>
        </div>
    }
}

fn name(axis: Axis) -> &'static str {
    AXES.iter().find(|(known, _)| *known == axis).map_or("", |(_, name)| name)
}

fn label(shown: &Shown, axis: Axis, index: usize) -> String {
    match axis {
        Axis::Digit => shown.symbols.show(index as u8 + 1),
        _ => (index + 1).to_string(),
    }
}

/// The sums of row `index` and of column `index`.
fn sums(shown: &Shown, plane: Plane, index: usize) -> [f32; 2] {
    let sum = |variable: &dyn Fn(usize) -> usize| {
        (0..plane.shape.size()).map(|other| shown.x.values()[variable(other)]).sum()
    };
    [sum(&|other| plane.variable(index, other)), sum(&|other| plane.variable(other, index))]
}

fn explanation(shown: &Shown, plane: Plane) -> String {
    let mut all = (0..plane.shape.size()).flat_map(|index| sums(shown, plane, index));
    let mut text = String::from(if all.all(|sum| words::sum(sum) == "1") {
        "Every row and column sums to 1, which makes the matrix doubly stochastic."
    } else {
        "These values are no answer of the LP, so not every row and column sums to 1."
    });
    if shown.hidden != 0 {
        text += " The sums include the layers that are off.";
    }
    text
}

fn framed(matrix: Scene) -> Scene {
    let mut scene = Scene::new([SIDE + 2.0 * MARGIN; 2]);
    scene.place([MARGIN; 2], matrix);
    scene
}

fn draw(shown: &Shown, plane: Plane) -> Scene {
    let mut scene = framed(plane.draw(shown, plane.shape.size() <= 16));
    let size = (plane.unit() * 0.6).min(6.5);
    let (before, after) = (MARGIN / 2.0, SIDE + MARGIN * 1.5);
    for index in 0..plane.shape.size() {
        let at = MARGIN + (index as f32 + 0.5) * plane.unit();
        let [down, across] = plane.axis.others().map(|axis| {
            let letter = if plane.shape.size() > 16 { "" } else { ["r", "c", ""][axis as usize] };
            format!("{letter}{}", label(shown, axis, index))
        });
        scene.text(Ink::text(0.65), [before, at], size * 0.85, down);
        scene.text(Ink::text(0.65), [at, before + 2.0], size * 0.85, across);
        for (spot, sum) in [[after, at], [at, after]].into_iter().zip(sums(shown, plane, index)) {
            let text = words::sum(sum);
            scene.text(Ink::text(1.0), spot, if text.len() > 1 { size * 0.7 } else { size }, text);
        }
    }
    scene.text(Ink::text(0.65), [after, after], 5.5, "sum");
    scene
}
