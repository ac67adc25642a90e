//! The words for the present step, or for the end.

use super::{
    equations::Equations,
    frame::Focus,
    reader::{Turn, number},
    view::ProofView,
};
use crate::{
    app::worker::Stage,
    methods::Verdict,
    proof::{Ending, ProofStep, capital},
};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CardProps {
    pub view: ProofView,
    /// More buttons.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Card(CardProps { view, children }: &CardProps) -> Html {
    let is_unfolded = use_state(|| false);
    let unfold = {
        let is_unfolded = is_unfolded.clone();
        move |_| is_unfolded.set(!*is_unfolded)
    };
    let (title, text) = match &view.frame.focus {
        Focus::Step(step) if view.is_hint() && view.reader.at.len() == 1 => {
            (capital(&step.name), step.sentence.clone())
        }
        Focus::Step(step) => {
            (format!("{}. {}", number(&view.reader.at), capital(&step.name)), step.sentence.clone())
        }
        Focus::Nudge(step) => ("Hint".into(), nudge(view, step)),
        Focus::Nothing => ending(view),
    };
    let step = view.frame.step();
    let has_sum = step.is_some_and(|step| step.assume.is_none());
    html! {
        <div class="step-card">
            <div aria-live="polite" aria-atomic="true" class="said">
                <h2>{title}</h2>
                {supposition(view)}
                <p class="sentence">{text}</p>
            </div>
            <div class="row">
                {children.clone()}
                {case_button(view)}
                if has_sum {
                    <button type="button" aria-expanded={is_unfolded.to_string()} onclick={unfold}>
                        {if *is_unfolded { "Hide the sum" } else { "Show the sum" }}
                    </button>
                }
            </div>
            if has_sum && *is_unfolded {
                <Equations frame={&view.frame} point={&view.point} />
            }
        </div>
    }
}

fn supposition(view: &ProofView) -> Option<Html> {
    let claim = |&variable: &usize| {
        let (cell, digit) = view.frame.words().candidate(variable);
        format!("{cell} is {digit}")
    };
    let claims: Vec<String> = view.frame.supposed.iter().map(claim).collect();
    let text = format!("Supposing that {}", claims.join(", and "));
    (!claims.is_empty()).then(|| html! { <p class="supposition">{text}</p> })
}

/// One button leads into a case and out again, so that it keeps the keyboard's focus.
fn case_button(view: &ProofView) -> Option<Html> {
    let at = &view.reader.at;
    let (label, turn) = match view.frame.step()?.assume {
        Some(_) if view.reader.open.contains(at) => ("Fold the case", Turn::Fold(at.clone())),
        Some(_) => ("Step through the case", Turn::Fold(at.clone())),
        None if at.len() > 1 => ("Fold the case", Turn::Fold(at[..at.len() - 1].to_vec())),
        None => return None,
    };
    Some(html! { <button type="button" onclick={view.turns(turn)}>{label}</button> })
}

fn nudge(view: &ProofView, step: &ProofStep) -> String {
    let words = view.frame.words();
    match step.assume.map(|assume| words.candidate(assume)) {
        Some((cell, digit)) => format!("Suppose that {cell} is {digit}, and see where it leads."),
        None => format!("Look at {}: {}.", words.nudge(&step.sum), step.name),
    }
}

/// The title and text where there is no step to show.
fn ending(view: &ProofView) -> (String, String) {
    let (title, text) = match (&view.job.value.ending, view.job.stage) {
        (None, Stage::Started | Stage::Slow) => ("Looking for the next step…", ""),
        (ending, _) => {
            let ending = ending.clone().unwrap_or(Ending::UNFINISHED);
            let title = match ending.verdict {
                Verdict::Unique => "Solved",
                Verdict::Multiple => "Several solutions",
                Verdict::None => "No solution",
                Verdict::Timeout => "Unfinished",
            };
            (title, ending.sentence())
        }
    };
    (title.into(), text.into())
}
