//! The bar at the top: the tabs, and the ways in and out.

use super::{
    export::ExportButton,
    import::ImportButton,
    rest::{Part, Rest},
    share::ShareButton,
    state::{Action, Tab, sends, sets, use_store},
};
use yew::prelude::*;

#[component]
pub fn Header() -> Html {
    let store = use_store();
    let tab = |(tab, name): (Tab, &'static str)| {
        html! {
            <button type="button" aria-current={(store.settings.tab == tab).then_some("page")}
                onclick={sets(&store, move |settings, _| settings.tab = tab)}>{name}</button>
        }
    };
    html! {
        <header>
            <h1><img src="icons/icon.svg" alt="" />{"Sudoku LP"}</h1>
            <nav aria-label="Tabs">{for Tab::ALL.map(tab)}</nav>
            <div class="row actions">
                {manual_link()}
                <button type="button" id="tour" class="quiet"
                    onclick={sends(&store, |_| Action::Tour(true))}>{"Tour"}</button>
                <ImportButton /><ExportButton /><ShareButton />
            </div>
            if store.is_touring() { <Rest part={Part::Tour} /> }
        </header>
    }
}

/// It stands in the header, and on a phone, where that is full, in the footer.
pub fn manual_link() -> Html {
    html! { <a class="manual" href="manual/page.html" target="_blank">{"Manual"}</a> }
}
