//! Where a JSON value would end, so that only so much text need be handed to the parser.

use crate::formats::read::text::{DEEPEST_NESTING, Line};

/// The index of the line and the offset just past the bracket that closes the one at `start` of
/// the first line. `None` unless there is an object in it.
pub fn of(lines: &[Line], start: usize) -> Option<(usize, usize)> {
    let (mut depth, mut has_object, mut is_quoted, mut is_escaped) = (0, false, false, false);
    for (index, line) in lines.iter().enumerate() {
        if is_quoted && line.number > lines[index - 1].number {
            return None;
        }
        let from = if index == 0 { start } else { 0 };
        for (byte, at) in line.text[from..].bytes().zip(from..) {
            match byte {
                _ if std::mem::take(&mut is_escaped) => {}
                b'"' => is_quoted ^= !line.is_folded(at),
                b'\\' if is_quoted => is_escaped = true,
                _ if is_quoted => {}
                b'[' | b'{' if depth == DEEPEST_NESTING => return None,
                b'[' | b'{' => (depth, has_object) = (depth + 1, has_object || byte == b'{'),
                b']' | b'}' if depth == 1 => return has_object.then_some((index, at + 1)),
                b']' | b'}' => depth -= 1,
                _ if byte.is_ascii_alphanumeric() || b" \t,:.+-".contains(&byte) => {}
                _ => return None,
            }
        }
    }
    None
}
