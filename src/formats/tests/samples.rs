//! The real files of `../shared/inputs`, as they are and as other machines would save them.

use super::{outcomes, results};
use crate::testing::shared;
use serde_json::Value;
use std::fs;

/// Each file's name, bytes and expected result.
fn samples() -> Vec<(String, Vec<u8>, Value)> {
    let folders = ["inputs/public", "inputs/typed", "inputs/more"].into_iter().filter_map(shared);
    let files = folders.flat_map(|folder| {
        let expected = fs::read(folder.join("expected.json")).unwrap();
        let expected: serde_json::Map<_, _> = serde_json::from_slice(&expected).unwrap();
        assert_eq!(expected.len() + 1, fs::read_dir(&folder).unwrap().count());
        expected
            .into_iter()
            .map(move |(name, e)| (name.clone(), fs::read(folder.join(name)).unwrap(), e))
    });
    files.collect()
}

#[track_caller]
fn assert_expected(name: &str, bytes: &[u8], expected: &Value) {
    let outcomes = outcomes(bytes);
    match &results(bytes)[..] {
        [Err(_)] if expected["may_refuse"] == true => return,
        [Ok(entry)] if expected["may_read_rules"] == true && !entry.grid.rules().is_classic() => {
            return;
        }
        _ => {}
    }
    match expected["error_matches"].as_str() {
        Some(pattern) => {
            let pattern = regex_lite::Regex::new(&format!("(?i){pattern}")).unwrap();
            assert!(outcomes.len() == 1 && pattern.is_match(&outcomes[0]), "{name}: {outcomes:?}");
        }
        None => assert_eq!(Value::from(outcomes), expected["puzzles"], "{name}"),
    }
}

#[test]
fn every_sample_gives_its_expected_result() {
    for (name, bytes, expected) in samples() {
        assert_expected(&name, &bytes, &expected);
    }
}

fn encodings(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{FEFF}{text}");
    let mut all = vec![
        ("UTF-8", text.into()),
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16LE", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-16BE", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("UTF-32", marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect()),
    ];
    if text.len() > 2 {
        all.push(("bare UTF-16LE", text.encode_utf16().flat_map(u16::to_le_bytes).collect()));
        all.push(("bare UTF-16BE", text.encode_utf16().flat_map(u16::to_be_bytes).collect()));
    }
    let latin: Result<_, _> =
        format!("# Grille résolue\n{text}").chars().map(u8::try_from).collect();
    all.extend(latin.ok().filter(|_| text.len() > 2).map(|bytes| ("Windows-1252", bytes)));
    all
}

fn respellings(name: &str, text: &str) -> Vec<(&'static str, String)> {
    let wide = |c: char| c.to_digit(10).and_then(|digit| char::from_u32(0xFF10 + digit));
    let mut all = vec![
        ("LF", text.to_owned()),
        ("CRLF", text.replace('\n', "\r\n")),
        ("CR", text.replace('\n', "\r")),
        ("line separators", text.replace('\n', "\u{2028}")),
        ("no last line end", text.trim_end_matches('\n').to_owned()),
        ("lower case", text.to_lowercase()),
        ("upper case", text.to_uppercase().replace("&NBSP;", "&nbsp;")),
        ("no-break spaces", text.replace(' ', "\u{A0}")),
        ("wide digits", text.chars().map(|c| wide(c).unwrap_or(c)).collect()),
        ("ellipses", text.replace("...", "…")),
    ];
    if name.ends_with("sv") {
        for (kind, delimiter) in
            [("commas", ","), ("semicolons", ";"), ("tabs", "\t"), ("bars", "|")]
        {
            all.push((kind, text.replace([',', ';', '\t'], delimiter)));
        }
    }
    all
}

#[test]
fn so_it_does_in_other_encodings_separators_and_line_ends() {
    for (name, bytes, expected) in samples() {
        let Ok(text) = String::from_utf8(bytes) else { continue };
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
        for (spelling, text) in respellings(&name, &text) {
            // Encodings are undone before all else, so a few spellings of each are enough.
            let count = if matches!(spelling, "LF" | "CRLF" | "ellipses") { usize::MAX } else { 1 };
            for (encoding, bytes) in encodings(&text).into_iter().take(count) {
                assert_expected(&format!("{name}, {spelling}, {encoding}"), &bytes, &expected);
            }
        }
    }
}
