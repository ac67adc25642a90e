//! The puzzle that was made, and what can be done with it.

use super::{
    batch::Batch,
    sheet::{Picture, caption},
};
use crate::{
    app::{
        state::{Action, Document, Settings, Store, Tab, sends},
        widgets::{Icon, icon_button},
        words::{counted, grouped},
    },
    generate::{Made, Progress},
};
use yew::prelude::*;

/// Until there is a puzzle, the search's best or the clues so far.
pub fn draft(batch: &Batch) -> Html {
    let grown = batch.clues.last().and_then(|step| match &**step {
        Progress::Clue { puzzle, .. } => Some(puzzle),
        Progress::Best(_) => None,
    });
    let puzzle = batch.best.as_ref().map(|best| &best.puzzle).or(grown).cloned();
    let puzzle = puzzle.unwrap_or_else(|| crate::puzzle::Grid::empty(batch.recipe.shape));
    let clues = counted(puzzle.filled().count() as u64, "clue");
    let doing = match batch.best {
        _ if !batch.is_running() => "Stopped before there was a puzzle.".into(),
        Some(_) => format!("Searching. The best so far has {clues}."),
        None => format!("The LP has picked {clues}."),
    };
    html! { <><Picture {puzzle} /><p class="said">{doing}</p></> }
}

pub fn finished(made: &Made, batch: &Batch, store: &Store) -> Html {
    let open = |tab, hints| {
        let (puzzle, settings) = (made.puzzle.clone(), store.settings);
        sends(store, move |_| {
            Action::Show(Document::of(puzzle.clone()), Settings { tab, hints, ..settings })
        })
    };
    html! {
        <>
            <Picture puzzle={made.puzzle.clone()} />
            <p class="said" aria-live="polite" data-puzzle={made.puzzle.to_string()}>
                <b>{caption(made)}{". "}</b>
                {format!("It has one solution, and {}. ", made.difficulty.describe())}
                <span class="hint">{format!("Seed {}", made.seed)}</span>
            </p>
            if let Some(apology) = made.apology(&batch.recipe) {
                <p class="doubt" aria-live="polite">{apology}</p>
            }
            <div class="row">
                <button type="button" onclick={open(Tab::Solve, false)}>
                    {"Open in the solver"}
                </button>
                <button type="button" onclick={open(Tab::Explain, true)}>{"Get hints"}</button>
            </div>
        </>
    }
}

/// Next and previous, in a set of `count`.
pub fn stepper(at: usize, count: usize, go: Callback<usize>) -> Html {
    let to = |index: usize| go.reform(move |_| index);
    html! {
        <div class="row">
            {icon_button(Icon::Previous, "Previous of the set", at > 0, to(at.saturating_sub(1)))}
            {icon_button(Icon::Next, "Next of the set", at + 1 < count, to(at + 1))}
            <b>{format!("Puzzle {} of {}", at + 1, grouped(count as u64))}</b>
        </div>
    }
}
