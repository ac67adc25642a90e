//! The text of a document as it was written, and the line and column of each place in it.

use crate::formats::read::text::Line;
use std::cell::Cell;

/// A line from 1, and the characters before a place in it.
#[derive(Clone, Copy)]
pub struct Place {
    pub line: usize,
    pub indent: usize,
}

impl Place {
    /// Some text that starts here and keeps to the lines of the file.
    pub fn lines(self, text: &str) -> Vec<Line> {
        let line = |(text, down)| {
            Line::new(text, self.line + down, if down == 0 { self.indent } else { 0 })
        };
        text.split('\n').zip(0..).map(line).collect()
    }

    /// Some text that stands here with its line ends escaped.
    pub fn string(self, text: &str) -> Vec<Line> {
        text.lines().map(|text| Line::new(text, self.line, self.indent)).collect()
    }
}

pub struct Written {
    pub text: String,
    start: Place,
    /// The last offset that was asked for. Most are asked for in order.
    last: Cell<(usize, Place)>,
}

impl Written {
    /// From `from` of the first line to `to` of the last, with look-alikes folded or as they were.
    pub fn of(lines: &[Line], from: usize, to: usize, is_folded: bool) -> Self {
        let mut text = String::new();
        for (at, line) in lines.iter().enumerate() {
            if at > 0 && line.number > lines[at - 1].number {
                text.push('\n');
            }
            let end = if at + 1 == lines.len() { to } else { line.text.len() };
            let range = if at == 0 { from } else { 0 }..end;
            text += &if is_folded { line.text[range].into() } else { line.original(range) };
        }
        let text = text.replace('\u{A0}', " ");
        let start = Place { line: lines[0].number, indent: lines[0].column(from) - 1 };
        Self { text, start, last: Cell::new((0, start)) }
    }

    pub fn place(&self, offset: usize) -> Place {
        let offset = offset.min(self.text.len());
        let (from, mut place) =
            Some(self.last.get()).filter(|l| l.0 <= offset).unwrap_or((0, self.start));
        for &byte in &self.text.as_bytes()[from..offset] {
            match byte {
                b'\n' => place = Place { line: place.line + 1, indent: 0 },
                0x80..=0xBF => {}
                _ => place.indent += 1,
            }
        }
        self.last.set((offset, place));
        place
    }

    /// The place of a slice of the text.
    pub fn place_of(&self, slice: &str) -> Place {
        self.place(slice.as_ptr().addr().saturating_sub(self.text.as_ptr().addr()))
    }
}
