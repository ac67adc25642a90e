//! Reading what the user brings to the page.

use super::{Job, Port};
use crate::formats::{Entry, ReadError, ReadOptions, read};
use serde::{Deserialize, Serialize};

/// Reads the first puzzle of the job's file.
#[derive(Serialize, Deserialize)]
pub struct ReadFirst;

impl Job for ReadFirst {
    const NAME: &'static str = "read";
    type Reply = Result<Entry, ReadError>;

    fn run(self, port: Port<'_, Self::Reply>) {
        read(port.file, &ReadOptions::default()).take(1).for_each(port.send);
    }
}
