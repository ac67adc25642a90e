//! sudoku.coach's codes: JSON, deflated and written in base 32.

use super::Decoded;
use super::packed::{Packed, position};
use super::puzzle::{DAMAGED, code, unsupported};
use crate::formats::read::variants::stated;
use crate::puzzle::Grid;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use serde_json::Value;

pub fn link(link: &str) -> Option<Decoded> {
    let value = unpack(code(link.split_once("SCv7_32_")?.1));
    Some(value.ok_or(DAMAGED.to_owned()).and_then(|value| json(&value)))
}

fn unpack(code: &str) -> Option<Value> {
    let (mut bytes, mut bits, mut count) = (Vec::new(), 0u32, 0);
    for character in code.chars() {
        (bits, count) = (bits << 5 | character.to_digit(32)?, count + 5);
        if count >= 8 {
            count -= 8;
            bytes.push((bits >> count) as u8);
        }
    }
    serde_json::from_slice(&decompress_to_vec_zlib_with_limit(&bytes, 1 << 20).ok()?).ok()
}

pub fn json(json: &Value) -> Decoded {
    let is_rule = |(key, value): &(&String, &Value)| {
        let key = if key.to_ascii_lowercase().contains("constraint") { "cages" } else { key };
        stated(key, &value.to_string(), true).is_some()
    };
    let fields = json.as_object().ok_or(DAMAGED)?.iter();
    let rules: Vec<String> = fields.filter(is_rule).map(|(key, _)| key.clone()).collect();
    if !rules.is_empty() {
        return Err(unsupported(&rules));
    }
    let field = |name: &str| json[name].as_str().unwrap_or_default();
    let clues =
        Grid::from_line(field("givenDigits"), None).map_err(|e| format!("in givenDigits, {e}"))?;
    let placed = Grid::from_line(field("userDigits"), Some(clues.shape())).ok();
    let mut masks = field("userCellCandidates").split('-');
    let cell = |(at, &clue): (usize, &u8)| {
        let mask = masks.next().and_then(|mask| mask.parse().ok()).unwrap_or(0u32) >> 1;
        Some(match (clue, placed.as_ref().map_or(0, |placed| placed.cells()[at])) {
            (0, 0) => Packed::Marks(mask),
            (0, digit) => Packed::Placed(digit.into()),
            _ => Packed::Clue(clue.into()),
        })
    };
    let cells = clues.cells().iter().enumerate().map(cell);
    position(clues.shape(), cells, Vec::new(), "a sudoku.coach code")
}
