//! The codes and links of other Sudoku programs. Each is known by a mark of its own.

mod coach;
mod fpuzzles;
mod iss;
mod lines;
mod own;
mod packed;
mod puzzle;
mod solo;
mod wiki;

pub use iss::text_in as iss_text;
pub use own::cause_of;

use super::text::Line;
use crate::formats::Entry;
use percent_encoding::percent_decode_str;
use serde_json::value::RawValue;
use std::collections::BTreeMap;

/// A puzzle on line 0, or why there is none.
pub type Decoded = Result<Entry, String>;

/// Codes that hold rules in a form that we do not read, by what marks them.
const UNREAD: [(&str, &str); 6] = [
    ("sudokupad.app/scl", "SudokuPad's own format, where rules are only drawings and prose"),
    ("sudokupad.app/ctc", "SudokuPad's own format, where rules are only drawings and prose"),
    ("/sudoku/scl", "SudokuPad's own format, where rules are only drawings and prose"),
    ("/sudoku/ctc", "SudokuPad's own format, where rules are only drawings and prose"),
    ("sudokumaker.app/?puzzle=", "Sudoku Maker's format, whose variant rules are not read"),
    ("SumoCueV1", "SumoCue's format for killer cages, which is not read"),
];

/// The codes and links of a line, each with the offset of its word.
pub fn in_line(line: &Line) -> Vec<(usize, Decoded)> {
    if let Some(entry) = lines::jigsaw(line.text.trim()) {
        return vec![(0, entry)];
    }
    let mut at = 0;
    let read = |word: &str| {
        let start = at;
        at += word.len() + 1;
        // Where a link was decoded as a form, each `+` has become a space.
        let mended = || {
            let rest = line.text[start..].trim_end();
            let is_cut = word.contains(fpuzzles::START) && rest.len() < 1 << 16;
            is_cut.then(|| in_word(&rest.replace(' ', "+")))?.filter(Result::is_ok)
        };
        let decoded = (word.len() >= 8).then(|| in_word(word))??;
        Some((start, decoded.or_else(|cause| mended().unwrap_or(Err(cause)))))
    };
    line.text.split([' ', '\t', '"']).filter_map(read).collect()
}

fn in_word(word: &str) -> Option<Decoded> {
    let whole = [lines::killer_short, lines::killer_long, lines::jigsaw, solo::read];
    if let Some(decoded) = whole.into_iter().find_map(|read| read(word)) {
        return Some(decoded);
    }
    if word.len() < 20 {
        return None;
    }
    let link = percent_decode_str(word).decode_utf8_lossy();
    if let Some((_, what)) = UNREAD.iter().find(|(mark, _)| link.contains(mark)) {
        return Some(Err(format!("this is {what}; bring it as an f-puzzles link")));
    }
    let within = [own::link, iss::link, wiki::read, coach::link, packed::base_62, fpuzzles::link];
    within.into_iter().find_map(|read| read(&link))
}

/// The puzzle of a JSON object, if its keys are those of a known program.
pub fn in_object(fields: &BTreeMap<String, &RawValue>, text: &str) -> Option<Decoded> {
    let has = |keys: &[&str]| keys.iter().all(|key| fields.contains_key(*key));
    let read = match () {
        () if has(&["puzzle", "rules"]) || has(&["puzzle", "box", "version"]) => own::json,
        () if has(&["size", "grid"]) => fpuzzles::json,
        () if has(&["givenDigits"]) => |json: &serde_json::Value| Some(coach::json(json)),
        () => return None,
    };
    read(&serde_json::from_str(text).ok()?)
}
