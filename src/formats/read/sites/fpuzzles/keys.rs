//! The rules that each key of f-puzzles' JSON stands for.

use crate::formats::codes::iss::ray;
use crate::formats::read::sites::puzzle::{cage, diagonals};
use crate::puzzle::{Kind, Rule, Shape};
use serde_json::Value;

/// Keys that hold no rule. `prose` looks at the drawings among them.
const IDLE: &str = "size grid solution title author ruleset disabledlogic truecandidatesoptions \
    highlightConflicts successMessage metadata line circle rectangle text fogofwar foglight \
    triggereffect";

pub enum Fault {
    Unknown(String),
    Form(String),
}

pub fn is_empty(value: &Value) -> bool {
    value.is_null()
        || *value == false
        || *value == ""
        || value.as_array().is_some_and(Vec::is_empty)
}

pub fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// Numbers come as strings too.
pub fn whole(value: &Value) -> Option<u32> {
    value.as_u64().and_then(|n| n.try_into().ok()).or_else(|| value.as_str()?.trim().parse().ok())
}

fn number(item: &Value) -> Result<Option<u32>, Fault> {
    let value = &item["value"];
    let fault = || Fault::Form(format!("{:.20} is not a whole number", value.to_string()));
    if is_empty(value) { Ok(None) } else { whole(value).map(Some).ok_or_else(fault) }
}

/// The row and column of `R3C12` from 0, which may lie outside the grid.
fn place(name: &Value) -> Option<(isize, isize)> {
    let (row, column) = name.as_str()?.strip_prefix(['R', 'r'])?.split_once(['C', 'c'])?;
    Some((isize::from(row.parse::<u8>().ok()?) - 1, isize::from(column.parse::<u8>().ok()?) - 1))
}

fn no_cell(name: &Value) -> Fault {
    Fault::Form(format!("{:.20} is no cell that fits there", name.to_string()))
}

fn cells(names: &[Value], shape: Shape) -> Result<Vec<usize>, Fault> {
    let cell = |name| ray(place(name)?, (0, 1), shape.size()).first().copied();
    names.iter().map(|name| cell(name).ok_or_else(|| no_cell(name))).collect()
}

pub fn rules(key: &str, value: &Value, shape: Shape) -> Result<Vec<Rule>, Fault> {
    let [falling, rising] = diagonals(shape);
    Ok(vec![match key {
        _ if IDLE.split(' ').any(|idle| idle == key) => return Ok(Vec::new()),
        "diagonal-" => falling,
        "diagonal+" => rising,
        "antiknight" => Rule::global(Kind::AntiKnight),
        "antiking" => Rule::global(Kind::AntiKing),
        "disjointgroups" => Rule::global(Kind::Disjoint),
        "nonconsecutive" => Rule::global(Kind::NonConsecutive),
        _ => {
            let list = value.as_array().ok_or_else(|| Fault::Unknown(key.into()))?;
            let rules = list.iter().map(|item| of_item(key, item, shape));
            return Ok(rules.collect::<Result<Vec<_>, _>>()?.concat());
        }
    }])
}

fn of_item(key: &str, item: &Value, shape: Shape) -> Result<Vec<Rule>, Fault> {
    let own = || cells(items(&item["cells"]), shape);
    let lines = || {
        items(&item["lines"])
            .iter()
            .map(|line| cells(items(line), shape))
            .collect::<Result<Vec<_>, _>>()
    };
    let along = |kind, value| {
        let lines = lines()?.into_iter().filter(|line| line.len() > 1);
        Ok(lines.map(|line| Rule::new(kind, line, value)).collect())
    };
    let text = item["value"].as_str().unwrap_or("").trim().to_ascii_uppercase();
    let rule = match key {
        "negative" => match item.as_str() {
            Some("ratio") => Some(Rule::global(Kind::NegativeRatio)),
            Some("xv") => Some(Rule::global(Kind::NegativeXv)),
            Some("foglight") => None,
            name => return Err(Fault::Unknown(format!("negative {}", name.unwrap_or("?")))),
        },
        "cage" if text.strip_prefix("DR").is_some_and(|root| root.trim().parse::<u8>().is_ok()) => {
            return Err(Fault::Unknown("digital root cage".into()));
        }
        "cage" => None,
        "extraregion" => Some(Rule::new(Kind::ExtraRegion, own()?, None)),
        "killercage" => {
            Some(cage(own()?, number(item)?.unwrap_or(0))).filter(|cage| !cage.cells.is_empty())
        }
        "thermometer" => return along(Kind::Thermo, None),
        "palindrome" => return along(Kind::Palindrome, None),
        "renban" => return along(Kind::Renban, None),
        "betweenline" => return along(Kind::Between, None),
        "whispers" => return along(Kind::Whisper, number(item)?),
        "arrow" => {
            let circle = own()?;
            let (kind, value) = match circle.len() {
                1 => (Kind::Arrow, None),
                length @ (2 | 3) if shape.size() <= 9 => (Kind::Pill, Some(length as u32)),
                length => return Err(Fault::Unknown(format!("arrow from {length} cells"))),
            };
            let shafts = lines()?.into_iter().filter(|line| line.len() > 1);
            return Ok(shafts
                .map(|line| Rule::new(kind, [&circle, &line[1..]].concat(), value))
                .collect());
        }
        "difference" => Some(Rule::new(Kind::Difference, own()?, number(item)?)),
        "ratio" => Some(Rule::new(Kind::Ratio, own()?, number(item)?)),
        "xv" => match text.as_str() {
            "" => None,
            "X" | "V" => Some(Rule::new(Kind::Xv, own()?, Some(if text == "X" { 10 } else { 5 }))),
            _ => return Err(Fault::Form(format!("\"{text:.20}\" is neither X nor V"))),
        },
        "odd" | "even" => {
            let cell = cells(std::slice::from_ref(&item["cell"]), shape)?;
            Some(Rule::new(Kind::OddEven, cell, Some((key == "odd").into())))
        }
        "littlekillersum" | "sandwichsum" => match number(item)? {
            Some(sum) => Some(
                outside(item, key == "sandwichsum", sum, shape)
                    .ok_or_else(|| no_cell(&item["cell"]))?,
            ),
            None => None,
        },
        _ => return Err(Fault::Unknown(key.into())),
    };
    Ok(Vec::from_iter(rule))
}

/// A clue beside the grid, which looks along a row, a column or a diagonal.
fn outside(item: &Value, is_sandwich: bool, sum: u32, shape: Shape) -> Option<Rule> {
    let ((row, column), size) = (place(&item["cell"])?, shape.size());
    let inwards = |at: isize| isize::from(at < 0) - isize::from(at >= size as isize);
    let step = match item["direction"].as_str() {
        _ if is_sandwich => Some((inwards(row), inwards(column))).filter(|step| *step != (0, 0))?,
        Some("UL") => (-1, -1),
        Some("UR") => (-1, 1),
        Some("DL") => (1, -1),
        Some("DR") => (1, 1),
        _ => return None,
    };
    let kind = if is_sandwich { Kind::Sandwich } else { Kind::LittleKiller };
    Some(Rule::new(kind, ray((row + step.0, column + step.1), step, size), Some(sum)))
}
