//! Most answers take a few milliseconds. So the last picture stays for a moment, and the page
//! changes once, with no flash of a bare grid.

use super::answer::Answer;
use crate::app::{editor::Filling, state::use_store, views::Shown};
use gloo_timers::callback::Timeout;
use std::{cell::Cell, rc::Rc};
use yew::prelude::*;

/// The longest that the whole tab stays as it was after a paste, in milliseconds.
const MOMENT: u32 = 80;

/// All that the tab shows.
#[derive(Clone)]
pub struct Held {
    pub answer: Answer,
    /// The values for the grid and the inspector.
    pub shown: Rc<Shown>,
    /// The values for the view, which wait for the method until it counts as slow.
    pub staged: Rc<Shown>,
    pub filling: Filling,
    /// It is of the puzzle before.
    pub is_old: bool,
}

#[hook]
pub fn use_held(answer: Answer) -> Held {
    let store = use_store();
    let (shown, filling) = answer.picture(&store);
    let shown = Rc::new(shown);
    let mut now = Held { answer, staged: shown.clone(), shown, filling, is_old: false };
    let (last, render) = (use_mut_ref(|| now.clone()), use_force_update());
    let wait = use_memo(now.shown.clues.clone(), |clues| {
        let old = &last.borrow().shown.clues;
        let changes = old.cells().iter().zip(clues.cells()).filter(|(old, new)| old != new);
        // A typed digit shows at once.
        let is_waiting = Rc::new(Cell::new(old.shape() == clues.shape() && changes.count() > 1));
        let flag = is_waiting.clone();
        let end = move || {
            if flag.take() {
                render.force_update()
            }
        };
        (is_waiting, Timeout::new(MOMENT, end))
    });
    let is_answered = now.answer.outcome().is_some() && now.answer.judge.value.verdict.is_some();
    wait.0.set(wait.0.get() && !is_answered);
    if wait.0.get() {
        return Held { is_old: true, ..last.borrow().clone() };
    }
    let staged = last.borrow().staged.clone();
    let fits = staged.shape() == now.shown.shape() && staged.hidden == now.shown.hidden;
    if fits && now.answer.is_imminent() && !store.settings.finished && !store.hides_answer() {
        now.staged = staged;
    }
    last.replace(now.clone());
    now
}
