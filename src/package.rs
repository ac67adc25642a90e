//! The functions behind the npm package. Options come in, and results go out, as JSON.

use crate::{
    api::{CheckReport, SolveReport},
    budget::Budget,
    library::Puzzle,
    methods::{self, EntropyStep, Method, Options, Tally},
    puzzle::{Candidates, Shape},
};
use serde::Serialize;
use serde_json::{Map, Value};
use std::{fmt::Display, str::FromStr, time::Duration};
use web_time::Instant;

/// `solve(text, options)`.
pub fn solve(text: &str, options: &str) -> Result<String, String> {
    let mut given = Given::parse(options)?;
    let options = method_options(&mut given)?;
    let layers = given.take("layers", flag)?.unwrap_or(false);
    let (puzzle, budget) = given.finish(text)?;
    let start = Instant::now();
    let outcome = methods::solve(&Candidates::of_clues(puzzle.grid()), &options, budget);
    let report = SolveReport::new(puzzle.grid(), options.method, &outcome, start.elapsed());
    json(report.with_layers(layers), &puzzle)
}

/// `check(text, options)`.
pub fn check(text: &str, options: &str) -> Result<String, String> {
    let mut given = Given::parse(options)?;
    let cap = given.take("count", |value| whole(value, 2, Tally::MAX_CAP))?;
    let (puzzle, budget) = given.finish(text)?;
    let check = methods::check(puzzle.grid(), budget);
    let tally = cap.map(|cap| check.tally(&Candidates::of_clues(puzzle.grid()), cap, budget));
    json(CheckReport::new(puzzle.grid(), &check, tally), &puzzle)
}

fn method_options(given: &mut Given) -> Result<Options, String> {
    let mut options = Options::of(given.take("method", parsed::<Method>)?.unwrap_or_default());
    let entropy = &mut options.entropy;
    given.update("presolve", flag, &mut options.presolve)?;
    given.update("entropyStep", step, &mut entropy.step)?;
    given.update("alpha", positive, &mut entropy.alpha)?;
    let iterations = |value: &Value| Ok(whole(value, 0, u32::MAX.into())? as u32);
    given.update("maxIterations", iterations, &mut entropy.max_iterations)?;
    given.update("escape", flag, &mut entropy.escape)?;
    Ok(options)
}

/// JavaScript has no standard error, so what was guessed in reading goes with the result.
fn json(report: impl Serialize, puzzle: &Puzzle) -> Result<String, String> {
    #[derive(Serialize)]
    struct Warned<'a, T> {
        #[serde(flatten)]
        report: T,
        #[serde(skip_serializing_if = "<[_]>::is_empty")]
        warnings: &'a [String],
    }
    serde_json::to_string(&Warned { report, warnings: puzzle.warnings() }).map_err(message)
}

/// The options that are still to be used, and the names that were looked for.
struct Given {
    values: Map<String, Value>,
    known: Vec<&'static str>,
}

impl Given {
    fn parse(options: &str) -> Result<Self, String> {
        let values = serde_json::from_str(options)
            .map_err(|_| format!("the options must be an object, not {options}"))?;
        Ok(Self { values, known: Vec::with_capacity(16) })
    }

    fn take<T>(&mut self, name: &'static str, read: Reader<T>) -> Result<Option<T>, String> {
        self.known.push(name);
        let value = self.values.remove(name).map(|value| read(&value));
        value.transpose().map_err(|cause| format!("option {name}: {cause}"))
    }

    fn update<T>(&mut self, name: &'static str, read: Reader<T>, to: &mut T) -> Result<(), String> {
        if let Some(value) = self.take(name, read)? {
            *to = value;
        }
        Ok(())
    }

    /// Uses the options that both functions have, and refuses any that are left.
    fn finish(mut self, text: &str) -> Result<(Puzzle, Budget<'static>), String> {
        let shape = self.take("box", parsed::<Shape>)?;
        let seconds = self.take("timeLimit", positive)?;
        if let Some(name) = self.values.keys().next() {
            return Err(format!(
                "there is no option {name:?}; choose from {}",
                self.known.join(", ")
            ));
        }
        let limit = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        Ok((Puzzle::read(text, shape).map_err(message)?, Budget::new(limit)))
    }
}

type Reader<T> = fn(&Value) -> Result<T, String>;

fn flag(value: &Value) -> Result<bool, String> {
    value.as_bool().ok_or_else(|| expected("true or false", value))
}

fn positive(value: &Value) -> Result<f64, String> {
    value.as_f64().filter(|&number| number > 0.0).ok_or_else(|| expected("a number above 0", value))
}

fn whole(value: &Value, least: u64, most: u64) -> Result<u64, String> {
    let number = value.as_u64().filter(|number| (least..=most).contains(number));
    number.ok_or_else(|| expected(&format!("a whole number from {least} to {most}"), value))
}

fn step(value: &Value) -> Result<EntropyStep, String> {
    match value.as_str() {
        Some("lp") => Ok(EntropyStep::Lp),
        Some("projection") => Ok(EntropyStep::Projection),
        _ => Err(expected(r#""lp" or "projection""#, value)),
    }
}

fn parsed<T: FromStr<Err: Display>>(value: &Value) -> Result<T, String> {
    value.as_str().ok_or_else(|| expected("a string", value))?.parse().map_err(message)
}

fn expected(what: &str, value: &Value) -> String {
    format!("expected {what}, not {value}")
}

fn message(error: impl Display) -> String {
    error.to_string()
}
