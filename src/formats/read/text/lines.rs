//! The lines of a stream.

use super::encoding::{Units, decode};
use super::{Line, MAX_PUZZLE_BYTES};
use crate::formats::ReadError;
use std::io::{ErrorKind, Read};

/// How much of a line that is too long is passed over in search of its end.
const MAX_SKIPPED_BYTES: usize = 64 * MAX_PUZZLE_BYTES;

pub struct Lines<R> {
    stream: R,
    units: Option<Units>,
    /// Bytes that do not yet make a whole unit.
    raw: Vec<u8>,
    buffer: Vec<u8>,
    start: usize,
    /// Starts small, as most texts are one line.
    chunk: usize,
    is_over: bool,
    number: usize,
    indent: usize,
    /// How much has been passed over of a line that was refused.
    skipped: usize,
}

impl<R: Read> Lines<R> {
    pub fn new(stream: R) -> Self {
        let (raw, buffer, units, is_over) = (Vec::new(), Vec::new(), None, false);
        let (start, chunk, number, indent, skipped) = (0, 256, 1, 0, 0);
        Self { stream, units, raw, buffer, start, chunk, is_over, number, indent, skipped }
    }

    fn refill(&mut self) -> Result<(), ReadError> {
        self.buffer.drain(..std::mem::take(&mut self.start));
        let kept = self.raw.len();
        self.raw.resize(kept + self.chunk, 0);
        let count = loop {
            match self.stream.read(&mut self.raw[kept..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(e) if e.kind() == ErrorKind::InvalidData => {
                    return Err(ReadError::new(e.to_string()));
                }
                read => break read.map_err(|e| ReadError::new(format!("reading failed: {e}")))?,
            }
        };
        self.raw.truncate(kept + count);
        self.chunk = self.chunk.max(2 * count).min(1 << 16);
        self.is_over = count == 0;
        if self.units.is_none() && (self.is_over || self.raw.len() >= Units::SAMPLE) {
            self.units = Some(Units::detect(&self.raw).map_err(ReadError::new)?);
        }
        if let Some(units) = self.units {
            units.transcode(&mut self.raw, &mut self.buffer);
        }
        Ok(())
    }

    /// The length of the next line and of its end, or `None` if it goes on past the limit.
    fn measure(&mut self) -> Result<Option<(usize, usize)>, ReadError> {
        let mut from = 0;
        loop {
            let rest = &self.buffer[self.start..];
            let may_end = |&byte: &u8| matches!(byte, b'\n'..=b'\r' | 0xC2 | 0xE2);
            from += rest[from..].iter().position(may_end).unwrap_or(rest.len() - from);
            match &rest[from..] {
                _ if from > MAX_PUZZLE_BYTES => return Ok(None),
                [] | [b'\r' | 0xC2 | 0xE2] | [0xE2, _] if !self.is_over => self.refill()?,
                [] => return Ok(Some((from, 0))),
                [0xE2, 0x80, 0xA8 | 0xA9, ..] => return Ok(Some((from, 3))),
                [b'\r', b'\n', ..] | [0xC2, 0x85, ..] => return Ok(Some((from, 2))),
                [b'\n'..=b'\r', ..] => return Ok(Some((from, 1))),
                _ => from += 1,
            }
        }
    }

    /// A whole list may stand on one line of JSON or XML. It is cut between two of its items.
    fn piece(&mut self) -> Option<Line> {
        let text = &self.buffer[self.start..][..MAX_PUZZLE_BYTES];
        let ends_item = |pair: &[u8]| matches!(pair, [b']' | b'}' | b'"' | b'\'', b','] | b"/>");
        let length = text.windows(2).rposition(ends_item)? + 2;
        let piece = decode(&text[..length]);
        let line = Line::new(&piece, self.number, self.indent);
        self.indent += piece.chars().count();
        self.start += length;
        Some(line)
    }

    fn line(&mut self) -> Result<Option<Result<Line, ReadError>>, ReadError> {
        loop {
            let Some((length, end)) = self.measure()? else {
                if let Some(piece) = (self.skipped == 0).then(|| self.piece()).flatten() {
                    return Ok(Some(Ok(piece)));
                }
                self.start += MAX_PUZZLE_BYTES;
                self.skipped += MAX_PUZZLE_BYTES;
                let refusal = |cause| ReadError::at(self.number, self.indent + 1, cause);
                match self.skipped {
                    MAX_PUZZLE_BYTES => {
                        return Ok(Some(Err(refusal("too long: the limit is 1 MB a puzzle"))));
                    }
                    MAX_SKIPPED_BYTES => return Err(refusal("the line goes on, so reading stops")),
                    _ => continue,
                }
            };
            if length + end == 0 {
                return Ok(None);
            }
            let text = decode(&self.buffer[self.start..][..length]);
            let line = Line::new(&text, self.number, std::mem::take(&mut self.indent));
            self.start += length + end;
            self.number += 1;
            if std::mem::take(&mut self.skipped) == 0 {
                return Ok(Some(Ok(line)));
            }
        }
    }

    /// Gives up on the rest of the stream.
    pub fn close(&mut self) {
        (self.is_over, self.start) = (true, self.buffer.len());
    }
}

impl<R: Read> Iterator for Lines<R> {
    type Item = Result<Line, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.line().unwrap_or_else(|fatal| {
            self.close();
            Some(Err(fatal))
        })
    }
}
