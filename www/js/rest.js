// Joins the second half of a release build to the first. src/app/rest.rs says what it holds.

import init from "./page.js";

/**
 * The page imports it by this name, which is `wasm_split_helpers`'s.
 * @param {number} callback The place, in the page's table, of the function to tell the outcome.
 * @param {number} data What to hand back to that function.
 */
export async function __wasm_split_load_rest(callback, data) {
  const first = await init();
  const hasLoaded = await fetch(new URL("rest_bg.wasm", import.meta.url))
    .then((response) => response.arrayBuffer())
    .then((bytes) => WebAssembly.instantiate(bytes, { __wasm_split: first }))
    .then(Boolean, () => false);
  first.__indirect_function_table.get(callback)(data, hasLoaded);
}
