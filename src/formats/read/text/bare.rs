//! Rubbing out what surrounds the cells of a line. Spaces take its place, so columns stay put.

pub struct Bare {
    pub text: String,
    pub is_labelled: bool,
}

impl Bare {
    pub fn of(text: &str) -> Self {
        let mut text = text.to_owned();
        let mut from = 0;
        while let Some(at) = text[from..].find('#').map(|at| from + at) {
            let length = error_value(&text[at..]).unwrap_or(0);
            text.replace_range(at..at + length, &"~".repeat(length));
            from = at + 1;
        }
        text.truncate(comment_start(&text));
        let mut bytes = text.into_bytes();
        rub_out_markup(&mut bytes);
        let label = label_end(&bytes);
        let start = label.or_else(|| row_name_end(&bytes)).unwrap_or(0);
        bytes[..start].fill(b' ');
        bytes.truncate(rating_start(&bytes));
        for byte in bytes.iter_mut().filter(|byte| b"[]{}()\"'`$<>".contains(byte)) {
            *byte = b' ';
        }
        Self { text: bytes.into_iter().map(char::from).collect(), is_labelled: label.is_some() }
    }
}

/// The length of the spreadsheet's error value that a text starts with, such as `#N/A` or `#REF!`.
pub fn error_value(text: &str) -> Option<usize> {
    let name = text.strip_prefix('#')?.as_bytes();
    let length = run(&name[..name.len().min(12)], |byte| {
        byte.is_ascii_alphabetic() || b"/0\x1A".contains(byte)
    });
    let is_missing = ["N/A", "N/D", "N/B", "NV"]
        .iter()
        .any(|known| known.as_bytes().eq_ignore_ascii_case(&name[..length]));
    let is_marked = length >= 3 && matches!(name.get(length), Some(b'!' | b'?'));
    (is_missing || is_marked).then_some(1 + length + usize::from(is_marked))
}

/// Forums flag pencil marks with `#` and `%`, so a comment starts only past the last bar.
fn comment_start(text: &str) -> usize {
    let from = text.rfind('|').unwrap_or(0);
    let starts =
        ["#", "%", "//", "/*", "<-"].into_iter().filter_map(|sign| text[from..].find(sign));
    starts.min().map_or(text.len(), |start| from + start)
}

fn run(bytes: &[u8], belongs: impl Fn(&u8) -> bool) -> usize {
    bytes.iter().take_while(|byte| belongs(byte)).count()
}

/// LaTeX commands, escapes such as `\n`, HTML and forum tags, and Markdown's bold.
fn rub_out_markup(bytes: &mut [u8]) {
    let mut at = 0;
    while at < bytes.len() {
        let (length, stand_in) = markup(&bytes[at..]).unwrap_or((1, bytes[at]));
        bytes[at..at + length].fill(b' ');
        bytes[at] = stand_in;
        at += length;
    }
    let is_padded_table = bytes.starts_with(b"| ");
    for at in (0..bytes.len().saturating_sub(6)).filter(|_| is_padded_table) {
        if let [b' ', b'*', b'*', symbol, b'*', b'*', b' '] = bytes[at..at + 7] {
            bytes[at..at + 7].copy_from_slice(&[b' ', b' ', b' ', symbol, b' ', b' ', b' ']);
        }
    }
}

/// The length of the markup that `text` starts with, and the character that it amounts to.
fn markup(text: &[u8]) -> Option<(usize, u8)> {
    let closed_by = |end: u8| Some(text.iter().take(80).position(|&byte| byte == end)? + 1);
    let starts = |with: &[&str]| with.iter().any(|start| text.starts_with(start.as_bytes()));
    match text {
        [b'\\', ..] if starts(&["\\cdot", "\\square"]) => {
            Some((1 + run(&text[1..], u8::is_ascii_alphabetic), b'.'))
        }
        [b'\\', ..] if starts(&["\\cline", "\\Xhline", "\\hhline", "\\phantom", "\\color"]) => {
            Some((closed_by(b'}')?, b' '))
        }
        [b'\\', ..] => Some((1 + run(&text[1..], u8::is_ascii_lowercase), b' ')),
        [b'-', b'>', ..] => Some((2, b' ')),
        [b'&', ..] if starts(&["&nbsp;"]) => Some((6, b' ')),
        [b'<', b'/' | b'a'..=b'z', ..] => Some((closed_by(b'>')?, b' ')),
        [b'[', ..] if starts(&["[code", "[/", "[b]", "[color"]) => Some((closed_by(b']')?, b' ')),
        _ => None,
    }
}

/// The end of `puzzle =` or `Try this:`, if something follows that could be cells.
fn label_end(bytes: &[u8]) -> Option<usize> {
    let (mut end, mut has_word, mut blanks) = (None, false, 0);
    let last = bytes.iter().rposition(|byte| byte.is_ascii_alphanumeric() || *byte == b'.')?;
    for (at, &byte) in bytes.iter().enumerate().take(last.saturating_sub(3)) {
        has_word |= byte.is_ascii_alphabetic() && bytes[at + 1].is_ascii_alphabetic();
        blanks += usize::from(b".*_".contains(&byte) || b",;\t".contains(&byte) && !has_word);
        if blanks > 4 || byte == b'|' {
            break;
        }
        let is_named = has_word || byte == b'=' && bytes[..at].trim_ascii().len() == 1;
        if is_named && b":=".contains(&byte) {
            (end, has_word) = (Some(at + 1), false);
        }
    }
    end.filter(|&end| row_name_end(bytes) != Some(end))
}

/// The end of `Row 3:`, `r3,` or R's `[3,]`.
fn row_name_end(bytes: &[u8]) -> Option<usize> {
    let start = run(bytes, |byte| b" \"|".contains(byte));
    let rest = &bytes[start..];
    let name = &rest[..run(rest, |byte| byte.is_ascii_alphabetic() || *byte == b'[')];
    let is_word = name.eq_ignore_ascii_case(b"row");
    let gap = if is_word { run(&rest[name.len()..], |byte| b" _".contains(byte)) } else { 0 };
    let digits = run(&rest[name.len() + gap..], u8::is_ascii_digit);
    let end = start + name.len() + gap + digits;
    match (name, &bytes[end..]) {
        _ if !(1..=2).contains(&digits) => None,
        (b"[", after) => after.starts_with(b",]").then_some(end + 2),
        _ if !is_word && !name.eq_ignore_ascii_case(b"r") => None,
        (_, [b'"', b',' | b';' | b'\t', ..]) => Some(end + 2),
        (_, [b':' | b',' | b';' | b'\t' | b' ', ..]) => Some(end + 1),
        _ => None,
    }
}

/// Where a remark such as ` ED=7.4/1.2` starts, or else the end.
fn rating_start(bytes: &[u8]) -> usize {
    let named = bytes.windows(2).position(|pair| pair[0].is_ascii_alphabetic() && pair[1] == b'=');
    let start = named.and_then(|at| bytes[..at].iter().rposition(u8::is_ascii_whitespace));
    start.filter(|&start| !bytes[..start].trim_ascii().is_empty()).unwrap_or(bytes.len())
}
