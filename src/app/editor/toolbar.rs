//! The controls that change the whole grid.

use crate::{
    app::{
        browser::{find, is_in_text_field, use_listener},
        examples::EXAMPLES,
        state::{Action, Document, sends, use_store},
        widgets::{Icon, Select, Sometimes, icon_button, select},
        words,
    },
    puzzle::{Grid, Shape, Symbols},
};
use wasm_bindgen::JsCast;
use yew::prelude::*;

const SIZES: [usize; 7] = [4, 6, 8, 9, 12, 16, 25];

#[component]
pub fn Toolbar() -> Html {
    let store = use_store();
    let (shape, symbols) = (store.document.grid.shape(), store.document.symbols);
    let usual = SIZES.into_iter().filter_map(|size| Shape::of_size(size).ok());
    let mut shapes: Vec<_> = usual.filter(|&other| other != shape).chain([shape]).collect();
    shapes.sort_by_key(|shape| shape.size());
    let empty = move |shape: Shape| {
        let symbols = if shape.size() > 9 { symbols } else { Symbols::default() };
        Action::Open(Document { symbols, ..Document::of(Grid::empty(shape)) })
    };
    let document = store.document.clone();
    let relabel =
        sends(&store, move |symbols| Action::Open(Document { symbols, ..(*document).clone() }));
    let alphabets = Symbols::ALL.map(|symbols| (symbols, span(shape, symbols)));
    html! {
        <div class="row toolbar">
            <Examples />
            {select("Size", shapes.into_iter().map(|s| (s, words::size(s))), shape,
                sends(&store, empty))}
            if shape.size() > 9 || symbols != Symbols::default() {
                {select("Symbols", alphabets, symbols, relabel)}
            }
            {icon_button(Icon::Undo, "Undo", store.can_undo(), sends(&store, |_| Action::Undo))}
            {icon_button(Icon::Redo, "Redo", store.can_redo(), sends(&store, |_| Action::Redo))}
            <button type="button" onclick={sends(&store, move |_| empty(shape))}>{"Clear"}</button>
        </div>
    }
}

#[component]
pub fn Examples() -> Html {
    let examples = EXAMPLES.iter().map(|example| example.title.to_owned());
    let options: Vec<_> = ["Examples".to_owned()].into_iter().chain(examples).collect();
    let open = sends(&use_store(), |index: usize| Action::Open(EXAMPLES[index].document()));
    let onchange = open.sometimes(|index: usize| index.checked_sub(1));
    html! { <Select name="Examples" {options} chosen=0 {onchange} /> }
}

/// Such as "0–F".
fn span(shape: Shape, symbols: Symbols) -> String {
    format!("{}–{}", symbols.show(1), symbols.show(shape.size() as u8))
}

/// Ctrl+Z undoes, and Ctrl+Y or Ctrl+Shift+Z redoes, anywhere but in a text field or a dialog.
#[hook]
pub fn use_undo_keys() {
    let store = use_store().dispatcher();
    use_listener("keydown", move |event| {
        let is_free = !is_in_text_field(event) && find("dialog").is_none();
        if let Some(action) = event.dyn_ref().and_then(history_action).filter(|_| is_free) {
            event.prevent_default();
            store.dispatch(action);
        }
    });
}

fn history_action(event: &KeyboardEvent) -> Option<Action> {
    if event.alt_key() || !(event.ctrl_key() || event.meta_key()) {
        return None;
    }
    let key = event.key();
    let letter = if key.is_ascii() { key } else { event.code().replace("Key", "") };
    match (letter.as_str(), event.shift_key()) {
        ("z" | "Z", false) => Some(Action::Undo),
        ("z" | "Z", true) | ("y" | "Y", false) => Some(Action::Redo),
        _ => None,
    }
}
