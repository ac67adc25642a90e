//! The keys on the screen, for touch.

use super::pen::{Tool, use_pen};
use crate::app::{
    browser::use_css_number,
    views::Shown,
    widgets::{Icon, icon_button},
};
use std::rc::Rc;
use yew::prelude::*;

/// The most keys in one row.
const WIDEST: usize = 10;

#[derive(PartialEq, Properties)]
pub struct KeypadProps {
    pub shown: Rc<Shown>,
    #[prop_or_default]
    pub tool: Tool,
    /// The mask of the digits that have all been placed.
    #[prop_or_default]
    pub spent: u32,
}

#[component]
pub fn Keypad(&KeypadProps { ref shown, tool, spent }: &KeypadProps) -> Html {
    let (pen, node, shape) = (use_pen(shown), use_node_ref(), shown.shape());
    let keys = shape.size() + 1;
    use_css_number(&node, "--columns", keys.div_ceil(keys.div_ceil(WIDEST)));
    let write = Callback::from(move |digit| {
        pen.write(tool, |typist| {
            let fits = typist.grid.shape() == shape;
            fits.then(|| if digit == 0 { typist.erase() } else { typist.write(digit) })
        });
    });
    let key = |digit: u8| {
        let symbol = shown.symbols.show(digit);
        let class = (spent >> (digit - 1) & 1 == 1).then_some("spent");
        html! {
            <button type="button" {class} onclick={write.reform(move |_| digit)}>{symbol}</button>
        }
    };
    // A press must leave the focus in the grid.
    let onmousedown = |event: MouseEvent| event.prevent_default();
    html! {
        <div ref={node} class={classes!("keypad", (tool == Tool::Marks).then_some("marks"))}
            role="group" aria-label="Keypad" {onmousedown}>
            {for shape.digits().map(key)}
            {icon_button(Icon::Erase, "Erase", true, write.reform(|_| 0))}
        </div>
    }
}
