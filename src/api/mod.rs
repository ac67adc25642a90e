//! Requests and their replies, shared by the worker, the npm package and the command line.

pub mod explain;
pub mod explore;
pub mod export;
pub mod generate;
pub mod import;
mod job;
mod report;
pub mod scan;
pub mod score;
mod verify;

pub use generate::GenerateReport;
pub use job::{Job, Module, Port};
pub use report::{CheckReport, PivotsReport, SolveReport, values};
pub use verify::VerifyReport;
