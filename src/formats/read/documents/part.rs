//! What a document is unfolded into.

use crate::formats::read::{found::Role, text::Line, variants::Caveat};
use crate::formats::{Entry, ReadError};
use crate::puzzle::Shape;

pub struct Unfolded {
    /// What kind of file it is, for a message.
    pub genre: &'static str,
    pub parts: Vec<Part>,
    /// How many whole lines it takes, and how much of the next.
    pub lines: usize,
    pub offset: usize,
}

pub enum Part {
    /// Text to look for puzzles in, with the key that it stands under and the boxes named there.
    Passage {
        name: String,
        boxes: Option<Shape>,
        lines: Vec<Line>,
    },
    /// A puzzle in a format that is known by name.
    Read(Box<Result<Entry, ReadError>>, Role),
    /// The parts of one object, and whether any has enough cells for a grid.
    Record {
        parts: Vec<Part>,
        has_cells: bool,
    },
    Caveat(Caveat),
}

impl Part {
    pub fn passage(name: &str, lines: Vec<Line>) -> Self {
        Self::Passage { name: name.to_ascii_lowercase(), boxes: None, lines }
    }
}
