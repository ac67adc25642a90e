//! Buttons with a picture in place of a word.

use yew::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Undo,
    Redo,
    Close,
    First,
    Previous,
    Next,
    Last,
    Play,
    Pause,
    Plus,
    Minus,
    Hidden,
    Pencil,
    Erase,
    Expand,
    Shrink,
}

impl Icon {
    /// Strokes in a square of side 20.
    fn path(self) -> &'static str {
        match self {
            Self::Undo => "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9",
            Self::Redo => "m13 4 4 4-4 4M17 8H8a4.5 4.5 0 0 0 0 9h3",
            Self::Close => "m5 5 10 10M15 5 5 15",
            Self::First => "M5 5v10M14 5l-5 5 5 5",
            Self::Previous => "m12 5-5 5 5 5",
            Self::Next => "m8 5 5 5-5 5",
            Self::Last => "M15 5v10M6 5l5 5-5 5",
            Self::Play => "M6 4v12l10-6z",
            Self::Pause => "M7 5v10M13 5v10",
            Self::Plus => "M4 10h12M10 4v12",
            Self::Minus => "M4 10h12",
            Self::Hidden => "M2 10q8-10 16 0-8 10-16 0M12 10a2 2 0 1 0-4 0 2 2 0 1 0 4 0M4 17 16 3",
            Self::Erase => "M7 5h10v10H7l-4.5-5zM9.5 8l4 4m0-4-4 4",
            Self::Pencil => "m3 17 1-4L14 3l3 3L7 16zM12 5l3 3",
            Self::Expand => "M3 8V3h5m4 0h5v5m0 4v5h-5m-4 0H3v-5",
            Self::Shrink => "M3 8h5V3m4 0v5h5m0 4h-5v5m-4 0v-5H3",
        }
    }
}

/// A button that is not `enabled` keeps the focus, so that a keyboard user who steps to an end is
/// not thrown out.
pub fn icon_button(icon: Icon, name: &str, enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    let name = name.to_owned();
    html! {
        <button type="button" class="icon" aria-label={name.clone()} title={name}
            aria-disabled={(!enabled).then_some("true")} onclick={enabled.then_some(onclick)}>
            <svg viewBox="0 0 20 20" aria-hidden="true"><path d={icon.path()} /></svg>
        </button>
    }
}

/// A switch with a picture in place of a word.
pub fn icon_switch(icon: Icon, name: &'static str, is_on: bool, onchange: Callback<bool>) -> Html {
    html! {
        <button type="button" class="icon" aria-label={name} title={name}
            aria-pressed={is_on.to_string()} onclick={onchange.reform(move |_| !is_on)}>
            <svg viewBox="0 0 20 20" aria-hidden="true"><path d={icon.path()} /></svg>
        </button>
    }
}
