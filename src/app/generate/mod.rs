//! The Generate tab: the options, the puzzle, and how the LP made it.

mod batch;
mod form;
mod making;
mod result;
mod saved;

pub use batch::{Batch, Order};
pub use form::basics;

use super::{
    browser::{download, find, text_blob},
    editor::HideSwitch,
    state::{Action, Document, use_store},
    widgets::work_line,
    worker::{Live, use_live},
};
use crate::generate::{GeneratedPuzzle, Recipe, Variant};
use saved::Saved;
use web_sys::HtmlElement;
use yew::prelude::*;

const MOST_PUZZLES: u32 = 100;
const INTRODUCTION: &str = "Each clue is a variable that the LP has left fractional. When none is \
    left, the puzzle has one solution.";

const OF_KILLERS: &str = "The cages are cut afresh where the LP is fractional. When nothing is, the \
    puzzle has one solution.";

#[component]
pub fn Generate() -> Html {
    let (store, live) = (use_store(), use_live::<Batch>());
    let saved = use_memo((), |()| Saved::load());
    let first = Order { recipe: Recipe::default(), count: 1, seed: None };
    let order = use_state(|| Option::as_ref(&saved).map_or(first, |saved| saved.order));
    let at = use_state(|| Option::as_ref(&saved).map_or(0, |saved| saved.at));
    let start = Callback::from({
        let (live, order, at) = (live.clone(), order.clone(), at.setter());
        move |()| {
            at.set(0);
            Batch::start(&live, *order);
        }
    });
    use_effect_with((), {
        let (start, live) = (start.clone(), live.clone());
        move |()| match &*saved {
            Some(saved) => Batch::restore(&live, saved.recipe, saved.set.clone()),
            None => start.emit(()),
        }
    });
    let edit = use_callback(order.setter(), |next, order| order.set(next));
    let go = use_callback(at.setter(), |next, at| at.set(next));
    let onsubmit = start.reform(|event: SubmitEvent| {
        event.prevent_default();
        // On a phone the form stands below the puzzle.
        let is_above = |made: &HtmlElement| made.get_bounding_client_rect().top() < 0.0;
        find(".made").filter(is_above).inspect(|made| made.scroll_into_view());
    });

    let batch = live.get();
    let set: Vec<_> = batch.made.values().cloned().collect();
    use_effect_with((set.get(*at).cloned(), store.dispatcher()), |(made, store)| {
        let document = made.as_ref().map(|made| Document::of(made.puzzle.clone()));
        store.dispatch(Action::Generated(document));
    });
    use_effect_with((*order, batch.recipe, set.clone(), *at), |(order, recipe, set, at)| {
        // Until there is a new puzzle, the last one stays saved.
        if !set.is_empty() {
            Saved::new(
                *order,
                *recipe,
                set.iter().map(|made| GeneratedPuzzle::clone(made)).collect(),
                *at,
            )
            .save();
        }
    });
    let is_killer = order.recipe.variant == Variant::Killer;
    let save = {
        let live = live.clone();
        move |_| match live.get().recipe.variant {
            Variant::Classic => {
                download("sudoku-set.csv", &text_blob(&live.get().csv(), "text/csv"))
            }
            _ => download("sudoku-set.jsonl", &text_blob(&live.get().json(), "application/jsonl")),
        }
    };
    html! {
        <div class="generate">
            <form class="card form" aria-label="Options" {onsubmit}>
                <p class="hint">{if is_killer { OF_KILLERS } else { INTRODUCTION }}</p>
                {form::variant(*order, &edit)}
                {basics(*order, &edit, MOST_PUZZLES)}
                {form::refinements(*order, &edit)}
                <button type="submit" class="primary">
                    {"New puzzle"}{(order.count > 1).then_some("s")}
                </button>
                {progress(&live)}
            </form>
            <section class="made" aria-label="The puzzle"
                aria-busy={batch.is_running().to_string()}>
                if set.len() > 1 { {result::stepper(*at, set.len(), go)} }
                if let Some(made) = set.get(*at) {
                    {result::finished(made, &batch, &store)}
                    <div class="row">
                        <result::PrintSet set={set.clone()} />
                        if set.len() > 1 {
                            <button type="button" onclick={save}>{"Download set"}</button>
                        }
                    </div>
                } else {
                    {result::draft(&batch)}
                }
            </section>
            <section class="card making" aria-label="The making">
                <h2>{"How the LP made "}{if batch.wanted > 1 { "the first" } else { "it" }}</h2>
                if store.hides_answer() {
                    <div class="row answer-note">
                        <span class="grow">{"The making ends on the answer, which is hidden."}</span>
                        <HideSwitch />
                    </div>
                } else {
                    <making::Making key={batch.number} clues={batch.clues.clone()} />
                }
            </section>
        </div>
    }
}

/// A batch's progress with Cancel, or why it failed.
pub fn progress(live: &Live<Batch>) -> Option<Html> {
    let (batch, live) = (live.get(), live.clone());
    if let Some(failure) = &batch.failure {
        return Some(html! { <p class="doubt fault" role="alert">{failure}</p> });
    }
    let share = (batch.wanted > 1).then_some([batch.made.len(), batch.wanted]);
    let cancel = Callback::from(move |_| live.change(Batch::cancel));
    batch.is_running().then(|| work_line("Generating", share, cancel))
}
