//! The WebAssembly of the npm package, which `npm/sudoku_lp.js` wraps.
//!
//! The exports stand here because any in the library would put the solver in the page's bundle.

use sudoku_lp::package;
use wasm_bindgen::prelude::*;

/// Solves one puzzle. The options and the result are JSON.
#[wasm_bindgen]
pub fn solve(text: &str, options: &str) -> Result<String, JsError> {
    package::solve(text, options).map_err(|message| JsError::new(&message))
}

/// Checks one puzzle. The options and the result are JSON.
#[wasm_bindgen]
pub fn check(text: &str, options: &str) -> Result<String, JsError> {
    package::check(text, options).map_err(|message| JsError::new(&message))
}

fn main() {}
