//! The ways out: the puzzle, its model, and the view that is on the screen.

mod file;
mod preview;

use super::{
    print::PrintPuzzle,
    state::{Document, use_store},
    widgets::{Checkbox, Dialog},
    worker::Shared,
};
use crate::formats::{Format, WriteOptions};
use file::{File, Kind};
use yew::prelude::*;

#[component]
pub fn ExportButton() -> Html {
    let (store, is_open) = (use_store(), use_state(|| false));
    let chosen = use_state(|| (Kind::Text(Format::Line), false));
    let show = use_callback(is_open.setter(), |on, is_open| is_open.set(on));
    html! {
        <>
            <button type="button" onclick={show.reform(|_| true)}>{"Export"}</button>
            if *is_open {
                <Dialog title="Export" class="export" onclose={show.reform(|()| false)}>
                    <Choice document={store.in_sight().0.clone()} {chosen} />
                </Dialog>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ChoiceProps {
    document: Document,
    /// The kind of file, and whether a model is relaxed.
    chosen: UseStateHandle<(Kind, bool)>,
}

#[component]
fn Choice(ChoiceProps { document, chosen }: &ChoiceProps) -> Html {
    let Document { grid, symbols, fixes, .. } = document;
    let (kind, relax) = **chosen;
    let is_offered = |kind: &Kind| kind.is_offered();
    let kind = Some(kind).filter(is_offered).unwrap_or(Kind::Text(Format::Line));
    let choose = use_callback(chosen.setter(), |choice, chosen| chosen.set(choice));
    let options = WriteOptions { symbols: *symbols, relax };
    let file = use_memo((grid.clone(), kind, options), |_| File::of(kind, grid, options));
    let button = |other: Kind| {
        html! {
            <button type="button" aria-pressed={(other == kind).to_string()}
                onclick={choose.reform(move |_| (other, relax))}>{other.title()}</button>
        }
    };
    let group = |name: &'static str| {
        let kinds = Kind::all().filter(|kind| kind.group() == name).filter(is_offered);
        let buttons: Vec<_> = kinds.map(button).collect();
        (!buttons.is_empty()).then(|| {
            html! {
                <div class="kinds" role="group" aria-label={name}>
                    <h3>{name}</h3><div class="row">{buttons}</div>
                </div>
            }
        })
    };
    html! {
        <>
            {for Kind::GROUPS.into_iter().filter_map(group)}
            <div class="kinds" role="group" aria-label="Paper">
                <h3>{"Paper"}</h3><div class="row"><PrintPuzzle document={document.clone()} /></div>
            </div>
            if !fixes.is_empty() && matches!(kind, Kind::Text(_)) {
                <p class="doubt">{"This file has the clues, and not what you fixed by hand."}</p>
            }
            <preview::Preview file={Shared(file)} summary={kind.summary()}>
                if matches!(kind, Kind::Text(format) if format.is_model()) {
                    <Checkbox label="Relax: allow fractions" checked={relax}
                        onchange={choose.reform(move |relax| (kind, relax))} />
                }
            </preview::Preview>
        </>
    }
}
