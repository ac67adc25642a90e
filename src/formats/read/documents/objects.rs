//! Cells and clues that are each an object, written again as plain text.

use crate::formats::read::order::Axis;
use serde_json::{Map, Value};

type Object = Map<String, Value>;

/// The keys that tell a clue from a player's digit, with the value that a clue has.
const FLAGS: [(&str, bool); 9] = [
    ("given", true),
    ("fixed", true),
    ("clue", true),
    ("locked", true),
    ("readonly", true),
    ("initial", true),
    ("original", true),
    ("prefilled", true),
    ("editable", false),
];

/// A value as one cell, if it is so short.
fn symbol(value: &Value) -> Option<String> {
    let text = match value {
        Value::Null => String::new(),
        Value::Number(number) => number.to_string(),
        Value::String(text) => text.trim().to_owned(),
        _ => return None,
    };
    (text.len() <= 4 && !text.contains([',', '[', ']'])).then_some(text)
}

fn field(object: &Object, axis: Axis) -> Option<&Value> {
    let is_named = |key: &str| {
        let key = key.to_ascii_lowercase();
        Axis::named(key.trim_end_matches("index").trim_end_matches('_')) == Some(axis)
    };
    object.iter().find(|(key, _)| is_named(key)).map(|(_, value)| value)
}

fn is_clue(object: &Object) -> bool {
    object.iter().all(|(key, value)| {
        let key = key.to_ascii_lowercase().replace('_', "");
        let flag = FLAGS.iter().find(|(name, _)| key.strip_prefix("is").unwrap_or(&key) == *name);
        flag.zip(value.as_bool()).is_none_or(|((_, of_clue), value)| value == *of_clue)
    })
}

/// An object's clue, and nothing if it has none.
fn digit(object: &Object) -> Option<String> {
    let given =
        ["given", "clue"].iter().find_map(|key| object.get(*key).filter(|v| !v.is_boolean()));
    let only = object.values().next().filter(|_| object.len() == 1);
    match given.or(field(object, Axis::Digit)).or(only) {
        Some(value) => {
            symbol(value).map(|digit| if is_clue(object) { digit } else { String::new() })
        }
        None => Some(String::new()),
    }
}

/// The cells of an object that is one row, such as `{"cells": […]}`.
fn row_of(object: &Object) -> Option<&Value> {
    let is_row =
        |items: &Vec<Value>| (4..=25).contains(&items.len()) && items.iter().all(Value::is_object);
    object.values().find(|value| value.as_array().is_some_and(is_row))
}

fn leaves<'a>(value: &'a Value, objects: &mut Vec<&'a Object>) -> Option<()> {
    match value {
        Value::Array(items) => items.iter().try_for_each(|item| leaves(item, objects)),
        Value::Object(object) if row_of(object).is_some() => leaves(row_of(object)?, objects),
        Value::Object(object) => (objects.len() < 1000).then(|| objects.push(object)),
        Value::Null => Some(()),
        _ => None,
    }
}

/// An array of objects as a list of clues, if they have coordinates, or else as an array of cells.
pub fn as_text(array: &Value) -> Option<String> {
    let mut objects = Vec::new();
    leaves(array, &mut objects)?;
    let is_long = |value: &Value| value.as_str().is_some_and(|text| text.len() >= 16);
    let has_digit = |object: &&Object| digit(object).is_some_and(|digit| !digit.is_empty());
    if !objects.iter().any(has_digit) || objects.iter().all(|o| o.values().any(is_long)) {
        return None;
    }
    let clue = |object: &&Object| {
        let [row, column] = [Axis::Row, Axis::Column].map(|axis| symbol(field(object, axis)?));
        let digit = Some(digit(object)?).filter(|d| d.parse::<u8>().is_ok()).unwrap_or("0".into());
        Some(format!("r{}c{}={digit}\n", row?, column?))
    };
    objects.iter().map(clue).collect::<Option<String>>().or_else(|| cells(array))
}

fn cells(value: &Value) -> Option<String> {
    match value {
        Value::Array(items) => {
            Some(format!("[{}]", items.iter().map(cells).collect::<Option<Vec<_>>>()?.join(",")))
        }
        Value::Object(object) if row_of(object).is_some() => cells(row_of(object)?),
        Value::Object(object) => digit(object).map(|digit| format!("\"{digit}\"")),
        _ => Some("null".into()),
    }
}

/// An object such as `{"r1c4": 5, …}`, `{"A4": 5, …}` or `{"0,3": 5, …}` as a list of clues.
pub fn keyed_by_cell(object: &Value) -> Option<String> {
    let clue = |(key, value): (&String, &Value)| {
        let numbers: Vec<&str> =
            key.split(|c: char| !c.is_ascii_digit()).filter(|n| !n.is_empty()).collect();
        let (row, column) = match (&numbers[..], key.as_bytes()) {
            (&[row, column], _) => (row.to_owned(), column),
            // Players name the rows by letters.
            (&[column], [letter @ b'A'..=b'I', _]) => ((letter - b'@').to_string(), column),
            _ => return None,
        };
        let digit = symbol(value)?.parse::<u8>().ok()?;
        (key.len() <= 8).then(|| format!("r{row}c{column}={digit}\n"))
    };
    object.as_object()?.iter().map(clue).collect()
}
