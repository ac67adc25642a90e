//! Checks and hints. Nothing is said of a position until the player asks.

use super::hint::{has_same_digits, taken};
use crate::{
    api::explain::{Explain, Work},
    app::{
        explain::{
            card::Card,
            frame::Focus,
            reader::Turn,
            view::{ProofView, use_view},
        },
        state::{Action, Document, Play, Store, sends, use_store},
        widgets::{Icon, icon_button},
        words::counted,
    },
    methods::Verdict,
    proof::{Mistakes, usual_limit},
};
use std::rc::Rc;
use yew::prelude::*;

const HOW_TO_PLAY: &str = "Choose a cell, then a digit. For a pencil mark, turn the pencil on or \
    hold Shift. The answer stays hidden.";

#[derive(Clone, Copy, PartialEq)]
enum Question {
    Check,
    Hint,
}

pub struct Help {
    question: Option<Question>,
    /// The answer is about the very position on the grid, pencil marks and all.
    is_current: bool,
    is_solved: bool,
    view: ProofView,
    pub check: Callback<()>,
    ask_for_hint: Callback<()>,
}

#[hook]
pub fn use_help(verdict: Option<Verdict>) -> Help {
    let (store, asked) = (use_store(), use_state(|| None::<(Question, Rc<Document>)>));
    let (now, digits) = (&store.document, store.document.digits());
    let is_solved = digits.solves(&now.grid);
    // A hint stays while the player pencils in what it says.
    let standing = (*asked).clone().filter(|(question, then)| match question {
        Question::Check => then == now,
        Question::Hint => has_same_digits(then, now),
    });
    let is_brought = store.is_just_opened && now.has_position();
    let is_owed = is_brought || digits.is_full() || verdict == Some(Verdict::None);
    let standing =
        standing.or(is_owed.then(|| (Question::Check, now.clone()))).filter(|_| !is_solved);
    let request = standing.as_ref().map(|(_, then)| Explain {
        puzzle: then.grid.clone(),
        symbols: then.symbols,
        work: Some(Work { progress: then.progress.clone(), marks: then.marks.clone() }),
        time_limit: usual_limit(&then.grid),
    });
    let view = use_view(now, request);
    use_effect_with(
        (!view.job.value.steps.is_empty(), view.job.cancel.clone()),
        |(has_step, stop)| {
            if *has_step {
                stop.emit(());
            }
        },
    );
    // Undo must not bring an old hint back.
    use_effect_with((standing.is_none(), asked.setter()), |(is_over, asked)| {
        if *is_over {
            asked.set(None);
        }
    });
    let asks = |question| {
        let (store, asked) = (store.clone(), asked.setter());
        Callback::from(move |()| asked.set(Some((question, store.document.clone()))))
    };
    Help {
        is_current: standing.as_ref().is_some_and(|(_, then)| then == now),
        question: standing.map(|(question, _)| question),
        is_solved,
        view,
        check: asks(Question::Check),
        ask_for_hint: asks(Question::Hint),
    }
}

impl Help {
    fn mistakes(&self) -> Option<&Mistakes> {
        self.view.job.value.mistakes().filter(|_| self.is_current)
    }

    fn wrong_digits(&self) -> &[usize] {
        self.view.job.value.mistakes().map_or(&[], |mistakes| &mistakes.digits)
    }

    pub fn faults(&self) -> Vec<usize> {
        let marked = self.mistakes().into_iter().flat_map(Mistakes::cells);
        marked.chain(self.wrong_digits().iter().copied()).collect()
    }

    /// The hint, if one was asked for. A wrong digit comes first.
    pub fn hint(&self) -> Option<&ProofView> {
        let is_blocked = self.view.job.value.is_hopeless() || !self.wrong_digits().is_empty();
        (self.question == Some(Question::Hint) && !is_blocked).then_some(&self.view)
    }

