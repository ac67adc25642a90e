//! JSON and JSON Lines: every string and array of the tree is a place to look for a puzzle.

use super::part::{Part, Unfolded};
use super::{codes, extent, objects, written::Written};
use crate::formats::read::text::Line;
use crate::formats::read::variants::{Caveat, stated};
use crate::formats::read::{clues, context::Context, found::Role, sites};
use crate::puzzle::Shape;
use serde_json::{Value, value::RawValue};
use std::collections::BTreeMap;

/// How far into a line a value may start, as it does after `const data =`.
const LONGEST_LEAD: usize = 60;
/// No shorter string or array holds a puzzle.
const SHORTEST: usize = 16;

pub fn find(lines: &[Line], offset: usize, context: &Context) -> Option<Unfolded> {
    // JSON Lines may have a clue on each line.
    let text = &lines[0].text;
    if text.len() < LONGEST_LEAD && text.starts_with('{') && clues::is_named(&lines[0]) {
        return None;
    }
    let lead =
        lines[0].text[offset..].bytes().take(LONGEST_LEAD).take_while(|b| !b.is_ascii_digit());
    let mut starts = lead.zip(offset..).filter(|(byte, _)| b"[{".contains(byte)).take(3);
    starts.find_map(|(_, start)| {
        let (last, end) = extent::of(lines, start)?;
        // A word processor may have changed its quotes, or its letter case.
        let parts = [(false, false), (true, false), (true, true)].into_iter().find_map(
            |(is_folded, is_lowered)| {
                let mut written = Written::of(&lines[..=last], start, end, is_folded);
                if is_lowered {
                    written.text.make_ascii_lowercase();
                }
                let mut tree = Tree { written: &written, context, parts: Vec::new() };
                tree.walk(serde_json::from_str(&written.text).ok()?, "data", None);
                Some(tree.parts)
            },
        )?;
        let is_whole = lines[last].text[end..].bytes().all(|byte| b" ,;]".contains(&byte));
        let (lines, offset) = if is_whole { (last + 1, 0) } else { (last, end) };
        Some(Unfolded { genre: "JSON", parts, lines, offset })
    })
}

struct Tree<'a> {
    written: &'a Written,
    context: &'a Context,
    parts: Vec<Part>,
}

impl Tree<'_> {
    fn walk(&mut self, node: &RawValue, name: &str, boxes: Option<Shape>) {
        let text = node.get();
        let lines = match text.as_bytes()[0] {
            b'{' => return self.object(text, name, boxes),
            _ if text.len() < SHORTEST => return,
            b'[' => self.array(text, name, boxes),
            b'"' => serde_json::from_str(text)
                .ok()
                .map(|string: String| self.written.place_of(&text[1..]).string(&string)),
            _ => Some(self.written.place_of(text).lines(text)),
        };
        let name = name.to_ascii_lowercase();
        self.parts.extend(lines.map(|lines| Part::Passage { name, boxes, lines }));
    }

    /// The array as one passage, unless its items are each a place to look.
    fn array(&mut self, text: &str, name: &str, boxes: Option<Shape>) -> Option<Vec<Line>> {
        let place = self.written.place_of(text);
        if !text.contains(['{', '\\']) {
            return Some(place.lines(text));
        }
        let items: Vec<&RawValue> = serde_json::from_str(text).ok()?;
        // A notebook keeps a text as the list of its lines.
        let strings: Vec<String> = serde_json::from_str(text).unwrap_or_default();
        if strings.split_last().is_some_and(|(_, rest)| rest.iter().all(|s| s.ends_with('\n'))) {
            let lines = |(item, string): (&&RawValue, &String)| {
                self.written.place_of(&item.get()[1..]).string(string)
            };
            return Some(items.iter().zip(&strings).flat_map(lines).collect());
        }
        let values = (items.len() >= Shape::MIN_SIZE).then(|| serde_json::from_str(text).ok());
        if let Some(text) = values.flatten().as_ref().and_then(objects::as_text) {
            return Some(place.string(&text));
        }
        items.into_iter().for_each(|item| self.walk(item, name, boxes));
        None
    }

    fn object(&mut self, text: &str, name: &str, boxes: Option<Shape>) {
        let Ok(fields) = serde_json::from_str::<BTreeMap<String, &RawValue>>(text) else { return };
        let place = self.written.place_of(text);
        let line = Line::new("", place.line, place.indent);
        if let Some(decoded) = sites::in_object(&fields, text) {
            return self.parts.push(codes::part(decoded, &line, 0, Role::Puzzle, self.context));
        }
        let mut fields: Vec<(String, &RawValue)> = fields.into_iter().collect();
        fields.sort_by_key(|(_, node)| node.get().as_ptr());
        let string = |node: &RawValue| serde_json::from_str::<String>(node.get()).ok();
        let own = fields.iter().find(|(key, _)| key == "box").and_then(|(_, node)| string(node));
        let boxes = own.and_then(|boxes| boxes.parse().ok()).or(boxes);
        if fields.len() >= Shape::MIN_SIZE && text.len() < 1 << 16 {
            let value: Value = serde_json::from_str(text).unwrap_or_default();
            if let Some(clues) = objects::keyed_by_cell(&value) {
                return self.parts.push(Part::passage(name, place.string(&clues)));
            }
        }
        let before = self.parts.len();
        for (key, node) in &fields {
            // `"solution": {"rows": …}` is a solution still.
            self.walk(node, &format!("{} {key}", name.rsplit(' ').next().unwrap_or("")), boxes);
            if node.get().len() < SHORTEST && node.get().starts_with('"') {
                self.parts.extend(Caveat::in_words(node.get()).map(Part::Caveat));
            }
        }
        let mut parts = self.parts.split_off(before);
        let has_cells = parts.iter().any(has_cells);
        let variant = fields.iter().find_map(|(key, node)| stated(key, node.get(), has_cells));
        parts.extend(variant.map(|cause| Part::Caveat(Caveat::Refusal(line.error(0, cause)))));
        self.parts.extend((!parts.is_empty()).then_some(Part::Record { parts, has_cells }));
    }
}

fn has_cells(part: &Part) -> bool {
    let Part::Passage { lines, .. } = part else { return false };
    let bytes = lines.iter().flat_map(|line| line.text.bytes());
    bytes.filter(|byte| byte.is_ascii_digit() || b".,".contains(byte)).count() >= SHORTEST
}
