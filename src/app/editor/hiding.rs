//! The switch that hides the answer, and the line that says why the grid shows only clues.

use crate::app::{
    state::{Action, Settings, sends, sets, use_store},
    widgets::{Icon, icon_switch},
};
use yew::prelude::*;

#[component]
pub fn HideSwitch() -> Html {
    let store = use_store();
    let turn = sets(&store, Settings::set_hiding);
    icon_switch(Icon::Hidden, "Hide the answer", store.hides_answer(), turn)
}

#[derive(PartialEq, Properties)]
pub struct AnswerNoteProps {
    /// The puzzle has more than one solution.
    pub has_several: bool,
}

#[component]
pub fn AnswerNote(AnswerNoteProps { has_several }: &AnswerNoteProps) -> Html {
    let store = use_store();
    let ask = |wanted| sends(&store, move |_| Action::AskForSolution(wanted));
    let (text, label, onclick) = if store.hides_answer() {
        ("The answer is hidden.", "Play it", sets(&store, |now, _| *now = now.playing()))
    } else if !(store.document.is_typed && *has_several) {
        return Html::default();
    } else if store.shows_only_clues() {
        ("The grid shows only your clues.", "Show a solution", ask(true))
    } else {
        ("The grid shows more than your clues.", "Show only clues", ask(false))
    };
    html! {
        <div class="row answer-note">
            <span class="grow">{text}</span>
            <button type="button" class="quiet" {onclick}>{label}</button>
        </div>
    }
}
