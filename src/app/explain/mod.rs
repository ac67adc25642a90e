//! The Explain tab: a proof to step through, or a grid to play on with hints.

mod canvas;
mod card;
mod controls;
mod equations;
mod found;
mod frame;
mod grid;
mod layers;
mod legend;
mod list;
mod markup;
mod painter;
mod play;
mod reader;
mod summary;
mod view;

use super::{
    editor::{Examples, use_undo_keys},
    import::PasteBox,
    picture::rule_legend,
    state::{Settings, sets, use_store},
    widgets::segments,
};
use crate::{api::explain, proof::usual_limit};
use view::use_view;
use yew::prelude::*;

const FROM_CLUES: &str =
    "This proof starts from the clues. Hints start from your own digits and marks.";

/// The proof is sought for a player too, since it gives the verdict and the grade.
#[component]
pub fn Explain() -> Html {
    let store = use_store();
    use_undo_keys();
    let (document, is_playing) = (&store.document, store.settings.hints);
    let (puzzle, unlimited) = (document.grid.clone(), use_state(|| None));
    let request = explain::Explain {
        time_limit: usual_limit(&puzzle).filter(|_| unlimited.as_ref() != Some(&puzzle)),
        puzzle: puzzle.clone(),
        symbols: document.symbols,
        work: None,
    };
    let view = use_view(document, Some(request));
    let persist = move |_| unlimited.set(Some(puzzle.clone()));
    let grade = html! { <summary::Grade view={view.clone()} {persist} /> };
    let modes = [(false, "Whole proof"), (true, "Hints only")];
    let size = ["small", "medium", "large"][document.grid.shape().size().isqrt().max(3) - 3];
    let verdict = view.job.value.ending.as_ref().map(|ending| ending.verdict);
    html! {
        <div class={classes!("explain", size, is_playing.then_some("playing"))}>
            <div class="row toolbar">
                {segments("What to show", &modes, is_playing, sets(&store, Settings::set_hiding))}
                <Examples />
            </div>
            if is_playing {
                <play::Playing {verdict} {grade} />
            } else {
                <section class="position" aria-label="Grid">
                    if document.has_position() { <p class="advice">{FROM_CLUES}</p> }
                    <grid::MarkedGrid frame={&view.frame} pointed={view.pointed} />
                    <controls::Controls view={view.clone()} />
                    <PasteBox />
                </section>
                <section class="card reasoning" aria-label="This step">
                    <card::Card view={view.clone()} />
                    <layers::StepLayers frame={&view.frame} pointed={view.pointed} />
                    {legend::legend(&view.frame)}
                </section>
                <section class="card overview" aria-label="The whole proof">
                    {grade}
                    {rule_legend(&document.grid)}
                    <list::StepList view={view.clone()} />
                    <summary::Downloads view={view.clone()} />
                </section>
            }
        </div>
    }
}
