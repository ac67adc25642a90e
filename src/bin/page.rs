//! The page. www/js/boot.js calls it.

use wasm_bindgen::prelude::*;

/// Shows the page. `spawn_worker` takes the name of a module, and returns a new worker for it.
#[wasm_bindgen]
pub fn start(spawn_worker: js_sys::Function) {
    sudoku_lp::app::start_page(spawn_worker);
}

fn main() {}
