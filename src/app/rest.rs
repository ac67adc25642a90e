//! The parts of the page that the first answer does not need. Their code is a download of its own,
//! for as long as nothing but [`draw`] names them.

use super::{
    explain::Explain,
    export::{Choice, ChoiceProps},
    generate::Generate,
    lab::Lab,
    scan::Scan,
    state::{Action, use_store},
    tour::Tour,
    views::{Cube, Matrix, ModelView, Shown, Slices},
    worker::UNLOADABLE,
};
use std::{cell::Cell, pin::Pin, rc::Rc};
use yew::prelude::*;

/// A component of the second download, with its properties.
#[derive(Clone, PartialEq)]
pub(super) enum Part {
    Explain,
    Generate,
    Lab,
    Cube(Rc<Shown>),
    Slices(Rc<Shown>),
    Matrix(Rc<Shown>),
    Model(Rc<Shown>),
    Export(Box<ChoiceProps>),
    Scan { file: web_sys::Blob, onclose: Callback<()> },
    Tour,
}

/// Which part to draw.
#[derive(PartialEq, Properties)]
pub struct RestProps {
    pub(super) part: Part,
}

/// The type of [`draw`].
pub type Draw = fn(&RestProps) -> Html;

/// Gives [`draw`] once its code is there, or nothing if that cannot be had.
pub type Fetch = fn() -> Pin<Box<dyn Future<Output = Option<Draw>>>>;

thread_local! {
    pub(super) static FETCH: Cell<Option<Fetch>> = const { Cell::new(None) };
    static DRAW: Cell<Option<Draw>> = const { Cell::new(None) };
}

/// The way into the second download. Only `src/bin/page.rs` may name it.
pub fn draw(props: &RestProps) -> Html {
    match props.part.clone() {
        Part::Explain => html! { <Explain /> },
        Part::Generate => html! { <Generate /> },
        Part::Lab => html! { <Lab /> },
        Part::Cube(shown) => html! { <Cube {shown} /> },
        Part::Slices(shown) => html! { <Slices {shown} /> },
        Part::Matrix(shown) => html! { <Matrix {shown} /> },
        Part::Model(shown) => html! { <ModelView {shown} /> },
        Part::Export(props) => html! { <Choice ..*props /> },
        Part::Scan { file, onclose } => html! { <Scan {file} {onclose} /> },
        Part::Tour => html! { <Tour /> },
    }
}

/// Fetches the code, unless it is there. After a failure, the next call tries again.
pub async fn load() {
    if let Some(fetch) = FETCH.get() {
        DRAW.set(fetch().await);
    }
}

/// A part, as soon as its code is there.
#[component]
pub(super) fn Rest(props: &RestProps) -> Html {
    let (store, has_tried) = (use_store().dispatcher(), use_state(|| false));
    let (tried, kind) = (has_tried.setter(), std::mem::discriminant(&props.part));
    use_effect_with(DRAW.get().is_none().then_some(kind), move |missing| {
        if missing.is_some() {
            wasm_bindgen_futures::spawn_local(async move {
                load().await;
                tried.set(true);
                if DRAW.get().is_none() {
                    let text = format!("This part of the page cannot open: {UNLOADABLE}.");
                    store.dispatch(Action::Notify(Some(text)));
                }
            });
        }
    });
    let floats = matches!(props.part, Part::Scan { .. } | Part::Tour);
    match DRAW.get() {
        Some(draw) => draw(props),
        None if *has_tried || floats => Html::default(),
        None => html! { <p class="loading">{"Loading…"}</p> },
    }
}
