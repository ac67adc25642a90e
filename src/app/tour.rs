//! A short tour. It drives the page itself, and puts everything back at the end.

use super::{
    browser::find,
    examples::{EASY, Example, INKALA},
    state::{Action, Document, Settings, Tab, View, use_store},
    widgets::Sometimes,
};
use yew::prelude::*;

struct Stop {
    title: &'static str,
    text: &'static str,
    example: Example,
    view: View,
    step: Option<usize>,
    /// The class of the part that it speaks of.
    part: &'static str,
}

const STOPS: [Stop; 5] = [
    Stop {
        title: "A grid",
        text: "Bold digits are clues and lighter ones are the solution. Type or paste any puzzle: \
            every edit solves it again.",
        example: EASY,
        view: View::Layers,
        step: None,
        part: "board",
    },
    Stop {
        title: "One layer for each digit",
        text: "The solver never sees digits. It has a variable for each digit in each cell: 1 if \
            the digit is there, else 0. Layer 5 shows where the 5s are.",
        example: EASY,
        view: View::Layers,
        step: None,
        part: "stage",
    },
    Stop {
        title: "Rules are sums",
        text: "“Each digit once in a row” now reads “each row of a layer sums to 1”. Columns, \
            boxes and cells go the same way: 324 linear equations, and nothing else.",
        example: EASY,
        view: View::Slices,
        step: None,
        part: "stage",
    },
    Stop {
        title: "A fractional answer",
        text: "A linear program cannot ask for whole numbers. On this hard puzzle it meets every \
            sum with fractions, the small blocks. That is a true answer, but no Sudoku.",
        example: INKALA,
        view: View::Cube,
        step: None,
        part: "stage",
    },
    Stop {
        title: "Branching",
        text: "To finish, fix one fractional variable to 1 or to 0 and solve again, until a branch \
            comes out whole. Click the nodes of the tree to follow it.",
        example: INKALA,
        view: View::Layers,
        step: Some(1),
        part: "replay",
    },
];

#[derive(PartialEq, Properties)]
pub struct TourProps {
    pub onclose: Callback<()>,
}

#[component]
pub fn Tour(TourProps { onclose }: &TourProps) -> Html {
    let (store, index) = (use_store(), use_state(|| 0));
    let before = use_mut_ref(|| (Document::clone(&store.document), store.settings));
    let stop = &STOPS[*index];
    use_effect_with(*index, {
        let store = store.dispatcher();
        move |_| {
            let settings = Settings { view: stop.view, ..Settings::default() };
            store.dispatch(Action::Show(stop.example.document(), settings));
            store.dispatch(Action::Step(stop.step));
            find(".tour .primary").inspect(|next| drop(next.focus()));
            find(&format!(".{}", stop.part)).inspect(|part| part.scroll_into_view());
        }
    });
    // Going to another tab ends it.
    let has_begun = use_mut_ref(|| false);
    use_effect_with(store.settings.tab, {
        let onclose = onclose.clone();
        move |&tab| {
            if has_begun.replace(true) && tab != Tab::Solve {
                onclose.emit(());
            }
        }
    });
    // A puzzle that the user brings during the tour is the one that comes back.
    let note = Callback::from({
        let (store, before) = (store.clone(), before.clone());
        move |()| {
            if STOPS.iter().all(|stop| stop.example.document().grid != store.document.grid) {
                before.replace((Document::clone(&store.document), store.settings));
            }
        }
    });
    let noting = note.clone();
    let close = onclose.reform(move |()| {
        noting.emit(());
        let (document, settings) = before.borrow().clone();
        store.dispatch(Action::Show(document, settings));
        find("#tour").inspect(|opener| drop(opener.focus()));
    });
    let go = |to: usize| {
        let index = index.setter();
        note.reform(move |_| index.set(to))
    };
    let is_last = *index + 1 == STOPS.len();
    let onkeydown = close.sometimes(|event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    html! {
        <section class="card tour" aria-label="Tour" data-part={stop.part} {onkeydown}>
            <div aria-live="polite">
                <h2>{stop.title}</h2>
                <p>{stop.text}</p>
            </div>
            <div class="row">
                <span class="hint grow">{format!("{} of {}", *index + 1, STOPS.len())}</span>
                <button type="button" class="quiet" onclick={close.reform(drop)}>{"Skip"}</button>
                <button type="button" disabled={*index == 0} onclick={go(index.saturating_sub(1))}>
                    {"Back"}
                </button>
                <button type="button" class="primary"
                    onclick={if is_last { close.reform(drop) } else { go(*index + 1) }}>
                    {if is_last { "Done" } else { "Next" }}
                </button>
            </div>
        </section>
    }
}
