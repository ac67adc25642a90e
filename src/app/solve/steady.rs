//! Most answers take a few milliseconds. So after a paste the last picture stays for a moment, and
//! the page changes once, with no flash of a bare grid.

use super::answer::Answer;
use crate::app::{editor::Filling, views::Shown};
use gloo_timers::callback::Timeout;
use std::{cell::Cell, rc::Rc};
use yew::prelude::*;

/// The longest that an old picture stays, in milliseconds.
const MOMENT: u32 = 80;

/// All that the tab shows.
#[derive(Clone)]
pub struct Picture {
    pub answer: Answer,
    pub shown: Rc<Shown>,
    pub filling: Filling,
    /// It is of the puzzle before.
    pub is_old: bool,
}

#[hook]
pub fn use_steady(now: Picture) -> Picture {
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
        return Picture { is_old: true, ..last.borrow().clone() };
    }
    last.replace(now.clone());
    now
}
