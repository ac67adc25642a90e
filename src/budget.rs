//! How long a piece of work may take, and whom to tell while it goes on.

use std::time::Duration;
use web_time::Instant;

/// The time ran out before the work was done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the time limit was reached")]
pub struct OutOfTime;

/// A deadline and a listener for progress, both optional. The default has neither.
#[derive(Clone, Copy, Default)]
pub struct Budget<'a> {
    deadline: Option<Instant>,
    listener: Option<&'a dyn Fn(u64)>,
}

impl<'a> Budget<'a> {
    /// A budget that ends `limit` from now, or never.
    pub fn new(limit: Option<Duration>) -> Self {
        let deadline = limit.and_then(|limit| Instant::now().checked_add(limit));
        Self { deadline, listener: None }
    }

    /// The same deadline, with `listener` told of every [`Budget::report`].
    pub fn reporting(self, listener: &'a dyn Fn(u64)) -> Self {
        Self { listener: Some(listener), ..self }
    }

    /// The same budget, but ending no later than `limit` from now.
    pub fn at_most(self, limit: Duration) -> Self {
        Self {
            deadline: self.deadline.into_iter().chain(Self::new(Some(limit)).deadline).min(),
            ..self
        }
    }

    /// The same deadline, with nobody told.
    pub fn silent(self) -> Self {
        Self { listener: None, ..self }
    }

    /// Fails once the deadline has passed. It reads no clock when there is no deadline.
    pub fn check(&self) -> Result<(), OutOfTime> {
        match self.deadline {
            Some(deadline) if Instant::now() >= deadline => Err(OutOfTime),
            _ => Ok(()),
        }
    }

    /// Says how many units of work (nodes, iterations) are done, then checks the deadline.
    pub fn report(&self, done: u64) -> Result<(), OutOfTime> {
        if let Some(listener) = self.listener {
            listener(done);
        }
        self.check()
    }
}
