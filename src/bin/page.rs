//! The page. www/js/boot.js calls it.

use sudoku_lp::app::rest::{self, Draw};
use wasm_bindgen::prelude::*;
use wasm_split_helpers::SplitLoaderError;

/// Shows the page. `spawn_worker` takes the name of a module, and returns a new worker for it.
#[wasm_bindgen]
pub fn start(spawn_worker: js_sys::Function) {
    sudoku_lp::app::start_page(spawn_worker, || Box::pin(async { fetch_rest().await.ok() }));
}

/// Fetches the rest of the page before it is needed.
#[wasm_bindgen(js_name = loadRest)]
pub async fn load_rest() {
    rest::load().await;
}

/// All that can be reached only from here becomes a download of its own.
#[cfg(split)]
#[wasm_split_helpers::wasm_split(rest, fallible)]
fn fetch_rest() -> Result<Draw, SplitLoaderError> {
    Ok(rest::draw)
}

#[cfg(not(split))]
async fn fetch_rest() -> Result<Draw, SplitLoaderError> {
    Ok(rest::draw)
}

fn main() {}
