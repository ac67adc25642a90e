//! Finding and checking proofs.

use super::{Error, Puzzle, Settings};
use crate::{
    budget::Budget,
    methods::Verdict,
    proof::{self, Explanation},
};
use std::fmt;

/// What [`explain`] found. It displays as numbered sentences, with the solution and a grade.
#[derive(Clone, Debug)]
pub struct Proof(pub(crate) Explanation);

impl Proof {
    /// What the steps show, or [`Verdict::Timeout`] if they stop short.
    pub fn verdict(&self) -> Verdict {
        self.0.ending.verdict
    }

    /// One sentence for each step. A case is one step.
    pub fn sentences(&self) -> impl Iterator<Item = &str> {
        self.0.steps.iter().map(|step| step.sentence.as_str())
    }

    /// The proof in the format that [`verify`] and `sudoku-lp verify` read.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&self.0.proof()).expect("every key is a string")
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Proves a puzzle's verdict step by step. Of the settings only the time limit matters. Without
/// one, a puzzle above 9×9 or with variant rules may stop after a minute.
///
/// ```
/// use sudoku_lp::{Settings, Verdict, explain, verify};
///
/// let proof = explain(&"..4.1......3.1..".parse()?, &Settings::default())?;
/// assert!(proof.sentences().next().unwrap().starts_with("Cell r"));
/// assert_eq!(verify(&proof.to_json())?, Verdict::Unique);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the verifier, which sees every step, refuses one.
pub fn explain(puzzle: &Puzzle, settings: &Settings) -> Result<Proof, Error> {
    let (grid, mut steps) = (puzzle.grid(), Vec::new());
    let budget = Budget::new(settings.time_limit.or(proof::usual_limit(grid)));
    let ending = proof::explain(grid, puzzle.symbols, budget, &mut |step| steps.push(step));
    Ok(Proof(Explanation { puzzle: grid.clone(), steps, ending: ending.map_err(Error::new)? }))
}

/// Checks one proof in exact arithmetic, and gives the verdict that it shows for the puzzle that it
/// names. [`Verdict::Timeout`] means sound steps that claim nothing.
///
/// ```
/// let empty = r#"{"puzzle": "..4.1......3.1..", "verdict": "none", "steps": []}"#;
/// let flaw = sudoku_lp::verify(empty).unwrap_err();
/// assert!(flaw.to_string().contains("no contradiction"));
/// ```
///
/// # Errors
///
/// If the text is not one proof of at most 10 MB, a step fails, or the steps miss the verdict.
pub fn verify(json: &str) -> Result<Verdict, Error> {
    let proof = proof::read_one(json).map_err(Error::new)?;
    proof::verify(&proof).map(|()| proof.verdict).map_err(Error::new)
}
