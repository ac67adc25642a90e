//! The page. It solves nothing itself; see README.md in this folder.

mod address;
mod autosave;
mod browser;
mod editor;
mod examples;
mod explain;
mod export;
mod generate;
mod header;
mod import;
mod lab;
mod picture;
mod print;
mod replay;
pub mod rest;
mod scan;
mod share;
mod solve;
mod state;
mod storage;
mod tour;
mod views;
mod widgets;
mod words;
mod worker;

use rest::{Part, Rest};
use state::{Action, Selection, Selector, Store, Tab, sends, use_store};
use widgets::{Icon, icon_button};
use yew::prelude::*;

/// Shows the page in `#app`. `spawn_worker` returns a new worker each time it is called.
pub fn start_page(spawn_worker: js_sys::Function, fetch_rest: rest::Fetch) {
    rest::FETCH.set(Some(fetch_rest));
    worker::start(spawn_worker);
    match browser::find("#app") {
        Some(root) => yew::Renderer::<App>::with_root(root.into()).render(),
        None => yew::Renderer::<App>::new().render(),
    };
}

#[component]
fn App() -> Html {
    let store = use_reducer_eq(autosave::first_state);
    let selector = use_reducer_eq(|| Selection::new(store.document.grid.shape()));
    autosave::use_autosave(&store);
    html! {
        <ContextProvider<Store> context={store}>
            <ContextProvider<Selector> context={selector}>
                <import::Importer>
                    <header::Header />
                    <main><Tabs /><Message /></main>
                    <footer>{header::manual_link()}</footer>
                </import::Importer>
            </ContextProvider<Selector>>
        </ContextProvider<Store>>
    }
}

/// Solve and Explain stop their work when they are left. Generate and Lab stay, hidden, from their
/// first visit on, so that their results outlast a look at one puzzle.
#[component]
fn Tabs() -> Html {
    let tab = use_store().settings.tab;
    let visited = use_mut_ref(|| [false; Tab::ALL.len()]);
    visited.borrow_mut()[tab as usize] = true;
    let kept = |this: Tab, part: Part| {
        let is_visited = visited.borrow()[this as usize];
        is_visited.then(|| html! { <div hidden={tab != this}><Rest {part} /></div> })
    };
    html! {
        <>
            if tab == Tab::Solve { <solve::Solve /> }
            if tab == Tab::Explain { <Rest part={Part::Explain} /> }
            {kept(Tab::Generate, Part::Generate)}
            {kept(Tab::Lab, Part::Lab)}
        </>
    }
}

#[component]
fn Message() -> Html {
    let store = use_store();
    let Some(text) = &store.notice else { return Html::default() };
    html! {
        <div class="card notice">
            <p role="alert">{text}</p>
            {icon_button(Icon::Close, "Dismiss", true, sends(&store, |_| Action::Notify(None)))}
        </div>
    }
}
