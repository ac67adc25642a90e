//! Lines that hold another program's code or link.

use super::part::{Part, Unfolded};
use crate::formats::Entry;
use crate::formats::read::sites::{self, Decoded};
use crate::formats::read::{context::Context, found::Role, text::Line};

/// A decoded puzzle or fault, put in its place.
pub fn part(decoded: Decoded, line: &Line, offset: usize, role: Role, context: &Context) -> Part {
    let entry = decoded.and_then(|entry| context.fit(Entry { line: line.number, ..entry }));
    Part::Read(Box::new(entry.map_err(|cause| line.error(offset, cause))), role)
}

pub fn find(lines: &[Line], context: &Context) -> Option<Unfolded> {
    let line = &lines[0];
    let (parts, lines) = match sites::iss_text(lines) {
        Some((decoded, count)) => (vec![part(decoded, line, 0, Role::Rules, context)], count),
        None => {
            let codes = sites::in_line(line).into_iter();
            (codes.map(|(at, decoded)| part(decoded, line, at, Role::Puzzle, context)).collect(), 1)
        }
    };
    (!parts.is_empty()).then_some(Unfolded { genre: "text", parts, lines, offset: 0 })
}
