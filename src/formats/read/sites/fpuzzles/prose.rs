//! Rules that no key states: a setter may draw them, and explain them in prose alone.

use super::keys::items;
use crate::formats::Entry;
use crate::puzzle::Kind::{self, *};
use serde_json::Value;

const DRAWINGS: [&str; 5] = ["line", "circle", "rectangle", "text", "cage"];
const LONGEST_PROSE: usize = 2000;
/// Words of prose for rules that need no drawing, each with the kinds that would account for it.
const UNDRAWN: [(&str, &[Kind]); 10] = [
    ("knight", &[AntiKnight]),
    (" king", &[AntiKing]),
    ("-king", &[AntiKing]),
    ("disjoint", &[Disjoint]),
    ("consecutive", &[NonConsecutive, Difference, Renban]),
    ("diagonal", &[Diagonal, LittleKiller, AntiKing, AntiKnight, Thermo, Arrow, Renban, Whisper]),
    ("shaded", &[ExtraRegion, OddEven]),
    ("colo", &[ExtraRegion, Region]),
    ("entrop", &[]),
    ("magic square", &[]),
];

/// Whether an item is drawn for its own sake, and is neither a rule's picture nor data.
fn is_free_drawing(item: &Value) -> bool {
    let value = item["value"].as_str().unwrap_or("");
    let is_data = value.contains(": ") || ["FOW", "FOGLIGHT"].contains(&value);
    item.get("fromConstraint").is_none() && item["isNewConstraint"] != true && !is_data
}

/// Adds the setter's prose to the entry: as a warning if it may hold more than the keys do.
pub fn remark(json: &Value, entry: &mut Entry) {
    let in_cages = items(&json["cage"])
        .iter()
        .filter_map(|cage| cage["value"].as_str()?.strip_prefix("rules:"));
    let texts =
        [&json["ruleset"], &json["metadata"]["rules"]].into_iter().filter_map(Value::as_str);
    let words: Vec<&str> = texts.chain(in_cages).flat_map(str::split_whitespace).collect();
    let prose = words.join(" ");
    let (rules, lower) = (entry.grid.rules(), prose.to_lowercase());
    let says_more = rules.is_classic() && words.len() > 6
        || UNDRAWN
            .iter()
            .any(|(word, kinds)| lower.contains(word) && !kinds.iter().any(|&k| rules.has(k)));
    let has_drawings = DRAWINGS.iter().any(|key| items(&json[key]).iter().any(is_free_drawing));
    let rest = if prose.chars().count() > LONGEST_PROSE { "…" } else { "" };
    let quoted = match prose.is_empty() {
        true => "The setter gives no rules in words.".into(),
        false => format!("The setter’s rules: “{prose:.LONGEST_PROSE$}{rest}”"),
    };
    let doubt = match (has_drawings, says_more) {
        (true, _) => "It has drawings that may stand for rules",
        (false, true) => "Its prose may state further rules",
        (false, false) => return entry.notes.extend((!prose.is_empty()).then_some(quoted)),
    };
    entry
        .warnings
        .push(format!("{doubt}. They were not read, and every result ignores them. {quoted}"));
}
