//! The few lines of a stream that are in memory at one time.

use super::lines::Lines;
use super::{Line, MAX_PUZZLE_BYTES};
use crate::formats::ReadError;
use std::io::Read;

pub struct Window<R> {
    source: Lines<R>,
    lines: Vec<Line>,
    /// How many of `lines` are done with.
    passed: usize,
    /// The length of the others.
    bytes: usize,
    /// What stands between `lines` and the rest of the source.
    fault: Option<ReadError>,
}

impl<R: Read> Window<R> {
    pub fn new(stream: R) -> Self {
        Self { source: Lines::new(stream), lines: Vec::new(), passed: 0, bytes: 0, fault: None }
    }

    /// The lines ahead: at least `count`, unless the end, a fault or the size limit comes first.
    pub fn ahead(&mut self, count: usize) -> &[Line] {
        if self.passed * 2 >= self.lines.len() {
            self.lines.drain(..std::mem::take(&mut self.passed));
        }
        while self.lines.len() - self.passed < count
            && self.bytes <= 2 * MAX_PUZZLE_BYTES
            && self.fault.is_none()
        {
            match self.source.next() {
                Some(Ok(line)) => {
                    self.bytes += line.text.len();
                    self.lines.push(line);
                }
                Some(Err(fault)) => self.fault = Some(fault),
                None => break,
            }
        }
        &self.lines[self.passed..]
    }

    /// Moves past `count` lines, and gives their length.
    pub fn pass(&mut self, count: usize) -> usize {
        let bytes: usize = self.lines[self.passed..][..count].iter().map(|l| l.text.len()).sum();
        self.passed += count;
        self.bytes -= bytes;
        bytes + count
    }

    /// Why there are no lines ahead, unless it is the end. Reading goes on behind the fault.
    pub fn take_fault(&mut self) -> Option<ReadError> {
        self.fault.take()
    }

    pub fn close(&mut self) {
        self.source.close();
        (self.passed, self.bytes, self.fault) = (self.lines.len(), 0, None);
    }
}
