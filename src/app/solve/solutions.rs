//! Stepping through the solutions of a puzzle that has several.

use super::answer::Answer;
use crate::{
    api::explore::Judge,
    app::{
        state::{Action, Settings, Store},
        widgets::{Icon, icon_button},
        words,
    },
};
use yew::prelude::*;

pub fn stepper(store: &Store, answer: &Answer) -> Html {
    let known = answer.known_solutions();
    let index = store.solution.min(known.len().saturating_sub(1));
    let count = answer.judge.value.count.filter(|&count| count < Judge::cap(&store.document.grid));
    let go = |to: usize| {
        let store = store.clone();
        Callback::from(move |_| {
            store.dispatch(Action::Solution(to));
            store.dispatch(Action::Set(Settings { finished: true, ..store.settings }));
        })
    };
    let of = count.map(|count| format!(" of {}", words::grouped(count as u64)));
    let objective = store.document.objective.as_ref().zip(known.get(index));
    let worth =
        objective.map(|(it, grid)| format!(", worth {}", words::objective_value(it.of_grid(grid))));
    html! {
        <div class="row stepper" role="group" aria-label="Which solution">
            {icon_button(Icon::Previous, "Previous solution", index > 0, go(index.saturating_sub(1)))}
            {icon_button(Icon::Next, "Next solution", index + 1 < known.len(), go(index + 1))}
            <span aria-live="polite">{format!("Solution {}", index + 1)}{of}{worth}</span>
        </div>
    }
}
