//! f-puzzles' JSON, bare or packed in a link to f-puzzles or SudokuPad.

mod keys;
mod prose;

use super::Decoded;
use super::puzzle::{DAMAGED, limit, unsupported, variant};
use crate::formats::read::text::MAX_PUZZLE_BYTES;
use crate::formats::read::variants::map::groups;
use crate::formats::{Entry, codes::iss::boxes, codes::lz};
use crate::puzzle::{Grid, Kind, Rule, Shape};
use keys::{Fault, is_empty, whole};
use serde_json::Value;

/// How packed JSON starts.
pub const START: &str = "N4Ig";
const CELL_KEYS: &str = "value given region givenPencilMarks centerPencilMarks cornerPencilMarks c \
    cArray highlight highlightArray parity";

pub fn link(link: &str) -> Option<Decoded> {
    let marks =
        ["f-puzzles.com/?load=", "f-puzzles.com?load=", "/fpuzzles", "=fpuzzles", "/fpuz", "=fpuz"];
    let packed = |mark: &&str| {
        Some(link.split_once(mark)?.1).filter(|code| code.starts_with('N') || mark.ends_with('='))
    };
    let bare = link.trim_start_matches("fpuzzles").trim_start_matches("fpuz");
    let code = marks.iter().find_map(packed).or(bare.starts_with(START).then_some(bare))?;
    let unpack =
        |code: &str| serde_json::from_str::<Value>(&lz::unpack(code, MAX_PUZZLE_BYTES)?).ok();
    // Some sites make one slash of two.
    let doubled = |(at, _)| unpack(&format!("{}/{}", &code[..at], &code[at..]));
    let repaired = || {
        code.match_indices('/').take(if code.len() < 1 << 14 { 100 } else { 0 }).find_map(doubled)
    };
    let json = unpack(code).or_else(repaired);
    Some(json.ok_or(format!("{DAMAGED}, as an f-puzzles link")).and_then(|json| read(&json)))
}

/// Other programs write cells as objects too, but not `{}` for a blank nor `given` for a clue.
pub fn json(json: &Value) -> Option<Decoded> {
    let cells: Vec<&Value> = keys::items(&json["grid"]).iter().flat_map(keys::items).collect();
    let is_known = |key: &String| CELL_KEYS.split(' ').any(|known| known == key);
    let is_cell = |cell: &&Value| cell.as_object().is_some_and(|cell| cell.keys().all(is_known));
    let has_clues = cells.iter().any(|cell| cell["given"] == true);
    let is_theirs = has_clues || cells.iter().any(|cell| cell.get("value").is_none());
    (cells.iter().filter(|cell| is_cell(cell)).count() * 2 > cells.len() && is_theirs)
        .then(|| read(json))
}

fn read(json: &Value) -> Decoded {
    let size = whole(&json["size"]).ok_or("this f-puzzles code has no size")? as usize;
    let shape = Shape::of_size(size).map_err(|error| error.to_string())?;
    let rows = keys::items(&json["grid"]);
    if rows.len() != size || rows.iter().any(|row| keys::items(row).len() != size) {
        return Err(format!("its grid is not {size} rows of {size} cells"));
    }
    let cells: Vec<&Value> = rows.iter().flat_map(keys::items).collect();
    let (mut rules, mut unknown) = (Vec::new(), Vec::new());
    for (key, value) in json.as_object().into_iter().flatten().filter(|(_, value)| !is_empty(value))
    {
        match keys::rules(key, value, shape) {
            Ok(more) => rules.extend(more),
            Err(Fault::Unknown(name)) => unknown.push(name),
            Err(Fault::Form(cause)) => return Err(format!("in \"{key}\", {cause}")),
        }
    }
    for (key, value) in cells.iter().filter_map(|cell| cell.as_object()).flatten() {
        let is_known = CELL_KEYS.split(' ').any(|known| known == key);
        unknown
            .extend((!is_known && !is_empty(value) && !unknown.contains(key)).then(|| key.clone()));
    }
    if !unknown.is_empty() {
        return Err(unsupported(&unknown));
    }
    let (mut clues, mut placed) = (Grid::empty(shape), Grid::empty(shape));
    for (at, cell) in cells.iter().enumerate() {
        let digit = |value: &Value| {
            let fault =
                || format!("{value:.20} in {} is no digit of this grid", shape.cell_name(at));
            whole(value)
                .filter(|digit| (1..=size as u32).contains(digit))
                .map(|d| d as u8)
                .ok_or_else(fault)
        };
        if cell["given"] == true && !is_empty(&cell["value"]) {
            clues.set(at, digit(&cell["value"])?);
        }
        placed.set(at, digit(&cell["value"]).unwrap_or(0));
        let marks = keys::items(&cell["givenPencilMarks"]).iter().map(digit);
        let mask = marks
            .into_iter()
            .try_fold(0, |mask, digit| digit.map(|digit| mask | 1 << (digit - 1)))?;
        rules.extend((mask > 0).then(|| limit(at, mask, shape)));
        let parity = ["Even", "Odd"].iter().position(|name| cell["parity"] == *name);
        rules.extend(parity.map(|parity| Rule::new(Kind::OddEven, [at], Some(parity as u32))));
    }
    let mut entry =
        variant(&clues, [regions(&cells, shape)?, rules].concat(), "f-puzzles' format")?;
    prose::remark(json, &mut entry);
    let shape = entry.grid.shape();
    let reshaped = |cells: Vec<u8>| Grid::from_cells(shape, cells);
    let listed = keys::items(&json["solution"]).iter().map(|digit| whole(digit)?.try_into().ok());
    let solution = listed.collect::<Option<_>>().and_then(reshaped).filter(Grid::is_full);
    // A full grid is the setter's answer, and not a player's progress.
    let progress =
        reshaped(placed.cells().to_vec()).filter(|_| placed != clues && !placed.is_full());
    Ok(Entry { solution, progress, ..entry })
}

/// A cell names its region only where that is not its box, and `null` for none.
fn regions(cells: &[&Value], shape: Shape) -> Result<Vec<Rule>, String> {
    let label = |(at, cell): (usize, &&Value)| {
        cell.get("region").map_or(Some(shape.houses_of(at)[2] as u32), whole)
    };
    let labels: Vec<Option<u32>> = cells.iter().enumerate().map(label).collect();
    let mut regions = groups(&labels);
    regions.retain(|region| labels[region[0]].is_some());
    if let Some(odd) = regions.iter().find(|region| region.len() != shape.size()) {
        let (first, count) = (shape.cell_name(odd[0]), odd.len());
        return Err(format!("the region at {first} has {count} cells, not {}", shape.size()));
    }
    Ok(match regions.is_empty() {
        true => vec![Rule::global(Kind::NoBoxes)],
        false if regions == boxes(shape) => Vec::new(),
        false => regions.into_iter().map(|cells| Rule::new(Kind::Region, cells, None)).collect(),
    })
}
