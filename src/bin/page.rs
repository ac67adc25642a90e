//! The page. www/js/boot.js calls it.

use wasm_bindgen::prelude::*;

/// Shows the page. `spawn_worker` returns a new worker each time it is called.
#[wasm_bindgen]
pub fn start(spawn_worker: js_sys::Function) {
    sudoku_lp::app::start_page(spawn_worker);
}

fn main() {}
