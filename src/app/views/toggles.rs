//! The buttons that turn layers on and off.

use crate::app::{
    picture::Swatch,
    state::{sets, use_selection, use_store},
};
use yew::prelude::*;

#[component]
pub fn Toggles() -> Html {
    let store = use_store();
    let (shape, symbols) = (store.document.grid.shape(), store.document.symbols);
    let hidden = store.settings.hidden;
    let hide = |mask: u32| sets(&store, move |settings, _| settings.hidden = mask);
    let toggle = |digit: u8| {
        let bit = 1 << (digit - 1);
        html! {
            <button type="button" class="toggle"
                aria-label={format!("Layer {}", symbols.show(digit))}
                aria-pressed={(hidden & bit == 0).to_string()}
                onclick={sets(&store, move |settings, _| settings.hidden ^= bit)}>
                {symbols.show(digit)}
                <Swatch {shape} {digit} />
            </button>
        }
    };
    html! {
        <div class="toggles" role="group" aria-label="Digits to show">
            {for shape.digits().map(toggle)}
            <button type="button" class="quiet" onclick={hide(0)}>{"All"}</button>
            <button type="button" class="quiet" onclick={hide(shape.all_digits())}>{"None"}</button>
            <OnlySelected />
        </div>
    }
}

/// Leaves on the layer of the selected variable.
#[component]
fn OnlySelected() -> Html {
    let store = use_store();
    let shape = store.document.grid.shape();
    let (_, digit) = shape.cell_and_digit(use_selection(shape).0.cursor);
    let others = shape.all_digits() ^ 1 << (digit - 1);
    html! {
        <button type="button" class="quiet" title="Show only the selected digit"
            onclick={sets(&store, move |settings, _| settings.hidden = others)}>
            {format!("Only {}", store.document.symbols.show(digit))}
        </button>
    }
}
