//! What the bytes of a file stand for.

use std::borrow::Cow;

/// Files that people take for text, by their first bytes.
const NOT_TEXT: [(&[u8], &str); 7] = [
    (b"\xD0\xCF\x11\xE0", "an old Office file; save the sheet as .xlsx or CSV, or copy its cells"),
    (b"%PDF-", "a PDF; copy the puzzle out of it"),
    (b"{\\rtf", "a rich text file; save it as plain text"),
    (b"\x1F\x8B", "a compressed file; unpack it first"),
    (b"\x89PNG", "a picture, not text"),
    (b"\xFF\xD8\xFF", "a picture, not text"),
    (b"GIF8", "a picture, not text"),
];

/// How many bytes make one unit of text, and in which order.
#[derive(Clone, Copy)]
pub struct Units {
    width: usize,
    big_endian: bool,
}

impl Units {
    /// How many bytes are enough to tell.
    pub const SAMPLE: usize = 64;

    /// Judges by the byte-order mark or, without one, by where the zero bytes of ASCII stand.
    pub fn detect(start: &[u8]) -> Result<Self, String> {
        let start = &start[..start.len().min(Self::SAMPLE)];
        if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| start.starts_with(magic)) {
            return Err(format!("this is not text but {what}"));
        }
        // The high bytes of ASCII, punctuation, box drawing and wide forms.
        let highs = |from: usize| {
            let bytes = start.iter().skip(from).step_by(2);
            bytes.filter(|byte| matches!(byte, 0 | 0x20 | 0x25 | 0xFF)).count()
        };
        let has_controls = start.iter().any(|byte| matches!(byte, 0..=8 | 0x10..=0x19));
        let is_wide = |high: usize| {
            has_controls && highs(high) * 3 > start.len() && highs(high) > highs(1 - high)
        };
        let (width, big_endian) = match start {
            [0xFF, 0xFE, 0, 0, ..] | [1..=255, 0, 0, 0, 1..=255, 0, 0, 0, ..] => (4, false),
            [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, 0, 0, 0, 1..=255, ..] => (4, true),
            [0xFF, 0xFE, ..] => (2, false),
            [0xFE, 0xFF, ..] => (2, true),
            _ if is_wide(1) || is_wide(0) => (2, is_wide(0)),
            _ => (1, false),
        };
        if width == 1 && start.iter().filter(|&&byte| byte == 0).count() > 2 {
            return Err("this is not text but binary data".into());
        }
        Ok(Self { width, big_endian })
    }

    /// Moves the whole units of `raw` to `text`, wide ones as UTF-8.
    pub fn transcode(self, raw: &mut Vec<u8>, text: &mut Vec<u8>) {
        if self.width == 1 {
            return text.append(raw);
        }
        let push = |code: u32, &byte: &u8| code << 8 | u32::from(byte);
        let code = |unit: &[u8]| match self.big_endian {
            true => unit.iter().fold(0, push),
            false => unit.iter().rev().fold(0, push),
        };
        let mut used = 0;
        while let Some(mut point) = raw.get(used..used + self.width).map(code) {
            if self.width == 2 && (0xD800..0xDC00).contains(&point) {
                let Some(low) = raw.get(used + 2..used + 4).map(code) else { break };
                if (0xDC00..0xE000).contains(&low) {
                    point = 0x10000 + ((point - 0xD800) << 10) + (low - 0xDC00);
                    used += 2;
                }
            }
            let character = char::from_u32(point).unwrap_or(char::REPLACEMENT_CHARACTER);
            text.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
            used += self.width;
        }
        raw.drain(..used);
    }
}

/// A line as UTF-8 or, failing that, in a code page. Which code page hardly matters: they share
/// ASCII, and those of Windows also share the dots, dashes and quotes that a puzzle may use.
pub fn decode(line: &[u8]) -> Cow<'_, str> {
    std::str::from_utf8(line).map(Cow::Borrowed).unwrap_or_else(|_| {
        let frames = line.iter().filter(|byte| matches!(byte, 0xB3 | 0xBA | 0xC4 | 0xCD)).count();
        line.iter().copied().map(if frames >= 2 { console } else { windows }).collect()
    })
}

fn windows(byte: u8) -> char {
    match byte {
        0x85 => '…',
        0x91..=0x94 => '"',
        0x95 => '•',
        0x96 | 0x97 => '–',
        0x80..=0x9F => char::REPLACEMENT_CHARACTER,
        _ => byte.into(),
    }
}

/// Code pages 437 and 850, in which the Windows console draws frames.
fn console(byte: u8) -> char {
    match byte {
        0xB3 | 0xBA => '│',
        0xC4 | 0xCD => '─',
        0xB4..=0xDA => '┼',
        0xF9 | 0xFA => '·',
        0x80.. => char::REPLACEMENT_CHARACTER,
        _ => byte.into(),
    }
}
