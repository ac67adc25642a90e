//! What stands in the keypad's place while a rule is drawn.

use super::{
    input::use_hand,
    words::{BRUSHES, prompt},
};
use crate::app::{
    browser::use_listener,
    state::{Action, DraftEvent, Number, sends, use_store},
    widgets::{Icon, icon_button, select},
};
use web_sys::Element;
use yew::prelude::*;

#[component]
pub fn DrawingPad() -> Html {
    let (store, hand) = (use_store(), use_hand());
    // Chromium would take a quick drag for a fling, and spend the next tap on stopping it.
    use_listener("touchmove", |event| {
        let grid =
            event.target_dyn_into::<Element>().and_then(|cell| cell.closest(".board").ok()?);
        if grid.is_some() {
            event.prevent_default();
        }
    });
    let Some(draft) = &store.draft else { return Html::default() };
    let draw = Callback::from(move |event| hand.draw(event));
    let key = |figure: u8| {
        html! {
            <button type="button" onclick={draw.reform(move |_| DraftEvent::Figure(figure))}>{figure}</button>
        }
    };
    let take = sends(&store, Action::Brush);
    let brushes = BRUSHES.map(|(brush, name)| (Some(brush), name.to_owned()));
    // A press must leave the focus in the grid.
    let onmousedown = Callback::from(|event: MouseEvent| event.prevent_default());
    html! {
        <div class="drawing-pad">
            if let Some(cause) = &draft.refusal {
                <p class="advice wrong" role="alert">{format!("Nothing changed: {cause}.")}</p>
            } else {
                <p class="advice" aria-live="polite">{prompt(draft, &store.document.grid)}</p>
            }
            if draft.brush.number() != Number::None {
                <div class="keypad" role="group" aria-label="Keypad" onmousedown={&onmousedown}>
                    {for (1..10).chain([0]).map(key)}
                </div>
            }
            <div class="row toolbar">
                {select("What to draw", brushes, Some(draft.brush), take.clone())}
                <div class="row" {onmousedown}>
                    {icon_button(Icon::Erase, "Erase", !draft.is_blank(), draw.reform(|_| DraftEvent::Back))}
                    <button type="button" aria-disabled={draft.cells.is_empty().then_some("true")}
                        onclick={draw.reform(|_| DraftEvent::Add)}>{"Add"}</button>
                </div>
                <button type="button" class="primary" onclick={take.reform(|_| {
                    super::panel::focus_grid();
                    None
                })}>{"Done"}</button>
            </div>
        </div>
    }
}
