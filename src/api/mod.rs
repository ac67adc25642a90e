//! Requests and their replies, shared by the worker, the npm package and the command line.

mod job;
mod report;

pub use job::{Job, Port, Source};
pub use report::{CheckReport, SolveReport};
