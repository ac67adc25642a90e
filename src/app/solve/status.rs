//! The verdict, what the method did, and work that is still going on.

use super::{answer::Answer, sentences};
use crate::{
    app::{
        state::{Action, Settings, State, sends, use_store},
        widgets::{segments, work_line},
        words,
        worker::Stage,
    },
    methods::{Branch, Verdict},
};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct StatusProps {
    pub answer: Answer,
    /// The answer is to the puzzle before, and is about to be replaced.
    pub is_old: bool,
}

#[component]
pub fn Status(StatusProps { answer, is_old }: &StatusProps) -> Html {
    let store = use_store();
    let found = &answer.judge.value;
    let word = found.verdict.filter(|_| !store.reading && !is_old).map(|verdict| match verdict {
        Verdict::Unique => "unique",
        Verdict::Multiple => "multiple",
        Verdict::None => "none",
        Verdict::Timeout => "timeout",
    });
    let (headline, detail) = sentences::verdict(&store.document.grid, found).unwrap_or_default();
    let choose = {
        let (store, settings) = (store.dispatcher(), store.settings);
        Callback::from(move |second| {
            store.dispatch(Action::Second(second));
            store.dispatch(Action::Set(Settings { finished: true, ..settings }));
        })
    };
    let unfix = |&Branch { variable, value }: &Branch| {
        let name = words::name(store.document.grid.shape(), variable);
        html! {
            <button type="button" class="chip" aria-label={format!("Free {name}")}
                onclick={sends(&store, move |_| Action::Fix(variable, None))}>
                {format!("{name} = {} ×", u8::from(value))}
            </button>
        }
    };
    html! {
        <div class="card verdict">
            <p role="status" data-verdict={word}>
                <strong>{headline}</strong>{" "}{detail}{" "}{account(&store, answer)}
            </p>
            if found.verdict == Some(Verdict::Multiple) {
                {segments("Which solution", &[(false, "First"), (true, "Second")], store.second,
                    choose)}
            }
            if !store.document.fixes.is_empty() {
                <div class="row">
                    {"Fixed by hand:"}{for store.document.fixes.iter().map(unfix)}
                </div>
            }
            {work(&store, answer)}
        </div>
    }
}

fn account(state: &State, answer: &Answer) -> Option<Html> {
    let (outcome, shape) = (answer.outcome()?, state.document.grid.shape());
    let lead = if state.document.fixes.is_empty() { "" } else { "With your fixings: " };
    Some(html! {
        <span class="account">
            {lead}{sentences::method(shape, state.settings.method, outcome)}{" "}
            <span class="hint">{sentences::model(shape, &state.settings.options(shape), outcome)}</span>
        </span>
    })
}

/// Progress and Cancel for work that takes a while, and the way back after cancelling.
fn work(state: &State, Answer { judge, method }: &Answer) -> Option<Html> {
    let both = |first: &Callback<()>, second: &Callback<()>| {
        let callbacks = [first.clone(), second.clone()];
        Callback::from(move |_| callbacks.iter().for_each(|callback| callback.emit(())))
    };
    let chosen = state.settings.method;
    let doing: String = match (judge.stage, judge.value.verdict, method.stage) {
        (Stage::Slow, None, _) => "Deciding the puzzle".into(),
        (.., Stage::Slow) if method.value.progress == 0 => format!("Running {chosen}"),
        (.., Stage::Slow) => {
            format!(
                "Running {chosen}: {}",
                words::counted(method.value.progress, sentences::step_noun(chosen))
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
