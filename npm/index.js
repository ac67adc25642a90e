// The entry point of the npm package. scripts/build copies it to pkg/sudoku_lp.js, beside the
// bindings that wasm-bindgen makes.

import load, * as bindings from "./bindings.js";

/** @typedef {typeof import("./sudoku_lp.js")} Api */

let isReady = false;

/** @type {Api["default"]} */
export default async function init(source) {
  if (isReady) return;
  await load(source ?? { module_or_path: await ownModule() });
  isReady = true;
}

/** @type {Api["initSync"]} */
export function initSync(source) {
  bindings.initSync(source);
  isReady = true;
}

/** @type {Api["solve"]} */
export function solve(text, options) {
  return call(bindings.solve, text, options);
}

/** @type {Api["check"]} */
export function check(text, options) {
  return call(bindings.check, text, options);
}

/** The WebAssembly beside this file. Node cannot fetch a file, so there it is read. */
async function ownModule() {
  const url = new URL("sudoku_lp_bg.wasm", import.meta.url);
  if (url.protocol !== "file:" || !globalThis.process?.versions?.node) return url;
  // A name that is not written in place keeps bundlers for the browser from looking for it.
  const fs = "node:fs/promises";
  return (await import(/* webpackIgnore: true */ /* @vite-ignore */ fs)).readFile(url);
}

/**
 * @param {(text: string, options: string) => string} binding
 * @param {unknown} text
 * @param {unknown} options
 */
function call(binding, text, options = {}) {
  if (!isReady) throw new Error("sudoku-lp is not initialised: await its default export first");
  if (typeof text !== "string") {
    throw new TypeError(`the puzzle must be a string, not ${text === null ? text : typeof text}`);
  }
  return JSON.parse(binding(text, JSON.stringify(options, keepOddValues)));
}

/**
 * JSON would drop or change these silently. As text, they are refused by name.
 * @param {string} _name
 * @param {unknown} value
 */
function keepOddValues(_name, value) {
  const isOdd =
    typeof value === "number"
      ? !Number.isFinite(value)
      : typeof value === "function" || typeof value === "symbol" || typeof value === "bigint";
  return isOdd ? String(value) : value;
}
