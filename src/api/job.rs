//! Work that the page hands to a worker.

use serde::{Serialize, de::DeserializeOwned};
use std::io::{Read, Seek};

/// A download of WebAssembly that runs some of the jobs. Each is a program in `src/bin`, and holds
/// only the code that its own jobs call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Module {
    /// The verdict and the methods. The first answer waits for this one alone.
    Solver,
    /// The readers of text and files, and the writers.
    Reader,
    /// Proofs, the generator and the Lab.
    Toolbox,
    /// The reader of pictures.
    Vision,
}

impl Module {
    /// The name of its program, and so of its files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Solver => "solver",
            Self::Reader => "reader",
            Self::Toolbox => "toolbox",
            Self::Vision => "vision",
        }
    }
}

/// A request that runs to its end in a worker and sends replies as it goes. The page cancels it by
/// ending the worker.
pub trait Job: Serialize + DeserializeOwned + 'static {
    /// What the worker knows this job by.
    const NAME: &'static str;
    /// The download that holds this job's code.
    const MODULE: Module = Module::Solver;
    type Reply: Serialize + DeserializeOwned + 'static;

    fn run(self, port: Port<'_, Self::Reply>);

    /// Another way to the same end, for when its worker has panicked and would do so again.
    fn retry(&self) -> Option<Self> {
        None
    }
}

/// The bytes of a file.
pub trait Source: Read + Seek {}
impl<T: Read + Seek> Source for T {}

/// A running job's link to the page.
pub struct Port<'a, Reply> {
    pub send: &'a dyn Fn(Reply),
    /// The file that came with the job, read piece by piece. Without one it is empty.
    pub file: &'a mut dyn Source,
}

/// All that a job sends when it is given this text as its file.
#[cfg(test)]
pub fn replies<J: Job>(job: J, text: &str) -> Vec<J::Reply> {
    let replies = std::cell::RefCell::new(Vec::new());
    let send = |reply| replies.borrow_mut().push(reply);
    job.run(Port { send: &send, file: &mut std::io::Cursor::new(text) });
    replies.into_inner()
}
