//! The text of one cell, before the size and the alphabet of its grid are known.

use crate::formats::ReadError;
use crate::formats::read::text::{Line, error_value};
use std::ops::Range;

/// What programming languages and statistics packages write for a missing value.
const NOTHINGS: [&str; 12] = [
    "null",
    "none",
    "nil",
    "na",
    "nan",
    "n/a",
    "nothing",
    "missing",
    "undefined",
    "empty",
    "blank",
    "-1",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// Nothing at all, or a space.
    Empty,
    /// A sign for a blank, such as a dot.
    Blank,
    /// 0 may be a blank or a symbol, and 123 may be pencil marks.
    Number(u32),
    /// `A` is 1. `X` may be a blank.
    Letter(u8),
    /// What a spreadsheet shows for a formula that failed, such as `#N/A`.
    Error,
    Other,
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub value: Value,
    pub line: &'a Line,
    pub start: usize,
    pub end: usize,
}

pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b'.' | b'_' | b'-' | b'*' | b'?')
}

impl Value {
    pub const X: Self = Self::Letter(24);

    pub fn of(text: &str) -> Self {
        match *text.as_bytes() {
            [] | [b' '] => Self::Empty,
            [digit @ b'0'..=b'9'] => Self::Number((digit - b'0').into()),
            [letter] if letter.is_ascii_alphabetic() => Self::Letter(letter & 0x1F),
            [a] if is_blank(a) => Self::Blank,
            [a, b] if a == b && (is_blank(a) || a | 0x20 == b'x') => Self::Blank,
            _ if NOTHINGS.iter().any(|word| word.eq_ignore_ascii_case(text)) => Self::Blank,
            _ => match whole_number(text) {
                Some(-1) => Self::Blank,
                Some(number) => u32::try_from(number).map_or(Self::Other, Self::Number),
                None => Self::Other,
            },
        }
    }
}

/// `5`, or as programs write it: `5.`, `5.0`, `5.000e+00`, `5L` or `5u8`.
fn whole_number(text: &str) -> Option<i64> {
    let text = ["L", "u8", "i32"].iter().find_map(|end| text.strip_suffix(end)).unwrap_or(text);
    let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let (digits, exponent) = text.split_once("e+").unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let shift = exponent.parse().ok().filter(|&shift: &usize| shift <= fraction.len())?;
    let is_whole = fraction.bytes().skip(shift).all(|digit| digit == b'0');
    let digit = |number: i64, byte: u8| {
        number.checked_mul(10)?.checked_add(char::from(byte).to_digit(10)?.into())
    };
    let number = whole.bytes().chain(fraction.bytes().take(shift)).try_fold(0, digit)?;
    (is_whole && !whole.is_empty()).then_some(sign * number)
}

impl<'a> Cell<'a> {
    pub fn new(line: &'a Line, range: Range<usize>) -> Self {
        Self::reading(line, &line.text, range)
    }

    /// The cell at `range` of `text`, which is the line as it is or bare.
    pub fn reading(line: &'a Line, text: &str, range: Range<usize>) -> Self {
        let is_error = text[range.clone()].starts_with('~')
            && error_value(&line.text[range.start..]).is_some();
        let value = if is_error { Value::Error } else { Value::of(&text[range.clone()]) };
        Self { value, line, start: range.start, end: range.end }
    }

    pub fn text(&self) -> &'a str {
        &self.line.text[self.start..self.end]
    }

    pub fn is_empty(&self) -> bool {
        self.value == Value::Empty
    }

    /// Whether it is a word or more, as a title is.
    pub fn is_word(&self) -> bool {
        self.value == Value::Other
            && self.text().len() > 2
            && self.text().contains(|c: char| c.is_alphabetic() || c.is_control())
    }

    /// Whether it is a blank that can be seen.
    pub fn is_placeholder(&self) -> bool {
        matches!(self.value, Value::Blank | Value::Number(0) | Value::X)
    }

    pub fn number(&self) -> Option<usize> {
        match self.value {
            Value::Number(number) => Some(number as usize),
            _ => None,
        }
    }

    pub fn error(&self, cause: impl Into<String>) -> ReadError {
        self.line.error(self.start, cause)
    }

    pub fn quote(&self) -> String {
        self.line.quote(self.start..self.end)
    }
}
