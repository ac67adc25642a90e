//! What each view shows, for the side of the page.

use crate::{
    app::{state::View, words},
    puzzle::Shape,
};
use yew::prelude::*;

pub fn about(view: View, shape: Shape) -> Html {
    let variables = words::grouped(shape.variables() as u64);
    let relaxation = html! {
        <>{"The "}<b>{"relaxation"}</b>{", a linear program (LP), also allows fractions. "}</>
    };
    let (title, first, lead, second, hint) = match view {
        View::Layers => (
            "The one-hot cube",
            format!(
                "Is this digit in this cell? Each of {variables} variables says yes with 1 or no \
                 with 0. A layer holds those of one digit."
            ),
            Some(relaxation),
            "A full square is 1, a smaller one is a fraction, and a dot marks a clue.",
            "Point at a square to read it. Click or tap to keep it here.",
        ),
        View::Cube => (
            "The layers, stacked",
            format!(
                "Each of {variables} variables asks if a digit is in a cell. A plate holds those of \
                 one digit, and a post through the plates is one cell."
            ),
            Some(relaxation),
            "A full block is 1, and a smaller one is a fraction. From above it is the grid.",
            "Drag to turn it. Scroll or pinch to zoom. Point at a block to read it.",
        ),
        View::Slices => (
            "A slice of the cube",
            "Hold a digit, a row or a column fixed, and the variables that are left form a matrix."
                .into(),
            None,
            "Its rows and columns are rules, so each should sum to 1. The sums stand at its edges.",
            "Point at a square to read it. Click or tap to keep it here.",
        ),
        View::Matrix => (
            "The constraint matrix",
            format!(
                "A row for each rule, and a column for each variable: the cube has {variables}. A \
                 mark says that the variable counts in that rule’s sum."
            ),
            None,
            "A mark’s colour is its digit. With Presolve on, what the solver is spared turns grey.",
            "Scroll or pinch to zoom, and drag to move. Point at a row to read it.",
        ),
        View::Model => (
            "The linear program",
            "An objective, rules that are sums, and bounds. The variable 3r1c2 is 1 if there is a 3 \
             in row 1, column 2, and else 0."
                .into(),
            Some(relaxation),
            "That makes it quick to solve, but its answer need not be a grid.",
            "Choose a line to light up its part of the cube, or give the LP an objective of your own.",
        ),
    };
    html! {
        <>
            <h2>{title}</h2>
            <p>{first}</p>
            <p>{lead}{second}</p>
            <p class="hint">{hint}</p>
        </>
    }
}
