//! The Layers view: one small grid for each digit.

use super::{
    Plane, SIDE, Shown, ViewProps,
    keys::{on_keys, pick_for},
    plane::Axis,
    saving::{SQUARES, snapshot},
    sheet::Sheet,
};
use crate::app::{
    browser::use_css_number,
    picture::{Ink, Scene, Slot, Spot, Swatch, use_size, use_snapshot},
    state::{Pick, Selection, sets, use_selection, use_store},
    words,
};
use std::rc::Rc;
use yew::prelude::*;

/// The room beside a layer, and for its heading. The style sheet has the same.
const AROUND: Spot = [8.0, 24.0];
/// The least side of a cell in which a number can be read.
const ROOM_FOR_A_NUMBER: f32 = 27.0;
const SPOKEN: &str =
    "The layers. Arrow keys move the selection, and Page Up and Down change its digit.";

/// The layers in rows, as large as the room allows.
#[derive(Clone, Copy)]
struct Arrangement {
    columns: usize,
    rows: usize,
    side: f32,
}

impl Arrangement {
    fn of(count: usize, [width, height]: Spot) -> Self {
        let with = |columns: usize| {
            let rows = count.max(1).div_ceil(columns);
            let across = (width + AROUND[0]) / columns as f32 - AROUND[0];
            Self { columns, rows, side: across.min(height / rows as f32 - AROUND[1]) }
        };
        let larger = |best: Self, next: Self| if next.side > best.side { next } else { best };
        (2..=count).map(with).fold(with(1), larger)
    }

    fn has_numbers(self, shown: &Shown) -> bool {
        self.side >= ROOM_FOR_A_NUMBER * shown.shape().size() as f32
    }
}

#[component]
pub fn Layers(ViewProps { shown }: &ViewProps) -> Html {
    let node = use_node_ref();
    let room = use_size(&node).unwrap_or([400.0, 450.0]);
    let arrangement = Arrangement::of(shown.layers().count(), room);
    let has_numbers = arrangement.has_numbers(shown);
    use_css_number(&node, "--columns", arrangement.columns);
    use_css_number(&node, "--rows", arrangement.rows);
    let whole = shown.clone();
    use_snapshot(Slot::View, snapshot("layers", shown, SQUARES, move || contact_sheet(&whole)));
    let ((selection, pick), keyed) = (use_selection(shown.shape()), shown.clone());
    let onkeydown =
        on_keys(move |event| pick_among(&keyed, &event.key(), selection).map(|to| pick.emit(to)));
    html! {
        <div ref={node} class="layers" role="application" tabindex="0" aria-label={SPOKEN}
            {onkeydown}>
            {for shown.layers().map(|digit| html! {
                <Layer key={digit} {shown} {digit} {has_numbers} />
            })}
            if shown.layers().next().is_none() {
                <p class="empty">{"Every layer is off. Turn a digit on above."}</p>
            }
        </div>
    }
}

/// What a key does. The selection passes over the layers that are off.
fn pick_among(shown: &Shown, key: &str, selection: Selection) -> Option<Pick> {
    let (shape, pick) = (shown.shape(), pick_for(key, shown.shape(), Axis::Digit, selection)?);
    let Pick::Pin(variable) = pick else { return Some(pick) };
    let (cell, wanted) = shape.cell_and_digit(variable);
    let below = shown.layers().filter(|&digit| digit <= wanted).last();
    let above = shown.layers().find(|&digit| digit >= wanted);
    let digit = if key == "PageUp" { below.or(above) } else { above.or(below) };
    Some(Pick::Pin(shape.variable(cell, digit?)))
}

#[derive(PartialEq, Properties)]
struct LayerProps {
    shown: Rc<Shown>,
    digit: u8,
    has_numbers: bool,
}

#[component]
fn Layer(&LayerProps { ref shown, digit, has_numbers }: &LayerProps) -> Html {
    let (shape, symbol) = (shown.shape(), shown.symbols.show(digit));
    let plane = Plane::layer(shape, digit);
    let (selection, pick) = use_selection(shape);
    let scene = use_memo((shown.clone(), has_numbers), |_| plane.draw(shown, has_numbers));
    let marked = shown.marked(selection);
    let reading = marked.map(|variable| {
        let variable = Axis::Digit.moved(shape, variable, plane.index);
        let (name, value) = (words::name(shape, variable), words::value(shown.value(variable)));
        html! { <><span class="name">{name}{" = "}</span>{value}</> }
    });
    let others = shape.all_digits() ^ 1 << (digit - 1);
    let is_alone = shown.hidden == others;
    let alone = sets(&use_store(), move |set, _| set.hidden = if is_alone { 0 } else { others });
    html! {
        <div class="layer" data-layer={symbol.clone()}>
            <div class="layer-head">
                <button type="button" class="quiet" onclick={alone} tabindex="-1"
                    title={if is_alone { "Show every digit" } else { "Show only this digit" }}>
                    <Swatch {shape} {digit} />{&symbol}
                </button>
                <span>{reading}</span>
            </div>
            <Sheet {scene} highlight={Rc::new(plane.highlight(shown, marked))} {pick}
                find={move |spot| plane.variable_at(spot)} />
        </div>
    }
}

/// All the layers in one picture.
fn contact_sheet(shown: &Shown) -> Scene {
    const GAP: f32 = 16.0;
    const TITLE: f32 = 22.0;
    let arrangement @ Arrangement { columns, rows, .. } =
        Arrangement::of(shown.layers().count(), [1000.0, 1100.0]);
    let step = [SIDE + GAP, SIDE + GAP + TITLE];
    let mut sheet = Scene::new([columns as f32 * step[0] - GAP, rows as f32 * step[1] - GAP]);
    for (index, digit) in shown.layers().enumerate() {
        let [left, top] = [(index % columns) as f32 * step[0], (index / columns) as f32 * step[1]];
        sheet.text(Ink::text(1.0), [left + SIDE / 2.0, top + 9.0], 16.0, shown.symbols.show(digit));
        let layer = Plane::layer(shown.shape(), digit).draw(shown, arrangement.has_numbers(shown));
        sheet.place([left, top + TITLE], layer);
    }
    sheet
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_arrangement_follows_the_room() {
        let grid = |count, room| {
            let Arrangement { columns, rows, .. } = Arrangement::of(count, room);
            [columns, rows]
        };
        assert_eq!(grid(9, [720.0, 340.0]), [5, 2]);
        assert_eq!(grid(9, [360.0, 440.0]), [3, 3]);
        assert_eq!(grid(25, [720.0, 340.0]), [9, 3]);
        assert_eq!(grid(0, [720.0, 340.0]), [1, 1]);
    }
}
