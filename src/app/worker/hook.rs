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
    /// It was cancelled, or its workers kept dying.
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

impl<J: Job + Clone, S: Default + 'static> Runner<J, S> {
    fn start(self: &Rc<Self>) {
        if let Some(job) = &self.job {
            self.attempt(job.clone(), false);
        }
    }

    fn attempt(self: &Rc<Self>, job: J, is_retry: bool) {
        self.value.replace(Default::default());
        let (this, later) = (Rc::downgrade(self), Rc::downgrade(self));
        let task = Task::spawn(&job.clone(), None, move |message| {
            let Some(this) = this.upgrade() else { return };
            match message {
                Message::Reply(reply) => {
                    (this.fold)(&mut this.value.borrow_mut().0, reply);
                    this.changed.force_update();
                }
                Message::Done => this.enter(Stage::Done),
                Message::Failed(cause) => this.recover(&job, &cause, is_retry),
            }
        });
        let slow = move || {
            if let Some(this) = later.upgrade() {
                this.enter(Stage::Slow);
            }
        };
        let timer = Timeout::new(SLOW, slow);
        self.running.replace(Some((task, timer)));
    }

    /// Tries the job's other ways, or with none the same once more.
    fn recover(self: &Rc<Self>, job: &J, cause: &str, is_retry: bool) {
        let has_run = cause != UNLOADABLE;
        let next = job.retry().filter(|_| has_run).or_else(|| (!is_retry).then(|| job.clone()));
        let text = match (&next, has_run) {
            (Some(_), true) => {
                Some(format!("The solver stopped ({cause}), so another was started."))
            }
            (Some(_), false) => None,
            (None, true) => Some(format!("The solver keeps stopping on this puzzle: {cause}.")),
            (None, false) => Some(format!("The solver cannot start: {cause}.")),
        };
        match next {
            Some(next) => self.attempt(next, true),
            None => self.enter(Stage::Stopped),
        }
        if text.is_some() {
            self.store.dispatch(Action::Notify(text));
        }
    }

    fn enter(&self, stage: Stage) {
        if stage != Stage::Slow && self.running.take().is_none() {
            return;
        }
        self.value.borrow_mut().1 = stage;
        self.changed.force_update();
    }
}

/// Runs `job` and folds its replies into an `S`. A different `job` cancels it and starts from
/// `S::default()` in the same render, so the value never belongs to an older request. If the worker
/// dies, the page says so and tries again.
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
        runner.start();
        let command = |act: fn(&Rc<Runner<J, S>>)| {
            let runner = Rc::downgrade(&runner);
            Callback::from(move |()| {
                if let Some(runner) = runner.upgrade() {
                    act(&runner);
                }
            })
        };
        let cancel = command(|runner| runner.enter(Stage::Stopped));
        let restart = command(|runner| {
            if runner.value.borrow().1 == Stage::Stopped {
                runner.start();
            }
            runner.changed.force_update();
        });
        (runner, cancel, restart)
    });
    let (runner, cancel, restart) = &*made;
    let (value, stage) = runner.value.borrow().clone();
    JobState { value, stage, cancel: cancel.clone(), restart: restart.clone() }
}
