//! The grid of cells that takes keys and taps, for entering a puzzle and for playing one.

use super::{
    cell::{Cell, Row},
    pen::{Tool, use_pen},
    rules::use_drawing_keys,
};
use crate::app::{
    state::{Pick, use_selection},
    views::{Shown, on_keys},
    widgets::Sometimes,
};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CellsProps {
    /// It decides which variable of a cell the cursor selects.
    pub shown: Rc<Shown>,
    pub cells: Rc<Vec<Cell>>,
    pub tool: Tool,
}

/// Its parent is a `.board` with `--size`.
#[component]
pub fn Cells(CellsProps { shown, cells, tool }: &CellsProps) -> Html {
    let (node, shape) = (use_node_ref(), shown.shape());
    let (selection, pick) = use_selection(shape);
    let ((cursor, _), n) = (shape.cell_and_digit(selection.cursor), shape.size());
    use_effect_with((node.clone(), cursor), |(node, _)| keep_focus_on_cursor(node));
    let (has_boxes, symbols) = (shown.clues.rules().has_boxes(), shown.symbols);
    let row = |(index, cells): (usize, &[Cell])| {
        let cursor = (cursor / n == index).then_some(cursor % n);
        html! { <Row {shape} {has_boxes} {symbols} {index} cells={cells.to_vec()} {cursor} /> }
    };
    let rows = use_memo((cells.clone(), shape, has_boxes, symbols, cursor), |_| {
        cells.chunks(n).enumerate().map(row).collect::<Html>()
    });

    let (pen, release, tool) = (use_pen(shown), pick.reform(|()| Pick::Release), *tool);
    let onkeydown = on_keys(move |event| {
        if event.key() == "Escape" {
            release.emit(());
        }
        let tool = if event.shift_key() { tool.shifted() } else { tool };
        pen.write(tool, |typist| typist.press(&event.key(), &event.code()))
    });
    let drawing_keys = use_drawing_keys();
    let is_drawn_on = drawing_keys.is_some().then_some("true");
    let onkeydown = drawing_keys.unwrap_or(onkeydown);
    let onfocusin = pick.sometimes({
        let shown = shown.clone();
        move |event: FocusEvent| {
            // The focus that only follows the cursor must not move it.
            let cell: HtmlElement = event.target_dyn_into()?;
            let index = index_of(&cell, n).filter(|_| cell.tab_index() != 0)?;
            Some(Pick::Pin(shown.strongest(index)))
        }
    });
    let onclick = pick.sometimes({
        let shown = shown.clone();
        move |event: MouseEvent| {
            Some(Pick::Pin(shown.strongest(index_of(&event.target_dyn_into()?, n)?)))
        }
    });
    let name = if tool == Tool::Clues { "Puzzle" } else { "Position" };
    html! {
        <div ref={node} role="grid" aria-label={name} aria-multiselectable={is_drawn_on}
            {onkeydown} {onfocusin} {onclick}>
            {(*rows).clone()}
        </div>
    }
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
fn keep_focus_on_cursor(grid: &NodeRef) {
    let find = |selector| grid.cast::<Element>()?.query_selector(selector).ok()?;
    if let Some(cell) = find(":focus").and(find("[tabindex='0']")) {
        let _ = cell.unchecked_into::<HtmlElement>().focus();
    }
}
