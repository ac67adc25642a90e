//! Every grid of a stream, be it a puzzle, a solution or a player's progress.

use super::found::{Found, Role};
use super::text::{MAX_PUZZLE_BYTES, Window};
use super::{ReadOptions, variants::Caveat, walk::Walk};
use std::io::Read;

/// Enough for a document, or a solver's output with a line for each variable.
const LINES_AHEAD: usize = 50_000;
/// How many times the usual limit a model may take, as it lists its rows before its clues.
const MODEL_ALLOWANCE: usize = 64;

pub struct Scanner<R> {
    window: Window<R>,
    walk: Walk,
    /// The bytes since the last find.
    idle: usize,
}

impl<R: Read> Scanner<R> {
    pub fn new(source: R, options: &ReadOptions) -> Self {
        Self { window: Window::new(source), walk: Walk::new(options.shape), idle: 0 }
    }

    /// What the text up to here says against taking its puzzles for classic ones.
    pub fn caveat(&self) -> Option<&Caveat> {
        self.walk.harvest.caveat.as_ref()
    }
}

impl<R: Read> Iterator for Scanner<R> {
    type Item = Found;

    fn next(&mut self) -> Option<Found> {
        loop {
            if let Some(found) = self.walk.harvest.queue.pop_front() {
                self.idle = 0;
                return Some(found);
            }
            let allowance = if self.walk.is_in_model() { MODEL_ALLOWANCE } else { 1 };
            let Some(line) = self.window.ahead(1).first() else {
                match self.window.take_fault() {
                    Some(fault) => self.walk.harvest.push(Err(fault), Role::Puzzle),
                    None => self.walk.finish(),
                }
                return self.walk.harvest.queue.pop_front();
            };
            if self.idle > allowance * MAX_PUZZLE_BYTES {
                let cause = "no puzzle found within the limit of 1 MB a puzzle, so reading stops";
                self.walk.harvest.push(Err(line.error(0, cause)), Role::Puzzle);
                self.window.close();
                continue;
            }
            let taken = match self.walk.take_plain(line) {
                true => 1,
                false => self.walk.take(self.window.ahead(LINES_AHEAD)),
            };
            self.idle += self.window.pass(taken);
            if self.walk.is_over {
                self.window.close();
            }
        }
    }
}
