//! The ASCII that a character stands for in a puzzle.

/// Takes the place of a character that stands for none.
pub const FOREIGN: u8 = 0x1A;

/// Where each run of ten digits starts: Arabic, Persian, Devanagari, Bengali, Thai, subscript and
/// the five mathematical styles.
const ZEROS: [u32; 11] =
    [0x660, 0x6F0, 0x966, 0x9E6, 0xE50, 0x2080, 0x1D7CE, 0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6];

/// Where each run of nine circled digits starts.
const ONES: [u32; 4] = [0x2460, 0x2776, 0x2780, 0x278A];

/// The ASCII for a character, and how many times it stands. It is 0 times for the invisible.
pub fn fold(character: char) -> (u8, usize) {
    let ascii = match character {
        '\t' | ' '..='~' => character as u8,
        '\u{FF01}'..='\u{FF5E}' => (character as u32 - 0xFEE0) as u8,
        '…' | '⋯' => return (b'.', 3),
        '‥' => return (b'.', 2),
        '\0' | '\u{1A}' | '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' => {
            return (b' ', 0);
        }
        '\u{2060}'..='\u{2069}' | '\u{20E3}' | '\u{FE0E}' | '\u{FE0F}' | '\u{FEFF}' => {
            return (b' ', 0);
        }
        '·' | '•' | '∙' | '⋅' | '․' | '・' | '･' | '。' | '◦' | '○' | '〇' => {
            b'.'
        }
        '□' | '▢' | '☐' | '◻' | '◽' | '▫' | '⬜' | '■' | '▪' | '⬛' | '␣' => {
            b'.'
        }
        '‐'..='―' | '−' | 'ー' => b'-',
        '×' | '✕' | '✖' | 'х' | 'Х' => b'x',
        '∗' | '⁎' => b'*',
        '‘'..='‟' | '«' | '»' => b'"',
        '、' | '،' => b',',
        '│' | '┃' | '║' | '┆' | '┇' | '┊' | '┋' | '╎' | '╏' | '¦' | '‖' | '∣' => {
            b'|'
        }
        '─' | '━' | '═' | '┄' | '┅' | '┈' | '┉' | '╌' | '╍' => b'=',
        '\u{2500}'..='\u{257F}' => b'+',
        '⎡'..='⎦' | '→' | '⇒' => b' ',
        _ if character.is_whitespace() => b' ',
        _ => digit(character).map_or(FOREIGN, |digit| b'0' + digit as u8),
    };
    (ascii, 1)
}

fn digit(character: char) -> Option<u32> {
    let past = |start: u32, count| (character as u32).checked_sub(start).filter(|&n| n < count);
    let raised = || "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|known| known == character).map(|n| n as u32);
    let plain = ZEROS.iter().find_map(|&zero| past(zero, 10));
    plain.or_else(|| ONES.iter().find_map(|&one| Some(past(one, 9)? + 1))).or_else(raised)
}
