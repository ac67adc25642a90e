//! How the last text was read, with its other readings and the rest of its list.

use super::{Imports, Place, use_imports};
use crate::{
    api::score::Remarks,
    app::{
        state::{Action, Document, Store, sends, use_store},
        widgets::{Icon, icon_button},
        words::{self, counted, grouped},
    },
    formats::{Entry, Reading},
};
use yew::prelude::*;

#[component]
pub fn Report() -> Html {
    let (store, imports) = (use_store(), use_imports());
    let Some(place) = &imports.place else { return Html::default() };
    let grid = &store.document.grid;
    let is_open = |entry: &&Entry| {
        entry.grid == *grid || entry.readings.iter().any(|reading| reading.grid == *grid)
    };
    let unreadable = &imports.survey.contents.unreadable;
    html! {
        <div class="report" role="group" aria-label="How it was read">
            if place.at > 0 || place.page.goes_past(0) {
                {list(&imports, place)}
            }
            if let Some(entry) = place.page.get(place.at).filter(is_open) {
                <p class="hint" aria-live="polite">{account(entry, &store.document)}</p>
                for warning in &entry.warnings {
                    <p class="doubt" role="alert"><b>{"Warning: "}</b>{warning}</p>
                }
                {choice(entry, &store)}
            }
            {remarks(unreadable, ["part could not be read", "parts could not be read"], true)}
        </div>
    }
}

fn account(entry: &Entry, Document { grid, .. }: &Document) -> String {
    let (size, clues) = (words::size(grid.shape()), counted(grid.filled().count() as u64, "clue"));
    format!("Read as {}: {size}, {clues}. {}", entry.form, entry.notes.join(" "))
}

fn list(imports: &Imports, &Place { at, ref page, .. }: &Place) -> Html {
    let go = |to: Option<usize>| imports.go.reform(move |_| to);
    let total = match imports.survey.is_done {
        true => grouped(imports.survey.contents.puzzles as u64),
        false => "…".into(),
    };
    let line = page.get(at).map_or(0, |entry| entry.line as u64);
    html! {
        <div class="row">
            {icon_button(Icon::Previous, "Previous puzzle", at > 0, go(at.checked_sub(1)))}
            {icon_button(Icon::Next, "Next puzzle", page.goes_past(at), go(Some(at + 1)))}
            <span class="grow" aria-live="polite">
                <b>{format!("Puzzle {} of {total}", grouped(at as u64 + 1))}</b>
                <span class="hint">{format!(", on line {}", grouped(line))}</span>
            </span>
            {icon_button(Icon::Close, "Close the list", true, go(None))}
        </div>
    }
}

/// The readings that are equally good.
fn choice(entry: &Entry, store: &Store) -> Option<Html> {
    let button = |Reading { grid, symbols, label }: &Reading| {
        let document = match *grid == entry.grid {
            true => Document::from(entry.clone()),
            false => Document { symbols: *symbols, ..Document::of(grid.clone()) },
        };
        let is_chosen = *grid == store.document.grid;
        html! {
            <button type="button" aria-pressed={is_chosen.to_string()}
                onclick={sends(store, move |_| Action::Open(document.clone()))}>{label}</button>
        }
    };
    (!entry.readings.is_empty()).then(|| {
        html! {
            <div class="row doubt" role="group" aria-label="Readings">
                <p aria-live="polite">
                    {"The text can be read in more than one way. Which is it?"}
                </p>
                {for entry.readings.iter().map(button)}
            </div>
        }
    })
}

/// How many rows have some fault, with the first few. `what` is for one and for many.
pub fn remarks(remarks: &Remarks, what: [&str; 2], is_error: bool) -> Option<Html> {
    let (first, more) = remarks.first.split_first()?;
    let what = what[usize::from(remarks.count > 1)];
    let unlisted = remarks.count - remarks.first.len();
    Some(html! {
        <div class={classes!("doubt", is_error.then_some("fault"))}>
            <p role={is_error.then_some("alert")}>
                <b>{format!("{} {what}: ", grouped(remarks.count as u64))}</b>{first}{"."}
            </p>
            if !more.is_empty() {
                <details>
                    <summary>{"The others"}</summary>
                    <ul tabindex="0">
                        {for more.iter().map(|remark| html! { <li>{remark}</li> })}
                        if unlisted > 0 {
                            <li>{format!("and {} more", grouped(unlisted as u64))}</li>
                        }
                    </ul>
                </details>
            }
        </div>
    })
}
