//! One job on one worker.

use super::pool::{self, Signal, Worker};
use crate::{
    api::{Job, Module},
    worker::encode,
};
use gloo_timers::callback::Timeout;
use js_sys::Array;
use std::{cell::RefCell, rc::Rc};
use web_sys::Blob;

/// How long a cancelled job may go on before its worker is ended, in milliseconds. Most jobs
/// finish by then, and a warm worker is worth keeping.
const GRACE: u32 = 150;

/// News of a job. `Done` or `Failed` comes last.
pub enum Message<Reply> {
    Reply(Reply),
    Done,
    /// The worker died, for this reason.
    Failed(String),
}

/// The worker, until its job has ended.
type Slot = Rc<RefCell<Option<Rc<Worker>>>>;

/// A running job. Dropping it cancels the job, and no message follows.
pub struct Task {
    slot: Slot,
    _refusal: Option<Timeout>,
}

impl Task {
    /// Starts `job`, which may read `file`. `on` is never called before this returns.
    pub fn spawn<J: Job>(
        job: &J,
        file: Option<&Blob>,
        on: impl Fn(Message<J::Reply>) + 'static,
    ) -> Self {
        let message = Array::of3(&J::NAME.into(), &encode(job), &file.cloned().into());
        let decode =
            |reply| serde_wasm_bindgen::from_value(reply).expect("one build on both sides");
        Self::start(
            J::MODULE,
            &message,
            Box::new(move |signal| match signal {
                Signal::Reply(reply) => on(Message::Reply(decode(reply))),
                Signal::Done => on(Message::Done),
                Signal::Died(cause) => on(Message::Failed(cause)),
            }),
        )
    }

    fn start(module: Module, message: &Array, on: Box<dyn Fn(Signal)>) -> Self {
        let slot = Slot::default();
        let worker = match pool::take(module) {
            Ok(worker) => worker,
            Err(cause) => {
                let refusal = Timeout::new(0, move || on(Signal::Died(cause)));
                return Self { slot, _refusal: Some(refusal) };
            }
        };
        worker.post(message);
        slot.replace(Some(worker));
        listen(&slot, on);
        Self { slot, _refusal: None }
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        if self.slot.borrow().is_some() {
            listen(&self.slot, Box::new(drop));
            let slot = self.slot.clone();
            Timeout::new(GRACE, move || drop(slot.take())).forget();
        }
    }
}

/// Passes the worker's signals to `on`, and frees the slot at the last one.
fn listen(slot: &Slot, on: Box<dyn Fn(Signal)>) {
    let weak = Rc::downgrade(slot);
    let Some(worker) = slot.borrow().clone() else { return };
    worker.listen(move |signal| {
        let leave = || weak.upgrade().and_then(|slot| slot.take());
        match signal {
            Signal::Reply(_) => {}
            Signal::Done => {
                if let Some(worker) = leave() {
                    pool::give_back(worker);
                }
            }
            Signal::Died(_) => {
                drop(leave());
                pool::distrust();
            }
        }
        on(signal);
    });
}
