//! The page's worker. www/js/workers/solver.js calls it.

use wasm_bindgen::prelude::*;

/// Runs the job in a message from the page.
#[wasm_bindgen]
pub fn run(message: JsValue) {
    sudoku_lp::worker::run_job(message);
}

fn main() {}
