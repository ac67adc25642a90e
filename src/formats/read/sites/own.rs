//! Our own JSON and links, where they have rules.

use super::Decoded;
use super::puzzle::parameter;
use crate::formats::{Entry, codes::JSON_VERSION};
use crate::puzzle::{Grid, Rules, Shape, Symbols, WrittenRule};
use serde::Deserialize;
use serde_json::Value;

/// A parser's message without its place, which is not that in the file.
pub fn cause_of(error: &serde_json::Error) -> String {
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause).to_owned()
}

fn clues(line: &str, boxes: Option<&str>) -> Result<Grid, String> {
    let shape = boxes.map(str::parse::<Shape>).transpose().map_err(|error| error.to_string())?;
    Grid::from_line(line, shape).map_err(|error| format!("in the puzzle, {error}"))
}

pub fn json(json: &Value) -> Option<Decoded> {
    let line = json["puzzle"].as_str()?;
    if let Some(version) =
        json["version"].as_u64().filter(|&v| v > JSON_VERSION && json["box"].is_string())
    {
        return Some(Err(format!("this JSON is version {version}, which needs a later release")));
    }
    let rules = json["rules"].as_array().filter(|rules| rules.iter().any(Value::is_object));
    let rules = rules
        .map(Vec::as_slice)
        .or((json["version"] == JSON_VERSION && json["rows"].is_array()).then_some(&[]))?;
    let senses = ["maximise", "minimise"].into_iter();
    let objective =
        senses.filter_map(|sense| Some((sense, json[sense].as_str()?))).map(|(sense, sum)| {
            format!(
                "Its objective, to {sense} {sum:.200}, is not read with the puzzle: set it again."
            )
        });
    let read = || {
        let grid = clues(line, json["box"].as_str())?;
        let rule = |(rule, number): (&Value, usize)| {
            WrittenRule::deserialize(rule)
                .map_err(|error| format!("rule {number}: {}", cause_of(&error)))
        };
        let written: Vec<WrittenRule> =
            rules.iter().zip(1..).map(rule).collect::<Result<_, _>>()?;
        let rules =
            Rules::from_written(grid.shape(), &written).map_err(|error| error.to_string())?;
        let solution = json["solution"]
            .as_str()
            .and_then(|line| Grid::from_line(line, Some(grid.shape())).ok());
        Ok(Entry {
            solution,
            notes: objective.collect(),
            ..Entry::new(grid.with_rules(rules), Symbols::Standard, 0, "JSON")
        })
    };
    Some(read())
}

pub fn link(link: &str) -> Option<Decoded> {
    let field = parameter(link, "rules")?.trim_end_matches(['.', ',']);
    let read = |line| {
        let grid = clues(line, parameter(link, "box"))?;
        let rules = Rules::from_field(grid.shape(), field)?;
        Ok(Entry::new(grid.with_rules(rules), Symbols::Standard, 0, "a link with rules"))
    };
    parameter(link, "p").map(read)
}
