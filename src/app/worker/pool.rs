//! The workers. Each runs one job at a time, and a few wait idle so that a job starts at once.

use crate::api::Module;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Function};
use std::{
    cell::{Cell, OnceCell, RefCell},
    rc::{Rc, Weak},
};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, Event, MessageEvent};

/// Why a download failed. A site keeps only its latest build, and the browser one more.
pub const UNLOADABLE: &str =
    "its code could not be loaded, perhaps because the site was updated; reload the page";

/// The first answer counts as given when no job has run for this many milliseconds.
const QUIET: u32 = 250;

thread_local! {
    static SPAWN: OnceCell<Function> = const { OnceCell::new() };
    static IDLE: RefCell<Vec<Rc<Worker>>> = const { RefCell::new(Vec::new()) };
    /// The workers that are alive, idle or not.
    static ALIVE: Cell<usize> = const { Cell::new(0) };
    static HAS_ANSWERED: Cell<bool> = const { Cell::new(false) };
}

/// The verdict and the method run side by side, and one more solver is ready for a newer edit.
fn most_idle(module: Module) -> usize {
    if module == Module::Solver { 3 } else { 1 }
}

/// What a worker says.
pub enum Signal {
    Reply(JsValue),
    Done,
    Died(String),
}

type Listener = Rc<dyn Fn(Signal)>;

/// A worker. Dropping it ends it, even in the middle of a job.
pub struct Worker {
    inner: web_sys::Worker,
    module: Module,
    /// Whether its scripts have loaded.
    has_started: Cell<bool>,
    listener: RefCell<Option<Listener>>,
    _events: [EventListener; 2],
}

/// Keeps the function that starts a worker, and starts the first ones.
pub fn start(spawn: Function) {
    SPAWN.with(|cell| cell.set(spawn)).expect("the page starts once");
    prepare(Module::Solver);
}

fn prepare(module: Module) {
    (0..most_idle(module)).filter_map(|_| Worker::spawn(module).ok()).for_each(keep_idle);
}

/// An idle worker, or a new one.
pub fn take(module: Module) -> Result<Rc<Worker>, String> {
    let idle = IDLE.with_borrow_mut(|idle| {
        idle.iter().rposition(|worker| worker.module == module).map(|at| idle.remove(at))
    });
    idle.map_or_else(|| Worker::spawn(module), Ok)
}

/// Ends the idle workers, as what has killed one may have reached them too.
pub fn distrust() {
    IDLE.take();
}

/// Takes back a worker whose job is done.
pub fn give_back(worker: Rc<Worker>) {
    keep_idle(worker);
    if !HAS_ANSWERED.get() {
        // The reader is fetched only now, so that it delays neither the first answer nor a paste.
        // boot.js takes that as its cue to store the site for use offline.
        let later = || {
            if IDLE.with_borrow(Vec::len) == ALIVE.get() && !HAS_ANSWERED.replace(true) {
                prepare(Module::Reader);
            }
        };
        Timeout::new(QUIET, later).forget();
    }
}

fn keep_idle(worker: Rc<Worker>) {
    let (this, module) = (Rc::as_ptr(&worker), worker.module);
    worker
        .listen(move |_death| IDLE.with_borrow_mut(|idle| idle.retain(|w| Rc::as_ptr(w) != this)));
    IDLE.with_borrow_mut(|idle| {
        if idle.iter().filter(|other| other.module == module).count() < most_idle(module) {
            idle.push(worker);
        }
    });
}

impl Worker {
    fn spawn(module: Module) -> Result<Rc<Self>, String> {
        let made =
            SPAWN.with(|spawn| spawn.get()?.call1(&JsValue::NULL, &module.name().into()).ok());
        let inner: web_sys::Worker = made.ok_or("the browser refused a worker")?.unchecked_into();
        ALIVE.set(ALIVE.get() + 1);
        Ok(Rc::new_cyclic(|this: &Weak<Self>| {
            let relay = |kind, read: fn(&Self, &Event) -> Option<Signal>| {
                let this = this.clone();
                EventListener::new(&inner, kind, move |event| {
                    let Some(this) = this.upgrade() else { return };
                    let (listener, signal) = (this.listener.borrow().clone(), read(&this, event));
                    drop(this);
                    if let (Some(tell), Some(signal)) = (listener, signal) {
                        tell(signal);
                    }
                })
            };
            let _events = [relay("message", Self::read_message), relay("error", Self::read_error)];
            Self { inner, module, has_started: false.into(), listener: RefCell::default(), _events }
        }))
    }

    fn read_message(&self, event: &Event) -> Option<Signal> {
        self.has_started.set(true);
        let data = event.unchecked_ref::<MessageEvent>().data();
        match data.dyn_ref::<Array>() {
            Some(reply) => Some(Signal::Reply(reply.get(0))),
            None if data.is_null() => Some(Signal::Done),
            None => data.as_string().map(Signal::Died),
        }
    }

    fn read_error(&self, event: &Event) -> Option<Signal> {
        let thrown = event.dyn_ref::<ErrorEvent>().filter(|_| self.has_started.get());
        Some(Signal::Died(thrown.map_or(UNLOADABLE.into(), ErrorEvent::message)))
    }

    /// Replaces the listener.
    pub fn listen(&self, listener: impl Fn(Signal) + 'static) {
        self.listener.replace(Some(Rc::new(listener)));
    }

    pub fn post(&self, message: &JsValue) {
        self.inner.post_message(message).expect("jobs are plain data");
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.inner.terminate();
        ALIVE.set(ALIVE.get() - 1);
    }
}
