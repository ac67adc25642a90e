//! The controls that change the whole grid.

use super::hiding::HideSwitch;
use crate::{
    app::{
        browser::{find, is_in_text_field, use_listener},
        examples::EXAMPLES,
        state::{Action, Document, Pick, Store, sends, use_selector, use_store},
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
    let selector = use_selector().dispatcher();
    let empty = sends(&store, move |shape: Shape| {
        selector.dispatch((shape, Pick::Reset));
        let symbols = if shape.size() > 9 { symbols } else { Symbols::default() };
        Action::Edit(Document { symbols, is_typed: true, ..Document::of(Grid::empty(shape)) })
    });
    let document = store.document.clone();
    let relabel =
        sends(&store, move |symbols| Action::Edit(Document { symbols, ..(*document).clone() }));
    let alphabets = Symbols::ALL.map(|symbols| (symbols, span(shape, symbols)));
    html! {
        <div class="row toolbar">
            <Examples />
            {select("Size", shapes.into_iter().map(|s| (s, words::size(s))), shape, empty.clone())}
            if shape.size() > 9 || symbols != Symbols::default() {
                {select("Symbols", alphabets, symbols, relabel)}
            }
            {undo_buttons(&store)}
            <button type="button" onclick={empty.reform(move |_| shape)}>{"Clear"}</button>
            <HideSwitch />
        </div>
    }
}

pub fn undo_buttons(store: &Store) -> Html {
    html! {
        <>
            {icon_button(Icon::Undo, "Undo", store.can_undo(), sends(store, |_| Action::Undo))}
            {icon_button(Icon::Redo, "Redo", store.can_redo(), sends(store, |_| Action::Redo))}
        </>
    }
}

/// It stays on the example that it opened, so that the arrow keys go on from there.
#[component]
pub fn Examples() -> Html {
    let (store, opened) = (use_store(), use_mut_ref(|| None::<usize>));
    let examples = EXAMPLES.iter().map(|example| example.title.to_owned());
    let options: Vec<_> = ["Examples".to_owned()].into_iter().chain(examples).collect();
    let is_open = |&index: &usize| EXAMPLES[index].document().grid == store.document.grid;
    let chosen = opened.borrow().filter(is_open).map_or(0, |index| index + 1);
    let open = sends(&store, move |index: usize| {
        opened.replace(Some(index));
        Action::Open(EXAMPLES[index].document())
    });
    let onchange = open.sometimes(|index: usize| index.checked_sub(1));
    html! { <Select name="Examples" {options} {chosen} {onchange} /> }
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
