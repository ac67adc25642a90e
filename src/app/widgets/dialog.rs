//! A modal dialog. The browser keeps the focus inside it, and closes it on Escape.

use super::{Icon, icon_button};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct DialogProps {
    pub title: AttrValue,
    /// Told when it has closed. The parent then stops rendering it.
    pub onclose: Callback<()>,
    #[prop_or_default]
    pub class: &'static str,
    pub children: Html,
}

/// Open for as long as it is rendered.
#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let close = use_callback(node.clone(), |_, node| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    });
    html! {
        <dialog ref={node} class={classes!("card", props.class)} aria-label={&props.title}
            onclose={props.onclose.reform(drop)}>
            <div class="dialog-head">
                <h2>{&props.title}</h2>
                {icon_button(Icon::Close, "Close", true, close)}
            </div>
            {props.children.clone()}
        </dialog>
    }
}
