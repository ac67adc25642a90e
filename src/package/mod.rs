//! The functions behind the npm package. Options come in, and results go out, as JSON.

mod given;

use crate::{
    api::{CheckReport, GenerateReport, SolveReport, VerifyReport},
    budget::Budget,
    generate::{self, Recipe},
    library::{self, Proof, Settings},
    methods::{self, Count, Method, Options},
    proof,
    puzzle::Candidates,
};
use given::{Given, flag, message, parsed, positive, step, whole, word};
use serde::Serialize;
use serde_json::Value;
use web_time::Instant;

/// `solve(text, options)`.
pub fn solve(text: &str, options: &str) -> Result<String, String> {
    let mut given = Given::parse(options)?;
    let options = method_options(&mut given)?;
    let layers = given.take("layers", flag)?.unwrap_or(false);
    let (limit, puzzle) = (given.time_limit()?, given.puzzle_with_objective(text)?);
    let (objective, method) = (puzzle.objective.as_ref(), options.method);
    if objective.is_some() && !method.takes_objective() {
        return Err(format!("{method} takes no objective; simplex and ilp do"));
    }
    let (clues, start) = (Candidates::of_clues(puzzle.grid()), Instant::now());
    let outcome = methods::optimise(&clues, objective, &options, Budget::new(limit));
    let report = SolveReport::new(puzzle.grid(), options.method, &outcome, start.elapsed());
    json(report.with_layers(layers), puzzle.warnings())
}

/// `check(text, options)`.
pub fn check(text: &str, options: &str) -> Result<String, String> {
    let mut given = Given::parse(options)?;
    let cap = given.take("count", |value| whole(value, 2, Count::MAX_CAP))?;
    let list = given.take("list", |value| whole(value, 1, Count::MAX_CAP))?;
    let (limit, puzzle) = (given.time_limit()?, given.puzzle(text)?);
    let (clues, budget) = (Candidates::of_clues(puzzle.grid()), Budget::new(limit));
    let mut check = methods::check(puzzle.grid(), budget);
    let tally = cap.map(|cap| check.tally(&clues, cap, budget));
    if let Some(cap) = list {
        check.list(&clues, cap, budget);
    }
    json(CheckReport::new(puzzle.grid(), &check, tally), puzzle.warnings())
}

/// `explain(text, options)`.
pub fn explain(text: &str, options: &str) -> Result<String, String> {
    let mut given = Given::parse(options)?;
    let settings = Settings { time_limit: given.time_limit()?, ..Settings::default() };
    let puzzle = given.puzzle(text)?;
    let Proof(explanation) = library::explain(&puzzle, &settings).map_err(message)?;
    json(explanation.proof(), puzzle.warnings())
}

/// `verify(proof)`.
pub fn verify(text: &str) -> Result<String, String> {
    json(VerifyReport::of(&proof::read_one(text)?), &[])
}

/// `generate(options)`. Without the option `seed`, `chance` from 0 to 1 picks one.
pub fn generate(options: &str, chance: f64) -> Result<String, String> {
    /// The greatest whole number that JavaScript holds exactly.
    const SAFE: u64 = (1 << 53) - 1;
    let mut given = Given::parse(options)?;
    let size = given.take("size", |value| whole(value, 4, Recipe::MAX_SIZE as u64))?;
    let shape = Recipe::shape_of(size.map(|size| size as usize), given.take("box", parsed)?)?;
    let strategy = given.take("strategy", word)?.unwrap_or_default();
    let mut recipe = Recipe::new(shape, strategy).map_err(message)?;
    given.update("variant", word, &mut recipe.variant)?;
    recipe.checked().map_err(message)?;
    given.update("symmetry", word, &mut recipe.symmetry)?;
    given.update("minimal", flag, &mut recipe.minimal)?;
    recipe.difficulty = given.take("difficulty", word)?;
    recipe.max_clues = given.take("maxClues", |value| Ok(whole(value, 1, 65_535)? as usize))?;
    recipe.time_limit = given.time_limit()?;
    let seed = given.take("seed", |value| whole(value, 0, SAFE))?;
    given.finish()?;
    let seed = seed.unwrap_or((chance * generate::FRESH_SEEDS as f64) as u64);
    let made = generate::generate(&recipe, seed, &|_| {});
    json(GenerateReport::new(&made), made.apology(&recipe).as_slice())
}

/// `convert(text, format, options)`. The result has the field `text`.
pub fn convert(text: &str, format: &str, options: &str) -> Result<String, String> {
    let (mut given, mut settings) = (Given::parse(options)?, Settings::default());
    given.update("relax", flag, &mut settings.relax)?;
    given.update("formulation", parsed, &mut settings.options.formulation)?;
    let puzzle = given.puzzle_with_objective(text)?;
    let text = library::convert(&puzzle, format, &settings).map_err(message)?;
    json(serde_json::json!({ "text": text }), puzzle.warnings())
}

fn method_options(given: &mut Given) -> Result<Options, String> {
    let mut options = Options::of(given.take("method", parsed::<Method>)?.unwrap_or_default());
    let entropy = &mut options.entropy;
    given.update("presolve", flag, &mut options.presolve)?;
    given.update("formulation", parsed, &mut options.formulation)?;
    given.update("entropyStep", step, &mut entropy.step)?;
    given.update("alpha", positive, &mut entropy.alpha)?;
    let iterations = |value: &Value| Ok(whole(value, 0, u32::MAX.into())? as u32);
    given.update("maxIterations", iterations, &mut entropy.max_iterations)?;
    given.update("escape", flag, &mut entropy.escape)?;
    Ok(options)
}

/// JavaScript has no standard error, so what was guessed in reading goes with the result.
fn json(report: impl Serialize, warnings: &[String]) -> Result<String, String> {
    #[derive(Serialize)]
    struct Warned<'a, T> {
        #[serde(flatten)]
        report: T,
        #[serde(skip_serializing_if = "<[_]>::is_empty")]
        warnings: &'a [String],
    }
    serde_json::to_string(&Warned { report, warnings }).map_err(message)
}
