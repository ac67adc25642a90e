//! Requests and their replies, shared by the worker, the npm package and the command line.

mod job;

pub use job::{Job, Port, Source};
