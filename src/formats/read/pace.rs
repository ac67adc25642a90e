//! How closely to look at a line, so that a long text with no puzzle is soon done with.

use super::text::Line;

/// After this many lines without a puzzle, grids are looked for only where rows of cells begin.
const PATIENCE: usize = 200;
/// A grid begins among the first few of such rows, after its headings.
const HEADINGS: usize = 3;
/// No shorter line holds a puzzle by itself.
const SHORTEST_PUZZLE: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    /// For anything.
    Close,
    /// For words, arrays, documents and lists of clues.
    Quick,
    Not,
}

#[derive(Default)]
pub struct Pace {
    fruitless: usize,
    /// How many rows of cells stand right above.
    rows: usize,
}

/// Whether a line has more signs of cells than letters.
fn may_be_row(line: &Line) -> bool {
    let weight = |byte: u8| match byte {
        b'0'..=b'9' | b'.' | b'_' | b'-' | b'*' | b',' | b';' | b'\t' | b'|' => 2,
        b'a'..=b'w' | b'y'..=b'z' => -2,
        b'A'..=b'Z' => -1,
        _ => 0,
    };
    line.text.bytes().take(200).map(weight).sum::<i32>() > 0
}

impl Pace {
    pub fn look(&self, lines: &[Line]) -> Look {
        let is_wide = |line: &&Line| line.text.len() >= 4 && may_be_row(line);
        let starts_rows =
            || self.rows < HEADINGS && lines.iter().take(5).filter(is_wide).count() >= 4;
        let text = &lines[0].text;
        if self.fruitless < PATIENCE || starts_rows() {
            Look::Close
        } else if text.len() >= SHORTEST_PUZZLE || text.contains(['[', '{', '(', '<', '=', ':']) {
            Look::Quick
        } else {
            Look::Not
        }
    }

    pub fn pass(&mut self, lines: &[Line]) {
        self.fruitless += lines.len();
        if let Some(last) = lines.last().filter(|_| self.fruitless + HEADINGS >= PATIENCE) {
            self.rows = if may_be_row(last) { self.rows + lines.len() } else { 0 };
        }
    }

    pub fn pass_puzzle(&mut self) {
        *self = Self::default();
    }
}
