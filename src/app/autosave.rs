//! Keeps the state in the address bar, for sharing and the Back button, and in the browser's
//! storage, for the next visit.

use super::{
    address,
    browser::window,
    examples::INKALA,
    state::{Action, Settings, State, Store, link},
    storage,
};
use gloo_events::EventListener;
use gloo_timers::callback::Interval;
use yew::prelude::*;

const KEY: &str = "sudoku-lp";
/// How long to wait before offering the browser an address again, in milliseconds.
const RETRY: u32 = 500;

/// The actions that open a link or a stored state. `source` names it in a message.
fn opening(text: &str, source: &str) -> Vec<Action> {
    let complain = |text| Action::Notify(Some(text));
    match link::read(text) {
        Err(cause) => vec![complain(format!("{source} could not be opened: {cause}."))],
        Ok(link::Opened { document, settings, damaged }) => {
            let fields = damaged.join(", ");
            let loss = complain(format!("{source} is damaged, so it opened without: {fields}."));
            let loss = (!damaged.is_empty()).then_some(loss);
            [Action::Follow(document, settings)].into_iter().chain(loss).collect()
        }
    }
}

/// The link's puzzle, or else the stored one, or else an example. After a link, undo brings back
/// the stored one.
pub fn first_state() -> State {
    let mut state = State::new(INKALA.document(), Settings::default());
    if let Some(text) = storage::load(KEY) {
        opening(&text, "The saved grid").into_iter().for_each(|action| state.apply(action));
        if state.notice.is_some() {
            storage::put_aside(KEY, &text);
        }
    }
    let notice = state.notice.take();
    let mut state = State::new((*state.document).clone(), state.settings);
    if let Some(text) = address::on_arrival() {
        opening(&text, "The link").into_iter().for_each(|action| state.apply(action));
    }
    state.notice = state.notice.or(notice);
    state
}

#[hook]
pub fn use_autosave(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with((), move |()| {
        let follow = EventListener::new(&window(), "popstate", move |_| {
            if let Some(text) = address::current() {
                opening(&text, "The link")
                    .into_iter()
                    .for_each(|action| dispatcher.dispatch(action));
            }
        });
        move || drop(follow)
    });

    let own = store.own();
    let (stops, has_warned) = (use_mut_ref(|| own.stops), use_mut_ref(|| false));
    // This is done before the page changes. Afterwards the browser would first lay it out.
    let saving = use_memo((own.document.clone(), own.settings), |(document, settings)| {
        let link = link::write(document, settings);
        let (kept, wanted_stops) = (link::kept(&link, document), own.stops);
        let is_saved = storage::save(KEY, &kept);
        let handover = address::hand_over(kept.clone());
        let write = move || {
            let is_written = address::write(&link, &kept, *stops.borrow() != wanted_stops);
            if is_written {
                stops.replace(wanted_stops);
            }
            is_written
        };
        let mut is_written = write();
        let retry =
            (!is_written).then(|| Interval::new(RETRY, move || is_written = is_written || write()));
        (is_saved, retry, handover)
    });
    let store = store.clone();
    use_effect(move || {
        if !saving.0 && store.notice.is_none() && !has_warned.replace(true) {
            let text = "The browser’s storage is full or blocked, so the grid is not saved for \
                your next visit. The address in the address bar still opens it.";
            store.dispatch(Action::Notify(Some(text.into())));
        }
    });
}
