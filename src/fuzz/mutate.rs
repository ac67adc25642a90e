//! Random damage to a sample.

use fastrand::Rng;

/// What readers treat specially, and numbers at the edges of their types.
#[rustfmt::skip]
const TOKENS: &[&str] = &[
    "\n", "\r", "\n\n", "\t", " ", ",", ";", ":", "|", "-", "+", ".", "~", "_", "#", "%", "&", "=",
    "/", "\\", "\"", "'", "[", "]", "{", "}", "(", ")", "[]", "{}", "\0", "\u{feff}", "\u{a0}", "é",
    "９", "😀", "0", "1", "9", "10", "16", "17", "25", "26", "-1", "255", "256", "65536", "1e999",
    "4294967295", "4294967296", "9223372036854775807", "-9223372036854775808", "0.5", "null", "true",
    "R0C0", "R1C1", "r9c9", "R25C25", "1x4", "3x2", "5x5", "unique", "multiple", "none", "timeout",
];

const LONGEST: usize = 1 << 16;

/// Changes the bytes in one to eight places. `other` is a sample to borrow from.
pub fn mutate(bytes: &mut Vec<u8>, other: &[u8], random: &mut Rng) {
    for _ in 0..1 << random.u32(..4) {
        let (span, token) = (span_of(bytes, random), random.choice(TOKENS).unwrap().as_bytes());
        let word = word_at(bytes, span.start);
        let (span, new) = match random.u32(..10) {
            0 => (span, Vec::new()),
            1 => (span.start..span.start, bytes[span].repeat(1 << random.u32(..7))),
            2 => (span, other[span_of(other, random)].to_vec()),
            3 => (span.start..span.start, token.repeat(1 << random.u32(..7))),
            4 => (span.start..span.start, vec![random.u8(..)]),
            5 => (word, token.to_vec()),
            6 => (word, bytes[word_at(bytes, random.usize(..=bytes.len()))].to_vec()),
            7 if random.bool() => (span.start..bytes.len(), Vec::new()),
            // Another digit keeps the form whole, and so reaches the code behind the parser.
            _ => match bytes[span.start..].iter().position(u8::is_ascii_digit) {
                Some(at) => (span.start + at..span.start + at + 1, vec![random.u8(b'0'..=b'9')]),
                None => (span, token.to_vec()),
            },
        };
        bytes.splice(span, new);
        bytes.truncate(LONGEST);
    }
}

fn span_of(bytes: &[u8], random: &mut Rng) -> std::ops::Range<usize> {
    let (start, longest) = (random.usize(..=bytes.len()), 1 << random.u32(..9));
    start..bytes.len().min(start + random.usize(1..=longest))
}

/// The letters and digits around a place.
fn word_at(bytes: &[u8], at: usize) -> std::ops::Range<usize> {
    let is_inside = |byte: &&u8| byte.is_ascii_alphanumeric();
    let before = bytes[..at].iter().rev().take_while(is_inside).count();
    at - before..at + bytes[at..].iter().take_while(is_inside).count()
}
