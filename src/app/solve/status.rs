//! The verdict, and what the method did.

use super::{answer::Answer, branching::fixings, sentences, solutions::stepper, work::work};
use crate::{
    app::{
        editor::{Filling, mix_of},
        state::{State, use_store},
        views::Shown,
    },
    methods::Verdict,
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
                {stepper(&store, answer)}
            }
            {fixings(&store, outcome)}
            {work(&store, answer)}
        </div>
    }
}

fn account(state: &State, shown: &Shown, answer: &Answer) -> Option<Html> {
    let (shape, objective) = (shown.shape(), state.document.objective.as_ref());
    let options = state.settings.options(shape);
    // An objective's value can tell a digit.
    let objective = objective.filter(|_| !state.hides_answer());
    let Some(outcome) = answer.outcome() else {
        let progress = answer.method.value.progress.as_ref().filter(|_| objective.is_some())?;
        return Some(sentences::unfinished(progress.optimum).into());
    };
    let lead = if state.document.fixes.is_empty() { "" } else { "With your fixings: " };
    let optimum = objective.and_then(|_| sentences::optimum(&options, outcome));
    Some(html! {
        <span class="account">
            {lead}
            if let Some(optimum) = optimum { <b class="optimum">{optimum}</b>{" "} }
            {sentences::method(shape, &options, outcome)}{" "}
            <span class="hint">{sentences::engine(&shown.model(), &options, outcome)}</span>
        </span>
    })
}
