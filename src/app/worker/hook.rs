//! A job that follows a component: it starts again whenever the request changes.

use super::{Message, Task, pool::UNLOADABLE};
use crate::{
    api::Job,
    app::state::{Action, State, use_store},
};
use gloo_timers::callback::Timeout;
use std::{cell::RefCell, ops::Deref, rc::Rc};
use yew::{html::ImplicitClone, prelude::*};

/// After this many milliseconds a job is worth a progress line.
const SLOW: u32 = 200;

/// An `Rc` that equals only itself, so that comparing properties never reads a large value.
#[derive(Debug, Default)]
pub struct Shared<T>(pub Rc<T>);

impl<T> Shared<T> {
    pub fn new(value: T) -> Self {
        Self(Rc::new(value))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> ImplicitClone for Shared<T> {}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// How far a job is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stage {
    /// It has only just started, so it is too early to show that it is running.
    #[default]
    Started,
    Slow,
    /// It is done, or there was no job.
    Done,
    /// It was cancelled, or two workers died on it.
    Stopped,
}

/// What a job has sent so far, folded into one value.
#[derive(Clone, PartialEq)]
pub struct JobState<S> {
    pub value: S,
    pub stage: Stage,
    pub cancel: Callback<()>,
    pub restart: Callback<()>,
}

/// One request and its attempts.
struct Runner<J: Job, S> {
    job: Option<J>,
    fold: fn(&mut S, J::Reply),
    value: RefCell<(S, Stage)>,
    running: RefCell<Option<(Task, Timeout)>>,
    changed: UseForceUpdateHandle,
    store: UseReducerDispatcher<State>,
}

impl<J: Job, S: Default + 'static> Runner<J, S> {
    fn start(self: &Rc<Self>, is_retry: bool) {
        let Some(job) = &self.job else { return };
        self.value.replace(Default::default());
        let (this, later) = (Rc::downgrade(self), Rc::downgrade(self));
        let task = Task::spawn(job, None, move |message| {
            if let Some(this) = this.upgrade() {
                this.receive(message, is_retry);
            }
        });
        let slow = move || later.upgrade().iter().for_each(|this| this.enter(Stage::Slow));
        let timer = Timeout::new(SLOW, slow);
        self.running.replace(Some((task, timer)));
    }

    fn receive(self: &Rc<Self>, message: Message<J::Reply>, is_retry: bool) {
        match message {
            Message::Reply(reply) => {
                (self.fold)(&mut self.value.borrow_mut().0, reply);
                self.changed.force_update();
            }
            Message::Done => self.enter(Stage::Done),
            Message::Failed(cause) if is_retry && cause == UNLOADABLE => {
                self.enter(Stage::Stopped);
                self.report(format!("The solver cannot start: {cause}."));
            }
            Message::Failed(cause) if cause == UNLOADABLE => self.start(true),
            Message::Failed(cause) if is_retry => {
                self.enter(Stage::Stopped);
                self.report(format!("The solver stopped twice on this puzzle: {cause}."));
            }
            Message::Failed(cause) => {
                self.start(true);
                self.report(format!("The solver stopped ({cause}), so another was started."));
            }
        }
    }

    fn enter(&self, stage: Stage) {
        if stage != Stage::Slow && self.running.take().is_none() {
            return;
        }
        self.value.borrow_mut().1 = stage;
        self.changed.force_update();
    }

    fn report(&self, text: String) {
        self.store.dispatch(Action::Notify(Some(text)));
    }
}

/// Runs `job` and folds its replies into an `S`. A different `job` cancels it and starts from
/// `S::default()` in the same render, so the value never belongs to an older request. If the worker
/// dies, the page says so and tries once more.
#[hook]
pub fn use_job<J, S>(job: Option<J>, fold: fn(&mut S, J::Reply)) -> JobState<S>
where
    J: Job + Clone + PartialEq,
    S: Clone + Default + 'static,
{
    let changed = use_force_update();
    let store = use_store().dispatcher();
    let made = use_memo(job, move |job| {
        let (job, value) = (job.clone(), RefCell::new((S::default(), Stage::Done)));
        let runner = Rc::new(Runner { job, fold, value, running: None.into(), changed, store });
        runner.start(false);
        let command = |act: fn(&Rc<Runner<J, S>>)| {
            let runner = Rc::downgrade(&runner);
            Callback::from(move |()| runner.upgrade().iter().for_each(act))
        };
        let cancel = command(|runner| runner.enter(Stage::Stopped));
        let restart = command(|runner| {
            if runner.value.borrow().1 == Stage::Stopped {
                runner.start(false);
            }
            runner.changed.force_update();
        });
        (runner, cancel, restart)
    });
    let (runner, cancel, restart) = &*made;
    let (value, stage) = runner.value.borrow().clone();
    JobState { value, stage, cancel: cancel.clone(), restart: restart.clone() }
}
