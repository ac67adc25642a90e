//! The Explain tab: a proof to step through, or hints one at a time.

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
mod reader;
mod summary;

use super::{
    editor::{Examples, use_undo_keys},
    import::PasteBox,
    state::{Document, sets, use_store},
    widgets::segments,
    worker::{JobState, Shared, use_job},
};
use crate::{
    api::explain::{self, Work},
    proof::usual_limit,
};
use found::Found;
use frame::Frame;
use reader::{Reader, Turn};
use std::{cell::RefCell, rc::Rc};
use yew::prelude::*;

/// All that the parts of the tab show.
#[derive(Clone, PartialEq)]
pub struct View {
    job: JobState<Found>,
    reader: Reader,
    frame: Shared<Frame>,
    turn: Callback<Turn>,
}

impl View {
    fn turns(&self, turn: Turn) -> Callback<MouseEvent> {
        self.turn.reform(move |_| turn.clone())
    }
}

#[derive(PartialEq, Properties)]
pub struct ViewProps {
    view: View,
}

#[component]
pub fn Explain() -> Html {
    let store = use_store();
    use_undo_keys();
    let (document, is_hints) = (&store.document, store.settings.hints);
    let unlimited = use_state(|| None);
    let request = request(document, is_hints, unlimited.as_ref() == Some(&document.grid));
    let view = use_view(document, request);
    let pointed = use_state_eq(|| None);
    let point = use_callback(pointed.setter(), |rule, pointed| pointed.set(rule));
    use_effect_with((view.reader.at.clone(), point.clone()), |(_, point)| point.emit(None));

    let puzzle = document.grid.clone();
    let persist = move |_| unlimited.set(Some(puzzle.clone()));
    let modes = [(false, "Whole proof"), (true, "Hints only")];
    let size = ["small", "medium", "large"][document.grid.shape().size().isqrt().max(3) - 3];
    html! {
        <div class={classes!("explain", size)}>
            <section class="position" aria-label="Position">
                <div class="row toolbar">
                    {segments("What to show", &modes, is_hints, sets(&store, |s, on| s.hints = on))}
                    <Examples />
                </div>
                {remarks(document, &view)}
                <grid::MarkedGrid frame={&view.frame} pointed={*pointed} />
                <controls::Controls view={view.clone()} />
                <PasteBox />
            </section>
            <section class="card reasoning" aria-label="This step">
                <card::Card view={view.clone()} {point} />
                <layers::StepLayers frame={&view.frame} pointed={*pointed} />
                {legend::legend(&view.frame)}
            </section>
            <section class="card overview" aria-label="The whole proof">
                <summary::Grade view={view.clone()} {persist} />
                <list::StepList view={view.clone()} />
                if !is_hints { <summary::Downloads view={view.clone()} /> }
            </section>
        </div>
    }
}

fn request(document: &Document, is_hints: bool, is_unlimited: bool) -> explain::Explain {
    let Document { grid, symbols, progress, marks, .. } = document.clone();
    explain::Explain {
        time_limit: usual_limit(grid.shape()).filter(|_| !is_unlimited),
        work: is_hints.then_some(Work { progress, marks }),
        puzzle: grid,
        symbols,
    }
}

/// Runs the search. The reader's place belongs to the request, so a new puzzle starts at its start.
#[hook]
fn use_view(document: &Document, request: explain::Explain) -> View {
    let job = use_job(Some(request.clone()), Found::add);
    let changed = use_force_update();
    let session = use_memo(request.clone(), |request| {
        let state = Rc::new(RefCell::new((Reader::new(request.work.is_some()), Found::default())));
        let turned = state.clone();
        let turn = Callback::from(move |turn| {
            let (reader, found) = &mut *turned.borrow_mut();
            reader.turn(turn, found);
            changed.force_update();
        });
        (state, turn)
    });
    let (state, turn) = (*session).clone();
    let found = &job.value;
    state.borrow_mut().1 = found.clone();
    let reader = state.borrow().0.clone();
    // Steps that arrive beyond the reader's place do not change the picture.
    let known =
        (found.steps.len().min(reader.at[0] + 1), found.review.is_some(), found.ending.is_some());
    let frame =
        use_memo((request, reader.clone(), known), |_| Frame::new(document, found, &reader));
    View { job, reader, frame: Shared(frame), turn }
}

/// What the player should know about the position that they pasted.
fn remarks(document: &Document, view: &View) -> Option<Html> {
    let has_work = document.progress.is_some() || document.marks.is_some();
    let Some(mistakes) = view.job.value.mistakes() else {
        let text = "This proof starts from the clues. Hints start from your own digits and marks.";
        return (has_work && view.reader.given.is_none())
            .then(|| html! { <p class="advice">{text}</p> });
    };
    let faults = mistakes.sentences(view.frame.words()).join(" ");
    if faults.is_empty() {
        return has_work
            .then(|| html! { <p class="advice">{"Your digits and marks are right so far."}</p> });
    }
    let onward = mistakes.conflict.is_empty().then_some(" The hints start those cells afresh.");
    Some(html! { <p class="advice wrong" role="alert">{faults}{onward}</p> })
}
