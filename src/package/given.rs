//! The options of a call. A wrong or unknown one is refused by name.

use crate::{library::Puzzle, methods::EntropyStep, model::Sense, puzzle::Shape};
use serde::de::{self, DeserializeOwned, IntoDeserializer};
use serde_json::{Map, Value};
use std::{fmt::Display, str::FromStr, time::Duration};

/// The options that are still to be used, and the names that were looked for.
pub struct Given {
    values: Map<String, Value>,
    known: Vec<&'static str>,
}

impl Given {
    pub fn parse(options: &str) -> Result<Self, String> {
        let values = serde_json::from_str(options)
            .map_err(|_| format!("the options must be an object, not {options}"))?;
        Ok(Self { values, known: Vec::with_capacity(16) })
    }

    pub fn take<T>(&mut self, name: &'static str, read: Reader<T>) -> Result<Option<T>, String> {
        self.known.push(name);
        let value = self.values.remove(name).map(|value| read(&value));
        value.transpose().map_err(|cause| format!("option {name}: {cause}"))
    }

    pub fn update<T>(
        &mut self,
        name: &'static str,
        read: Reader<T>,
        to: &mut T,
    ) -> Result<(), String> {
        if let Some(value) = self.take(name, read)? {
            *to = value;
        }
        Ok(())
    }

    /// One too long for the clock is as good as none.
    pub fn time_limit(&mut self) -> Result<Option<Duration>, String> {
        let seconds = self.take("timeLimit", positive)?;
        Ok(seconds.map(|seconds| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)))
    }

    /// Refuses any options that are left.
    pub fn finish(self) -> Result<(), String> {
        let Some(name) = self.values.keys().next() else { return Ok(()) };
        Err(format!("there is no option {name:?}; choose from {}", self.known.join(", ")))
    }

    /// [`Self::puzzle`], which also takes `maximise` or `minimise` in either spelling.
    pub fn puzzle_with_objective(mut self, text: &str) -> Result<Puzzle, String> {
        let mut given = Vec::new();
        for name in ["maximise", "minimise", "maximize", "minimize"] {
            given.extend(self.take(name, parsed::<String>)?.map(|expression| (name, expression)));
        }
        let puzzle = self.puzzle(text)?;
        match &given[..] {
            [] => Ok(puzzle),
            [(name, expression)] => {
                let sense = if name.starts_with("max") { Sense::Maximise } else { Sense::Minimise };
                puzzle.aim(sense, expression).map_err(|cause| format!("option {name}: {cause}"))
            }
            [(one, _), (other, _), ..] => Err(format!("give only one of {one} and {other}")),
        }
    }

    /// Reads the puzzle with the last option, `box`.
    pub fn puzzle(mut self, text: &str) -> Result<Puzzle, String> {
        let shape = self.take("box", parsed::<Shape>)?;
        self.finish()?;
        Puzzle::read(text, shape).map_err(message)
    }
}

type Reader<T> = fn(&Value) -> Result<T, String>;

pub fn flag(value: &Value) -> Result<bool, String> {
    value.as_bool().ok_or_else(|| expected("true or false", value))
}

pub fn positive(value: &Value) -> Result<f64, String> {
    value.as_f64().filter(|&number| number > 0.0).ok_or_else(|| expected("a number above 0", value))
}

pub fn whole(value: &Value, least: u64, most: u64) -> Result<u64, String> {
    let number = value.as_u64().filter(|number| (least..=most).contains(number));
    number.ok_or_else(|| expected(&format!("a whole number from {least} to {most}"), value))
}

pub fn step(value: &Value) -> Result<EntropyStep, String> {
    match value.as_str() {
        Some("lp") => Ok(EntropyStep::Lp),
        Some("projection") => Ok(EntropyStep::Projection),
        _ => Err(expected(r#""lp" or "projection""#, value)),
    }
}

pub fn parsed<T: FromStr<Err: Display>>(value: &Value) -> Result<T, String> {
    value.as_str().ok_or_else(|| expected("a string", value))?.parse().map_err(message)
}

/// One of an enum's words in JSON.
pub fn word<T: DeserializeOwned>(value: &Value) -> Result<T, String> {
    let word = value.as_str().ok_or_else(|| expected("a string", value))?;
    T::deserialize(word.into_deserializer())
        .map_err(|cause: de::value::Error| cause.to_string().replace("variant", "value"))
}

fn expected(what: &str, value: &Value) -> String {
    format!("expected {what}, not {value}")
}

pub fn message(error: impl Display) -> String {
    error.to_string()
}
