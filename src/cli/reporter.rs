//! Saying how puzzles were read, and what could not be.

use super::output;
use crate::formats::{Entry, ReadError};

/// With no puzzle between them, further faults are only counted.
const MOST_FAULTS: u64 = 10;

pub struct Reporter {
    prefix: String,
    /// What holds for a whole list is said once.
    last_remarks: Vec<String>,
    /// The faults since the last puzzle, and the line of the last.
    faults: u64,
    last_line: Option<usize>,
}

impl Reporter {
    /// `prefix` names the input, as in `puzzles.txt: `.
    pub fn new(prefix: String) -> Self {
        Self { prefix, last_remarks: Vec::new(), faults: 0, last_line: None }
    }

    pub fn puzzle(&mut self, entry: &Entry) {
        self.end_faults();
        let tell = |label, text: &str| {
            output::tell(label, format_args!("{}line {}: {text}", self.prefix, entry.line));
        };
        if let Some(doubt) = entry.doubt() {
            tell("warning", &doubt);
        }
        let is_new = |remark: &&String| !self.last_remarks.contains(remark);
        entry.warnings.iter().filter(is_new).for_each(|warning| tell("warning", warning));
        entry.notes.iter().filter(is_new).for_each(|note| tell("note", note));
        self.last_remarks = [&entry.warnings[..], &entry.notes].concat();
    }

    pub fn fault(&mut self, error: &ReadError) {
        (self.faults, self.last_line) = (self.faults + 1, error.line().or(self.last_line));
        // A fault of the whole text, such as a disk that fails, is always told.
        if self.faults <= MOST_FAULTS || error.line().is_none() {
            output::error(format_args!("{}{error}", self.prefix));
        }
    }

    /// Gives the count of the faults that were not told.
    pub fn end_faults(&mut self) {
        let rest = std::mem::take(&mut self.faults).saturating_sub(MOST_FAULTS);
        if let Some(line) = self.last_line.filter(|_| rest > 0) {
            let parts = crate::counts::counted(rest, "more part");
            output::error(format_args!(
                "{}{parts} could not be read, up to line {line}",
                self.prefix
            ));
        }
    }
}
