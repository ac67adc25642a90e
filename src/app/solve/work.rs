//! Work that is still going on.

use super::{answer::Answer, sentences};
use crate::{
    app::{state::State, widgets::work_line, words, worker::Stage},
    methods::Verdict,
};
use yew::prelude::*;

/// Progress and Cancel for work that takes a while, and the way back after cancelling.
pub fn work(state: &State, Answer { judge, method, .. }: &Answer) -> Option<Html> {
    let both = |first: &Callback<()>, second: &Callback<()>| {
        let callbacks = [first.clone(), second.clone()];
        Callback::from(move |_| callbacks.iter().for_each(|callback| callback.emit(())))
    };
    let chosen = state.settings.method;
    let doing: String = match (judge.stage, judge.value.verdict, method.stage) {
        (Stage::Slow, None, _) => "Deciding the puzzle".into(),
        (.., Stage::Slow) if method.value.steps == 0 => format!("Running {chosen}"),
        (.., Stage::Slow) => {
            format!(
                "Running {chosen}: {}",
                words::counted(method.value.steps, sentences::step_noun(chosen))
            )
        }
        (Stage::Slow, Some(Verdict::Multiple), _) => "Counting the solutions".into(),
        (Stage::Slow, ..) => "Finding the clues at fault".into(),
        (Stage::Stopped, ..) | (.., Stage::Stopped) => {
            return Some(html! {
                <div class="row work">
                    <span class="grow">{"Stopped before the end."}</span>
                    <button type="button" onclick={both(&judge.restart, &method.restart)}>
                        {"Run again"}
                    </button>
                </div>
            });
        }
        _ => return None,
    };
    Some(work_line(&doing, None, both(&judge.cancel, &method.cancel)))
}