    /// Takes the hint's step into the position.
    fn take(&self, store: &Store) -> Option<Callback<MouseEvent>> {
        let found = &self.hint()?.job.value;
        let (step, review) = (found.steps.first()?.clone(), found.review.clone()?);
        Some(sends(store, move |_| Action::Play(taken(&step, &review.0.0.board()))))
    }

    /// One button leads through it all, and so keeps its place under the thumb.
    pub fn button(&self, store: &Store) -> Html {
        let (label, onclick) = match self.hint().map(|view| &view.frame.focus) {
            _ if self.is_solved || self.view.job.value.is_hopeless() => ("Give me a hint", None),
            _ if !self.wrong_digits().is_empty() => {
                let cells = self.wrong_digits().to_vec();
                (
                    "Rub out mistakes",
                    Some(sends(store, move |_| Action::Play(Play::RubOut(cells.clone())))),
                )
            }
            Some(Focus::Nudge(_)) => ("Show the step", Some(self.view.turns(Turn::Reveal))),
            Some(Focus::Step(_)) => {
                let (take, ask) = (self.take(store), self.ask_for_hint.clone());
                let next = move |event| {
                    take.as_ref().inspect(|take| take.emit(event));
                    ask.emit(());
                };
                ("Next hint", Some(next.into()))
            }
            _ => ("Give me a hint", Some(self.ask_for_hint.reform(drop))),
        };
        html! {
            <button type="button" class="primary" aria-disabled={onclick.is_none().then_some("true")}
                {onclick}>{label}</button>
        }
    }

    pub fn words(&self, store: &Store) -> Html {
        let found = &self.view.job.value;
        let told = found.mistakes().filter(|_| self.is_current || !self.wrong_digits().is_empty());
        let faults = told.map(|told| told.sentences(&self.view.frame.words()).join(" "));
        let faults = faults.filter(|faults| !faults.is_empty());
        let blanks = store.document.digits().cells().iter().filter(|&&digit| digit == 0).count();
        let left = format!("{} to go.", counted(blanks, "cell"));
        let (title, text) = match (self.question, &faults) {
            _ if self.is_solved => ("Solved!", "The grid is full, and every rule holds.".into()),
            _ if found.is_hopeless() => {
                ("No hints", "Correct the puzzle on the Solve tab, or read the whole proof.".into())
            }
            (None, _) if store.document.has_position() => ("Your position", left),
            (None, _) => ("Your position", HOW_TO_PLAY.into()),
            _ if found.review.is_none() => ("Checking…", String::new()),
            (_, Some(_)) => ("Not quite", String::new()),
            (_, None) => ("No mistakes", format!("Your digits and marks are right so far. {left}")),
        };
        let afresh = self.hint().map(|_| " The hint does without those marks.");
        html! {
            <>
                if let Some(view) = self.hint() {
                    <Card view={view.clone()}>{self.step_buttons(store)}</Card>
                } else {
                    <div aria-live="polite" aria-atomic="true"
                        class={classes!("said", self.is_solved.then_some("solved"))}>
                        <h2>{title}</h2><p class="sentence">{text}</p>
                    </div>
                }
                if let Some(faults) = faults {
                    <p class="advice wrong" role="alert">{faults}{afresh}</p>
                }
            </>
        }
    }

    fn step_buttons(&self, store: &Store) -> Option<Html> {
        let (view, step) = (&self.view, self.view.job.value.steps.first()?);
        view.frame.step()?;
        let stops = view.reader.stops(&view.job.value);
        let place = view.reader.place(&stops);
        let label = if step.places.is_some() { "Write it in" } else { "Pencil it in" };
        Some(html! {
            <>
                <button type="button" onclick={self.take(store)}>{label}</button>
                if stops.len() > 2 {
                    {icon_button(Icon::Previous, "Previous step", place > 0, view.turns(Turn::Back))}
                    {icon_button(Icon::Next, "Next step", place + 2 < stops.len(),
                        view.turns(Turn::Forward))}
                }
            </>
        })
    }
}
