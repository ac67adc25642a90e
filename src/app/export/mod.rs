//! The ways out.

use super::{
    browser::{download, text_blob},
    views::snapshot,
};
use yew::prelude::*;

#[component]
pub fn ExportButton() -> Html {
    let onclick = |_| {
        if let Some(view) = snapshot() {
            let name = format!("sudoku-{}.svg", view.shown.shape().size());
            download(&name, &text_blob(&(view.draw)().to_file(1.0), "image/svg+xml"));
        }
    };
    html! { <button type="button" {onclick}>{"Export"}</button> }
}
