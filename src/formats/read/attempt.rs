//! What a finder made of the lines ahead.

use crate::formats::{Entry, ReadError};

pub struct Attempt {
    pub result: Result<Entry, ReadError>,
    /// The grids that stand to the right of the first.
    pub beside: Vec<Entry>,
    /// How many lines it takes, at least 1.
    pub lines: usize,
    /// How many cells bear it out. If every finder fails, the heaviest says why.
    pub weight: usize,
    /// Whether it is a puzzle even if it has a fault, wherever it stands.
    pub is_evident: bool,
}

impl Attempt {
    pub fn new(result: Result<Entry, ReadError>, lines: usize, weight: usize) -> Self {
        Self { result, beside: Vec::new(), lines, weight, is_evident: false }
    }

    pub fn of(entry: Entry, lines: usize) -> Self {
        Self::new(Ok(entry), lines, 0)
    }

    /// Lines that belong together and are no puzzle, so that none is cut out of them either.
    pub fn no_puzzle(lines: usize) -> Self {
        Self::new(Err(ReadError::new("no puzzle found")), lines, 0)
    }

    pub fn is_no_puzzle(&self) -> bool {
        self.result.is_err() && self.weight == 0
    }

    /// The first that succeeds, or else the heaviest.
    pub fn best(attempts: impl IntoIterator<Item = Self>) -> Option<Self> {
        let mut best: Option<Self> = None;
        for attempt in attempts {
            if attempt.result.is_ok() {
                return Some(attempt);
            }
            best = best.filter(|best| best.weight >= attempt.weight).or(Some(attempt));
        }
        best
    }
}
