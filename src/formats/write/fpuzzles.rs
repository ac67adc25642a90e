//! A puzzle as a link to f-puzzles, which SudokuPad opens too.

use crate::formats::codes::{iss::is_dot, lz};
use crate::puzzle::{Grid, Kind, Rule, digits_in};
use serde_json::{Value, json};

/// The link, or the first rule that it has no way to say.
pub fn fpuzzles(grid: &Grid) -> Result<String, &Rule> {
    let (shape, rules) = (grid.shape(), grid.rules());
    let cell = |at: usize| {
        let mut cell = match grid.cells()[at] {
            0 => json!({}),
            digit => json!({"value": digit, "given": true}),
        };
        if !rules.has_boxes() || !shape.is_usual() {
            cell["region"] = json!(rules.region_of(shape, at));
        }
        let masks =
            rules.of_kind(Kind::Candidates).filter(|rule| rule.cells[0] == at).map(Rule::number);
        if let Some(mask) = masks.reduce(|a, b| a & b) {
            cell["givenPencilMarks"] = Value::from_iter(digits_in(mask));
        }
        cell
    };
    let cells: Vec<Value> = (0..shape.cells()).map(cell).collect();
    let rows: Vec<&[Value]> = cells.chunks(shape.size()).collect();
    let mut puzzle = json!({"size": shape.size(), "grid": rows});
    for rule in rules.iter() {
        for (key, item) in items(rule, grid).ok_or(rule)? {
            match &mut puzzle[key] {
                Value::Array(list) => list.push(item),
                absent => *absent = if item.is_boolean() { item } else { json!([item]) },
            }
        }
    }
    Ok(format!("https://www.f-puzzles.com/?load={}\n", lz::pack(&puzzle.to_string())))
}

fn items(rule: &Rule, grid: &Grid) -> Option<Vec<(&'static str, Value)>> {
    let (shape, rules, size) = (grid.shape(), grid.rules(), grid.shape().size());
    let names = |cells: &[usize]| {
        Vec::from_iter(cells.iter().map(|&cell| shape.cell_name(cell).to_uppercase()))
    };
    let (cells, value) = (names(&rule.cells), rule.number().to_string());
    let line = json!({"lines": [cells]});
    // SudokuPad shows these lines only if they are drawn as well.
    let drawn = |key, item, colour: &str, name: &str| {
        let picture =
            json!({"lines": [cells], "outlineC": colour, "width": 0.3, "fromConstraint": name});
        Some(vec![(key, item), ("line", picture)])
    };
    Some(vec![match rule.kind {
        Kind::Region | Kind::NoBoxes => return Some(Vec::new()),
        // An empty list of digits would allow them all.
        Kind::Candidates => {
            let others = rules.of_kind(rule.kind).filter(|other| other.cells == rule.cells);
            return (others.fold(!0, |mask, other| mask & other.number()) != 0).then(Vec::new);
        }
        Kind::Diagonal => (if rule.cells[0] == 0 { "diagonal-" } else { "diagonal+" }, true.into()),
        Kind::AntiKnight => ("antiknight", true.into()),
        Kind::AntiKing => ("antiking", true.into()),
        Kind::Disjoint if rules.has(Kind::NoBoxes) && !rules.has(Kind::Region) => return None,
        Kind::Disjoint => ("disjointgroups", true.into()),
        Kind::NonConsecutive if rule.value.is_some() && rules.iter().any(is_dot) => return None,
        Kind::NonConsecutive => ("nonconsecutive", true.into()),
        Kind::NegativeRatio => ("negative", "ratio".into()),
        Kind::NegativeXv => ("negative", "xv".into()),
        Kind::ExtraRegion => ("extraregion", json!({"cells": cells})),
        Kind::Windoku => {
            return Some(
                shape
                    .windows()
                    .iter()
                    .map(|cells| ("extraregion", json!({"cells": names(cells)})))
                    .collect(),
            );
        }
        Kind::Killer => ("killercage", json!({"cells": cells, "value": value})),
        Kind::KillerNoSum => ("killercage", json!({"cells": cells})),
        Kind::Sum => return None,
        Kind::Thermo => ("thermometer", line),
        Kind::Greater => ("thermometer", json!({"lines": [[cells[1], cells[0]]]})),
        Kind::Pill if size > 9 => return None,
        Kind::Arrow | Kind::Pill => {
            let circle = rule.value.unwrap_or(1) as usize;
            ("arrow", json!({"cells": cells[..circle], "lines": [cells[circle - 1..]]}))
        }
        Kind::Difference if value == "1" => ("difference", json!({"cells": cells})),
        Kind::Difference => ("difference", json!({"cells": cells, "value": value})),
        Kind::Ratio if value == "2" => ("ratio", json!({"cells": cells})),
        Kind::Ratio => ("ratio", json!({"cells": cells, "value": value})),
        Kind::Xv => ("xv", json!({"cells": cells, "value": if value == "10" { "X" } else { "V" }})),
        Kind::OddEven => (if value == "1" { "odd" } else { "even" }, json!({"cell": cells[0]})),
        Kind::LittleKiller => {
            let (row, column) = (rule.cells[0] / size, rule.cells[0] % size);
            // A corner's diagonal of one cell runs across the corner.
            let (is_down, is_right) = match rule.cells.get(1) {
                Some(next) => (next / size > row, next % size > column),
                None => (row == 0, column != 0),
            };
            let outside = |at: usize, is_rising| if is_rising { at } else { at + 2 };
            let cell = format!("R{}C{}", outside(row, is_down), outside(column, is_right));
            let direction =
                [["UL", "UR"], ["DL", "DR"]][usize::from(is_down)][usize::from(is_right)];
            (
                "littlekillersum",
                json!({"cell": cell, "direction": direction, "cells": cells, "value": value}),
            )
        }
        Kind::Sandwich => {
            let cell = match rule.cells[..] {
                [first, second, ..] if second == first + 1 => format!("R{}C0", first / size + 1),
                _ => format!("R0C{}", rule.cells[0] + 1),
            };
            ("sandwichsum", json!({"cell": cell, "value": value}))
        }
        Kind::Whisper => {
            return drawn(
                "whispers",
                json!({"lines": [cells], "value": value}),
                "#67F067",
                "Whispers",
            );
        }
        Kind::Renban => return drawn("renban", line, "#F067F0", "Renban"),
        Kind::Palindrome => ("palindrome", line),
        Kind::Between => ("betweenline", line),
    }])
}
