//! The bar at the top: the tabs, and the ways in and out.

use super::{
    browser::copy,
    export::ExportButton,
    import::ImportButton,
    keeping::address,
    state::{Tab, sets, use_store},
    tour::Tour,
    widgets::Dialog,
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[component]
pub fn Header() -> Html {
    let (store, is_touring) = (use_store(), use_state(|| false));
    let tab = |(tab, name): (Tab, &'static str)| {
        html! {
            <button type="button" aria-current={(store.settings.tab == tab).then_some("page")}
                onclick={sets(&store, move |settings, _| settings.tab = tab)}>{name}</button>
        }
    };
    let tour = Callback::from({
        let is_touring = is_touring.setter();
        move |on| is_touring.set(on)
    });
    html! {
        <header>
            <h1><img src="icons/icon.svg" alt="" />{"Sudoku LP"}</h1>
            <nav aria-label="Tabs">{for Tab::ALL.map(tab)}</nav>
            <div class="row actions">
                <button type="button" id="tour" class="quiet" onclick={tour.reform(|_| true)}>
                    {"Tour"}
                </button>
                <ImportButton /><ExportButton /><ShareButton />
            </div>
            if *is_touring {
                <Tour onclose={tour.reform(|()| false)} />
            }
        </header>
    }
}

/// Copies the link, and shows it in case the browser refuses.
#[component]
fn ShareButton() -> Html {
    let (store, copied) = (use_store(), use_state(|| None));
    let (document, settings) = store.in_sight();
    let link = address(document, &settings);
    let tell = Callback::from({
        let copied = copied.setter();
        move |state| copied.set(state)
    });
    let onclick = {
        let (link, tell) = (link.clone(), tell.clone());
        move |_| copy(&link, tell.reform(Some))
    };
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <>
            <button type="button" class="primary" {onclick}>{"Share"}</button>
            if let Some(is_copied) = *copied {
                <Dialog title="Share" class="share" onclose={tell.reform(|()| None)}>
                    <p>
                        <b>{if is_copied { "The link is copied. " } else { "Copy this link. " }}</b>
                        {"It holds the puzzle, the method, the view and the layers."}
                    </p>
                    <input type="text" readonly=true aria-label="Link" value={link} {onfocus} />
                </Dialog>
            }
        </>
    }
}
