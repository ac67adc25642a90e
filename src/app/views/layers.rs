//! The Layers view: one small grid for each digit.

use super::{
    Plane, SIDE, Shown, ViewProps,
    keys::{on_keys, pick_for},
    plane::Axis,
    sheet::Sheet,
    snapshot::{Snapshot, use_snapshot},
};
use crate::app::{
    browser::use_css_number,
    picture::{Ink, Scene, Swatch},
    state::{Pick, sets, use_selection, use_store},
    words,
};
use std::rc::Rc;
use yew::prelude::*;

/// The most cells side by side in which a number can still be read.
const ROOM_FOR_NUMBERS: usize = 12;

/// The columns and rows of an arrangement that is about square.
fn arrangement(shown: &Shown) -> [usize; 2] {
    let count = shown.layers().count().max(1);
    let columns = (count - 1).isqrt() + 1;
    [columns, count.div_ceil(columns)]
}

fn draw(shown: &Shown, digit: u8) -> Scene {
    let has_room = arrangement(shown)[0] * shown.shape().size() <= ROOM_FOR_NUMBERS;
    Plane::layer(shown.shape(), digit).draw(shown, has_room)
}

#[component]
pub fn Layers(ViewProps { shown }: &ViewProps) -> Html {
    let node = use_node_ref();
    let [columns, rows] = arrangement(shown);
    use_css_number(&node, "--columns", columns);
    use_css_number(&node, "--rows", rows);
    let whole = shown.clone();
    use_snapshot(Snapshot::of(shown, move || contact_sheet(&whole)));
    html! {
        <div ref={node} class="layers">
            {for shown.layers().map(|digit| html! { <Layer key={digit} {shown} {digit} /> })}
            if shown.layers().next().is_none() {
                <p class="empty">{"Every layer is off. Turn a digit on above."}</p>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct LayerProps {
    shown: Rc<Shown>,
    digit: u8,
}

#[component]
fn Layer(&LayerProps { ref shown, digit }: &LayerProps) -> Html {
    let (shape, symbol) = (shown.shape(), shown.symbols.show(digit));
    let plane = Plane::layer(shape, digit);
    let (selection, pick) = use_selection(shape);
    let scene = use_memo(shown.clone(), |shown| draw(shown, digit));
    let here = move |variable| Axis::Digit.moved(shape, variable, plane.index);

    let reading = selection.marked().map(here).map(|variable| {
        let (name, value) = (words::name(shape, variable), words::value(shown.value(variable)));
        html! { <><span class="name">{name}{" = "}</span>{value}</> }
    });
    let others = shape.all_digits() ^ 1 << (digit - 1);
    let is_alone = shown.hidden == others;
    let alone = sets(&use_store(), move |set, _| set.hidden = if is_alone { 0 } else { others });
    let onfocus = pick.reform(move |_| Pick::Pin(here(selection.cursor)));
    let onkeydown = on_keys({
        let pick = pick.clone();
        move |event| {
            let wanted = pick_for(&event.key(), shape, Axis::Digit, selection)?;
            pick.emit(if let Pick::Pin(variable) = wanted {
                Pick::Pin(here(variable))
            } else {
                wanted
            });
            Some(())
        }
    });
    html! {
        <div class="layer" data-layer={symbol.clone()}>
            <div class="layer-head">
                <button type="button" class="quiet" onclick={alone} tabindex="-1"
                    title={if is_alone { "Show every digit" } else { "Show only this digit" }}>
                    <Swatch {shape} {digit} />{&symbol}
                </button>
                <span>{reading}</span>
            </div>
            <div role="application" tabindex="0" {onkeydown} {onfocus}
                aria-label={format!("Values of digit {symbol}. Arrow keys read them.")}>
                <Sheet {scene} highlight={Rc::new(plane.highlight(selection.marked()))} {pick}
                    find={move |spot| plane.variable_at(spot)} />
            </div>
        </div>
    }
}

/// All the layers in one picture.
fn contact_sheet(shown: &Shown) -> Scene {
    const GAP: f32 = 16.0;
    const TITLE: f32 = 22.0;
    let [columns, rows] = arrangement(shown);
    let step = [SIDE + GAP, SIDE + GAP + TITLE];
    let mut sheet = Scene::new([columns as f32 * step[0] - GAP, rows as f32 * step[1] - GAP]);
    for (index, digit) in shown.layers().enumerate() {
        let [left, top] = [(index % columns) as f32 * step[0], (index / columns) as f32 * step[1]];
        sheet.text(Ink::text(1.0), [left + SIDE / 2.0, top + 9.0], 16.0, shown.symbols.show(digit));
        sheet.place([left, top + TITLE], draw(shown, digit));
    }
    sheet
}
