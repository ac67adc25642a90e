//! The grid: clues to edit, and the answer in the blanks.

use super::{
    cell::{Cell, Flag, Row},
    mix,
    pen::use_pen,
};
use crate::{
    app::{
        browser::{pointer_in, use_css_number},
        picture::{Canvas, Drawing, use_size},
        state::{Pick, use_selection},
        views::{Plane, SIDE, Shown, on_keys},
        widgets::Sometimes,
        worker::Shared,
    },
    puzzle::Grid,
};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// What the answer adds to the clues.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Filling {
    /// The digits for the blanks.
    pub digits: Option<Grid>,
    /// Another solution, to mark where it differs.
    pub other: Option<Grid>,
    /// The cells of clues that cannot stand together.
    pub conflict: Vec<usize>,
}

#[derive(PartialEq, Properties)]
pub struct BoardProps {
    pub shown: Rc<Shown>,
    pub filling: Filling,
}

#[component]
pub fn Board(BoardProps { shown, filling }: &BoardProps) -> Html {
    let (node, shape) = (use_node_ref(), shown.shape());
    let (selection, pick) = use_selection(shape);
    let (cursor, _) = shape.cell_and_digit(selection.cursor);
    use_css_number(&node, "--size", shape.size());
    use_effect_with((node.clone(), cursor), |(node, _)| keep_focus_on_cursor(node));
    let rows = use_memo((shown.clone(), filling.clone(), cursor), |_| rows(shown, filling, cursor));
    let side = use_size(&node).map_or(0.0, |[width, _]| width);
    let bars = Shared(use_memo((shown.clone(), side), |(shown, side)| mix::draw(shown, *side)));
    let marked = selection.marked();
    let layer = Plane::layer(shape, marked.map_or(1, |variable| shape.cell_and_digit(variable).1));

    let (pen, release) = (use_pen(shown), pick.reform(|()| Pick::Release));
    let onkeydown = on_keys(move |event| {
        if event.key() == "Escape" {
            release.emit(());
        }
        pen.write(|typist| typist.press(&event.key(), &event.code()))
    });
    let onfocusin = pick.sometimes({
        let shown = shown.clone();
        move |event: FocusEvent| {
            // The focus that only follows the cursor must not move it.
            let cell: HtmlElement = event.target_dyn_into()?;
            let index = index_of(&cell, shape.size()).filter(|_| cell.tab_index() != 0)?;
            Some(Pick::Pin(shown.strongest(index)))
        }
    });
    let onclick = pick.sometimes({
        let shown = shown.clone();
        move |event: MouseEvent| {
            Some(Pick::Pin(shown.strongest(index_of(&event.target_dyn_into()?, shape.size())?)))
        }
    });
    let onpointermove = pick.reform({
        let (shown, node) = (shown.clone(), node.clone());
        move |event: PointerEvent| {
            let spot =
                pointer_in(&node, &event).map(|(at, size)| [0, 1].map(|i| at[i] / size[i] * SIDE));
            let variable = spot.and_then(|spot| layer.variable_at(spot));
            Pick::Hover(variable.map(|variable| shown.strongest(shape.cell_and_digit(variable).0)))
        }
    });
    html! {
        <div ref={node} class="board" {onpointermove}
            onpointerleave={pick.reform(|_| Pick::Hover(None))}>
            <div role="grid" aria-label="Puzzle" {onkeydown} {onfocusin} {onclick}>
                {(*rows).clone()}
            </div>
            <Canvas scene={bars} />
            <Drawing scene={Rc::new(layer.highlight(marked))} class="highlight" />
        </div>
    }
}

fn rows(shown: &Shown, filling: &Filling, cursor: usize) -> Html {
    let (shape, clashes) = (shown.shape(), shown.clues.clashes());
    let digit_in = |grid: &Option<Grid>, cell: usize| grid.as_ref().map(|grid| grid.cells()[cell]);
    let cell = |index: usize| {
        let clue = shown.clues.cells()[index];
        let digit = if clue == 0 { digit_in(&filling.digits, index).unwrap_or(0) } else { clue };
        let flags = [
            (clashes.binary_search(&index).is_ok(), Flag::Clash),
            (filling.conflict.contains(&index), Flag::Conflict),
            (digit_in(&filling.other, index).is_some_and(|other| other != digit), Flag::Differs),
        ];
        Cell {
            shape,
            symbols: shown.symbols,
            index,
            digit,
            is_clue: clue != 0,
            is_mixed: mix::mix_of(shown, index).next().is_some(),
            flag: flags.into_iter().find_map(|(is_up, flag)| is_up.then_some(flag)),
            cursor: (index == cursor).then(|| mix::spoken(shown, index).into()),
        }
    };
    let n = shape.size();
    let row = |row: usize| {
        let cells: Vec<_> = (row * n..(row + 1) * n).map(cell).collect();
        html! { <Row {cells} ends_box={(row + 1).is_multiple_of(shape.box_height())} /> }
    };
    (0..n).map(row).collect()
}

/// The index of a cell's element.
fn index_of(cell: &Element, size: usize) -> Option<usize> {
    let place = |element: &Element| {
        std::iter::successors(element.previous_element_sibling(), Element::previous_element_sibling)
            .count()
    };
    let row = cell.parent_element().filter(|_| cell.has_attribute("data-value"))?;
    Some(place(&row) * size + place(cell))
}

/// While the focus is in the grid, it follows the cursor.
fn keep_focus_on_cursor(board: &NodeRef) {
    let find = |selector| board.cast::<Element>()?.query_selector(selector).ok()?;
    if let Some(cell) = find(":focus").and(find("[tabindex='0']")) {
        let _ = cell.unchecked_into::<HtmlElement>().focus();
    }
}
