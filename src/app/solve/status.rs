//! The verdict, what the method did, and work that is still going on.

use super::{answer::Answer, sentences};
use crate::{
    app::{
        editor::{Filling, mix_of},
        state::{Action, Settings, State, sends, use_store},
        views::Shown,
        widgets::{segments, work_line},
        words,
        worker::Stage,
    },
    methods::{Branch, Verdict},
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct StatusProps {
    pub answer: Answer,
    pub shown: Rc<Shown>,
    pub filling: Filling,
    /// The answer is to the puzzle before, and is about to be replaced.
    pub is_old: bool,
}

#[component]
pub fn Status(StatusProps { answer, shown, filling, is_old }: &StatusProps) -> Html {
    let store = use_store();
    let (found, is_current) = (&answer.judge.value, !store.reading && !is_old);
    let word = found.verdict.filter(|_| is_current).map(Verdict::name);
    let outcome = answer.outcome().map(|outcome| &**outcome);
    let variables = outcome.filter(|_| is_current).map(sentences::minilp_variables);
    let is_fixed = !store.document.fixes.is_empty();
    let ruled_out = outcome.filter(|_| is_fixed).and_then(|it| sentences::ruled_out(found, it));
    let class = ruled_out.is_some().then_some("ruled-out");
    let verdict = || sentences::verdict(&shown.clues, found, filling.other.is_some());
    let (headline, detail) = ruled_out.or_else(verdict).unwrap_or_default();
    let is_bare = filling.digits.is_none() && (store.hides_answer() || store.shows_only_clues());
    let has_bars = (0..shown.shape().cells()).any(|cell| mix_of(shown, cell).next().is_some());
    let choose = {
        let (store, settings) = (store.dispatcher(), store.settings);
        Callback::from(move |second| {
            store.dispatch(Action::Second(second));
            store.dispatch(Action::Set(Settings { finished: true, ..settings }));
        })
    };
    let unfix = |&fix: &Branch| {
        let shape = store.document.grid.shape();
        html! {
            <button type="button" class="chip"
                aria-label={format!("Free {}", words::name(shape, fix.variable))}
                onclick={sends(&store, move |_| Action::Fix(fix.variable, None))}>
                {words::branch(shape, fix)}{" ×"}
            </button>
        }
    };
    html! {
        <div class="card verdict">
            <p role="status" {class} data-verdict={word}
                data-lp-variables={variables.map(|count| count.to_string())}>
                <strong>{headline}</strong>{" "}{detail}{" "}{account(&store, shown, answer)}
            </p>
            if has_bars && !is_bare {
                <p class="hint bars">{"Bars: the LP’s own digits, by share."}</p>
            }
            if found.verdict == Some(Verdict::Multiple) && !is_bare {
                {segments("Which solution", &[(false, "First"), (true, "Second")], store.second,
                    choose)}
            }
            if is_fixed {
                <div class="row">
                    {"Fixed by hand:"}{for store.document.fixes.iter().map(unfix)}
                </div>
            }
            {work(&store, answer)}
        </div>
    }
}

fn account(state: &State, shown: &Shown, answer: &Answer) -> Option<Html> {
    let (outcome, shape) = (answer.outcome()?, shown.shape());
    let options = state.settings.options(shape);
    let lead = if state.document.fixes.is_empty() { "" } else { "With your fixings: " };
    Some(html! {
        <span class="account">
            {lead}{sentences::method(shape, options.method, outcome)}{" "}
            <span class="hint">{sentences::engine(shape, &options, outcome)}</span>
        </span>
    })
}

/// Progress and Cancel for work that takes a while, and the way back after cancelling.
fn work(state: &State, Answer { judge, method, .. }: &Answer) -> Option<Html> {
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
