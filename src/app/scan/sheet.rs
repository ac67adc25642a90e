//! The reading as a grid of buttons, and the same marks over the straightened picture.

use crate::vision::{Reading, Trust};
use yew::prelude::*;

/// The class of a cell that needs a look, its sign, and what that means.
pub fn flag(trust: Trust) -> Option<[&'static str; 3]> {
    match trust {
        Trust::Sure => None,
        Trust::Doubtful => Some(["doubtful", "?", "doubtful"]),
        Trust::Handwritten => Some(["doubtful", "~", "handwritten"]),
        Trust::Repaired => Some(["repaired", "!", "repaired by the rules"]),
    }
}

/// Only the selected cell is a tab stop. The review moves the selection with the arrow keys.
pub fn sheet(reading: &Reading, selected: usize, onselect: &Callback<usize>) -> Html {
    let (shape, clashes) = (reading.grid.shape(), reading.grid.clashes());
    let cell = |(index, &digit): (usize, &u8)| {
        let (cell, [row, column, _]) = (&reading.cells[index], shape.houses_of(index));
        let flag = flag(cell.trust);
        let is_entry = cell.is_entry && digit != 0;
        let class = classes!(
            flag.map(|flag| flag[0]),
            is_entry.then_some("by-player"),
            clashes.contains(&index).then_some("repeated"),
            column.is_multiple_of(shape.box_width()).then_some("box-left"),
            row.is_multiple_of(shape.box_height()).then_some("box-top"),
        );
        let mut label = vec![reading.name(index), reading.word(digit)];
        label.extend(is_entry.then(|| "the player's".into()));
        label.extend(flag.map(|flag| flag[2].into()));
        html! {
            <button type="button" {class} aria-label={label.join(", ")}
                aria-current={(index == selected).then_some("true")}
                tabindex={if index == selected { "0" } else { "-1" }}
                data-flag={flag.map(|flag| flag[1])} onclick={onselect.reform(move |_| index)}>
                {reading.symbols.show(digit)}
            </button>
        }
    };
    reading.grid.cells().iter().enumerate().map(cell).collect()
}

pub fn outlines(reading: &Reading, selected: usize) -> Html {
    let size = reading.grid.shape().size();
    let outline = |cell: usize, class: &'static str| {
        let [x, y] = [cell % size, cell / size].map(|at| at.to_string());
        html! { <rect {class} {x} {y} width="1" height="1" /> }
    };
    let flagged = |cell: usize| Some(outline(cell, flag(reading.cells[cell].trust)?[0]));
    html! {
        <svg viewBox={format!("0 0 {size} {size}")} aria-hidden="true">
            {for (0..size * size).filter_map(flagged)}
            {outline(selected, "chosen")}
        </svg>
    }
}
