//! The workers. Each runs one job at a time, and a few wait idle so that a job starts at once.

use gloo_events::EventListener;
use js_sys::{Array, Function};
use std::{
    cell::{OnceCell, RefCell},
    rc::{Rc, Weak},
};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, Event, MessageEvent};

/// The verdict and the method run side by side, and one more is ready for a newer edit.
const MOST_IDLE: usize = 3;

thread_local! {
    static SPAWN: OnceCell<Function> = const { OnceCell::new() };
    static IDLE: RefCell<Vec<Rc<Worker>>> = const { RefCell::new(Vec::new()) };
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
    listener: RefCell<Option<Listener>>,
    _events: [EventListener; 2],
}

/// Keeps the function that starts a worker, and starts the first ones.
pub fn start(spawn: Function) {
    SPAWN.with(|cell| cell.set(spawn)).expect("the page starts once");
    (0..MOST_IDLE).filter_map(|_| Worker::spawn().ok()).for_each(give_back);
}

/// An idle worker, or a new one.
pub fn take() -> Result<Rc<Worker>, String> {
    IDLE.with_borrow_mut(Vec::pop).map_or_else(Worker::spawn, Ok)
}

/// Ends the idle workers, as what has killed one may have reached them too.
pub fn distrust() {
    IDLE.take();
}

/// Takes back a worker whose job is done.
pub fn give_back(worker: Rc<Worker>) {
    let this = Rc::as_ptr(&worker);
    worker
        .listen(move |_death| IDLE.with_borrow_mut(|idle| idle.retain(|w| Rc::as_ptr(w) != this)));
    IDLE.with_borrow_mut(|idle| idle.extend((idle.len() < MOST_IDLE).then_some(worker)));
}

impl Worker {
    fn spawn() -> Result<Rc<Self>, String> {
        let made = SPAWN.with(|spawn| spawn.get()?.call0(&JsValue::NULL).ok());
        let inner: web_sys::Worker = made.ok_or("the browser refused a worker")?.unchecked_into();
        Ok(Rc::new_cyclic(|this: &Weak<Self>| {
            let relay = |kind, read: fn(&Event) -> Option<Signal>| {
                let this = this.clone();
                EventListener::new(&inner, kind, move |event| {
                    let listener = this.upgrade().and_then(|this| this.listener.borrow().clone());
                    listener.zip(read(event)).into_iter().for_each(|(tell, signal)| tell(signal));
                })
            };
            let _events = [relay("message", read_message), relay("error", read_error)];
            Self { inner, listener: RefCell::default(), _events }
        }))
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
    }
}

fn read_message(event: &Event) -> Option<Signal> {
    let data = event.unchecked_ref::<MessageEvent>().data();
    match data.dyn_ref::<Array>() {
        Some(reply) => Some(Signal::Reply(reply.get(0))),
        None if data.is_null() => Some(Signal::Done),
        None => data.as_string().map(Signal::Died),
    }
}

fn read_error(event: &Event) -> Option<Signal> {
    let cause = event.dyn_ref::<ErrorEvent>().map(ErrorEvent::message);
    Some(Signal::Died(cause.unwrap_or("its code could not be loaded; reload the page".into())))
}
