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
  return JSON.parse(ready().solve(asText(text, "puzzle"), asJson(options)));
}

/** @type {Api["check"]} */
export function check(text, options) {
  return JSON.parse(ready().check(asText(text, "puzzle"), asJson(options)));
}

/** @type {Api["explain"]} */
export function explain(text, options) {
  return JSON.parse(ready().explain(asText(text, "puzzle"), asJson(options)));
}

/** @type {Api["verify"]} */
export function verify(proof) {
  return JSON.parse(ready().verify(typeof proof === "string" ? proof : asJson(proof)));
}

/** @type {Api["generate"]} */
export function generate(options) {
  return JSON.parse(ready().generate(asJson(options), Math.random()));
}

/** @type {Api["convert"]} */
export function convert(text, format, options) {
  const json = ready().convert(asText(text, "puzzle"), asText(format, "format"), asJson(options));
  /** @type {{ text: string, warnings?: string[] }} */
  const { text: written, warnings = [] } = JSON.parse(json);
  for (const warning of warnings) console.warn(`sudoku-lp: ${warning}`);
  return written;
}

/** The WebAssembly beside this file. Node cannot fetch a file, so there it is read. */
async function ownModule() {
  const url = new URL("sudoku_lp_bg.wasm", import.meta.url);
  if (url.protocol !== "file:" || !globalThis.process?.versions?.node) return url;
  // A name that is not written in place keeps bundlers for the browser from looking for it.
  const fs = "node:fs/promises";
  return (await import(/* webpackIgnore: true */ /* @vite-ignore */ fs)).readFile(url);
}

function ready() {
  if (!isReady) throw new Error("sudoku-lp is not initialised: await its default export first");
  return bindings;
}

/**
 * @param {unknown} value
 * @param {string} name
 */
function asText(value, name) {
  if (typeof value === "string") return value;
  throw new TypeError(`the ${name} must be a string, not ${value === null ? value : typeof value}`);
}

/** @param {unknown} value */
function asJson(value = {}) {
  return JSON.stringify(value, keepOddValues);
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
