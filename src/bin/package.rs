//! The WebAssembly of the npm package, which `npm/index.js` wraps. Options and results are JSON.
//!
//! The exports stand here because any in the library would put the solver in the page's bundle.

use sudoku_lp::package;
use wasm_bindgen::prelude::*;

/// Solves one puzzle.
#[wasm_bindgen]
pub fn solve(text: &str, options: &str) -> Result<String, JsError> {
    package::solve(text, options).map_err(thrown)
}

/// Checks one puzzle.
#[wasm_bindgen]
pub fn check(text: &str, options: &str) -> Result<String, JsError> {
    package::check(text, options).map_err(thrown)
}

/// Proves one puzzle's verdict.
#[wasm_bindgen]
pub fn explain(text: &str, options: &str) -> Result<String, JsError> {
    package::explain(text, options).map_err(thrown)
}

/// Checks one proof.
#[wasm_bindgen]
pub fn verify(proof: &str) -> Result<String, JsError> {
    package::verify(proof).map_err(thrown)
}

/// Makes one puzzle.
#[wasm_bindgen]
pub fn generate(options: &str, chance: f64) -> Result<String, JsError> {
    package::generate(options, chance).map_err(thrown)
}

/// Writes one puzzle or its model.
#[wasm_bindgen]
pub fn convert(text: &str, format: &str, options: &str) -> Result<String, JsError> {
    package::convert(text, format, options).map_err(thrown)
}

fn thrown(message: String) -> JsError {
    JsError::new(&message)
}

fn main() {}
