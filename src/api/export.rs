//! Writing a puzzle or its model in a worker, which keeps the writers out of the page's download.

use super::{Job, Module, Port};
use crate::{
    formats::{self, Format, WriteOptions},
    puzzle::Grid,
};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Write {
    pub grid: Grid,
    pub format: Format,
    pub options: WriteOptions,
}

impl Job for Write {
    const NAME: &'static str = "write";
    const MODULE: Module = Module::Reader;
    /// The text, or why the format cannot hold the puzzle.
    type Reply = Result<String, String>;

    fn run(self, port: Port<'_, Self::Reply>) {
        (port.send)(formats::write(&self.grid, self.format, &self.options));
    }
}
