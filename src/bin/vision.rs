//! One of the page's workers. www/js/workers/worker.js calls it.

use sudoku_lp::worker::{Jobs, Module};
use wasm_bindgen::prelude::*;

/// Runs the job in a message from the page.
#[wasm_bindgen]
pub fn run(message: JsValue) {
    const { Jobs::of(Module::Vision) }.run(message);
}

fn main() {}
