// The npm package as scripts/build made it, ready to call.

/** @type {typeof import("../../npm/sudoku_lp.js")} */
const built = await import(new URL("../../pkg/sudoku_lp.js", import.meta.url).href);
await built.default();

export const { check, convert, solve } = built;
