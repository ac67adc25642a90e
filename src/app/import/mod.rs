//! The ways in: pasting, dropping and choosing a file.

mod dialog;
mod gestures;
mod paste_box;
mod report;
mod source;

pub use dialog::{ImportButton, choose_file};
pub use paste_box::PasteBox;
pub use report::remarks;
pub use source::{Origin, Source, Surveyed, use_survey};

use super::{
    rest::{Part, Rest},
    state::{Action, State, Tab, use_store},
    worker::{Message, Shared, Task},
};
use crate::api::import::{Browse, Page};
use yew::{html::ChildrenProps, prelude::*};

/// A place in what was last read.
#[derive(Clone, PartialEq)]
struct Place {
    source: Shared<Source>,
    page: Shared<Page>,
    at: usize,
}

/// What [`Importer`] offers to everything inside it.
#[derive(Clone, PartialEq)]
pub struct Imports {
    /// Opens a text or a file: as the set on the Lab tab, and elsewhere as the puzzle.
    pub open: Callback<Source>,
    /// Opens it as the set, on any tab.
    pub open_set: Callback<Source>,
    /// The Lab's set.
    pub set: Option<Shared<Source>>,
    place: Option<Place>,
    survey: Surveyed,
    /// Goes to a puzzle of the list, or closes the list.
    go: Callback<Option<usize>>,
}

#[hook]
pub fn use_imports() -> Imports {
    use_context().expect("the root provides the imports")
}

#[component]
pub fn Importer(props: &ChildrenProps) -> Html {
    let (store, place, set) = (use_store(), use_state(|| None::<Place>), use_state(|| None));
    let fetch = use_fetch(store.dispatcher(), place.setter());
    let is_in_lab = store.settings.tab == Tab::Lab;
    let open_set = use_callback(set.setter(), |source, set| set.set(Some(Shared::new(source))));
    let picture = use_state(|| None);
    let open = use_callback(is_in_lab, {
        let picture = picture.setter();
        let (store, fetch, open_set) = (store.dispatcher(), fetch.clone(), open_set.clone());
        move |source: Source, &is_in_lab| match source.refusal() {
            _ if source.is_picture() => picture.set(Some(source.blob())),
            Some(cause) => store.dispatch(complaint(&source, &cause)),
            None if is_in_lab => open_set.emit(source),
            None => fetch.emit((Shared::new(source), 0)),
        }
    });
    let go = use_callback((*place).clone(), {
        let (store, setter) = (store.dispatcher(), place.setter());
        move |wanted: Option<usize>, place| match place.clone().zip(wanted) {
            Some((place, at)) if place.page.get(at).is_none() => fetch.emit((place.source, at)),
            Some((place, at)) => arrive(Place { at, ..place }, &store, &setter),
            None => setter.set(None),
        }
    });
    let list = place.as_ref().filter(|place| place.is_in_list()).map(|place| place.source.clone());
    let (set, place) = ((*set).clone(), (*place).clone());
    let imports = Imports { open, open_set, set, place, survey: use_survey(list), go };
    html! {
        <ContextProvider<Imports> context={imports}>
            {props.children.clone()}
            <gestures::Gestures />
            if let Some(file) = (*picture).clone() {
                <Rest part={Part::Scan { file, onclose: (move |()| picture.set(None)).into() }} />
            }
        </ContextProvider<Imports>>
    }
}

impl Place {
    fn is_in_list(&self) -> bool {
        self.at > 0 || self.page.goes_past(0) || self.page.fault.is_some()
    }
}

fn complaint(source: &Source, cause: &str) -> Action {
    let text = format!("{} could not be read: {cause}.", source.name());
    Action::Notify(Some(text))
}

type Dispatcher = UseReducerDispatcher<State>;

/// Opens the puzzle at a place. If there is none, the grid stays and the fault is shown.
fn arrive(place: Place, store: &Dispatcher, setter: &UseStateSetter<Option<Place>>) {
    let Some(entry) = place.page.get(place.at) else {
        let fault = place.page.fault.as_ref().map(ToString::to_string);
        return store.dispatch(complaint(&place.source, &fault.unwrap_or("it has changed".into())));
    };
    store.dispatch(Action::Open(entry.clone().into()));
    setter.set(Some(place));
}

/// Reads a source's page in a worker, and opens the puzzle with this index.
#[hook]
fn use_fetch(
    store: Dispatcher,
    setter: UseStateSetter<Option<Place>>,
) -> Callback<(Shared<Source>, usize)> {
    let task = use_mut_ref(|| None);
    use_callback((), move |(source, at): (Shared<Source>, usize), ()| {
        let (store, setter) = (store.clone(), setter.clone());
        if let Some(page) = source.plain().cloned().map(Page::of_one).map(Shared::new) {
            task.take();
            return arrive(Place { source, page, at }, &store, &setter);
        }
        store.dispatch(Action::Reading(true));
        let blob = source.blob();
        let receive = move |message| {
            match message {
                Message::Reply(page) => {
                    let place = Place { source: source.clone(), page: Shared::new(page), at };
                    arrive(place, &store, &setter);
                }
                Message::Failed(cause) => store.dispatch(complaint(&source, &cause)),
                Message::Done => return,
            }
            store.dispatch(Action::Reading(false));
        };
        task.replace(Some(Task::spawn(&Browse { at }, Some(&blob), receive)));
    })
}
