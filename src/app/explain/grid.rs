//! The grid with pencil marks, and a step drawn on it.

use super::{frame::Frame, painter};
use crate::app::worker::Shared;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub frame: Shared<Frame>,
    /// The rule that the reader points at in the sum.
    pub pointed: Option<usize>,
}

#[component]
pub fn MarkedGrid(PictureProps { frame, pointed }: &PictureProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), frame.clone()), |(node, _)| {
        centre_on_step(node);
    });
    let n = frame.shape.size();
    html! {
        <div ref={node} class="marked-grid" role="group" tabindex="0"
            aria-label="Grid with pencil marks">
            {painter::proof(frame, *pointed)}
            <div class="unseen">{for (0..n).map(|row| html! { <p>{spoken(frame, row)}</p> })}</div>
        </div>
    }
}

/// A large grid scrolls, and then follows the step.
pub fn centre_on_step(node: &NodeRef) -> Option<()> {
    const MARKS: [&str; 3] = [".placed, .supposed", ".removed", ".shade"];
    let frame = node.cast::<Element>()?;
    let mark = MARKS.iter().find_map(|classes| frame.query_selector(classes).ok()?)?;
    let [[left, top], [x, y]] = [&frame, &mark].map(|element| {
        let bounds = element.get_bounding_client_rect();
        [bounds.x() + bounds.width() / 2.0, bounds.y() + bounds.height() / 2.0]
    });
    frame.scroll_by_with_x_and_y(x - left, y - top);
    Some(())
}

/// A row for a screen reader, with each cell's digit or its candidates in brackets.
fn spoken(frame: &Frame, row: usize) -> String {
    let n = frame.shape.size();
    let cell = |cell: usize| match frame.written[cell] {
        Some((digit, _)) => frame.symbols.show(digit),
        None => {
            let digits = frame.board.live_in(cell).map(|v| frame.words().candidate(v).1);
            format!("({})", digits.collect::<Vec<_>>().join(" or "))
        }
    };
    format!(
        "Row {}: {}",
        row + 1,
        (row * n..(row + 1) * n).map(cell).collect::<Vec<_>>().join(", ")
    )
}
