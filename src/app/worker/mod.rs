//! The page's side of a [`Job`](crate::api::Job).

mod hook;
mod live;
mod pool;
mod settled;
mod task;

pub use hook::{JobState, Shared, Stage, use_job};
pub use live::{Live, use_live};
pub use pool::{UNLOADABLE, start};
pub use settled::use_settled;
pub use task::{Message, Task};
