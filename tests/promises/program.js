// A user's program, which names every export, option and field of the npm package.

import init, { check, initSync, solve } from "sudoku-lp";

/** @type {(source: { module: BufferSource | WebAssembly.Module }) => void} */
export const synchronously = initSync;
/** @type {import("sudoku-lp").InitInput} */
const address = new URL(import.meta.resolve("sudoku-lp/sudoku_lp_bg.wasm"));
console.log(String(address).endsWith(".wasm")); // true
await init();

/** @type {import("sudoku-lp").Line} */
const puzzle = "..4.1......3.1..";
/** @type {import("sudoku-lp").Method[]} */
const methods = ["ilp", "simplex", "interior", "entropy", "alldiff"];
/** @type {import("sudoku-lp").CommonOptions} */
const common = { box: "2x2", timeLimit: 600 };
/** @type {import("sudoku-lp").SolveOptions} */
const options = { ...common, presolve: false, layers: true };
const solutions = methods.map((method) => solve(puzzle, { ...options, method }).solution);
console.log([...new Set(solutions)].join()); // 2341143242133124

const entropy = { alpha: 2, maxIterations: 50, escape: false, layers: true };
/** @type {import("sudoku-lp").SolveResult} */
const found = solve(puzzle, { method: "entropy", entropyStep: "projection", ...entropy });
if (found.status !== "solved") throw new Error(found.status);
console.log(found.puzzle, found.method, found.solution.length, found.x?.length); // ..4.1......3.1.. entropy 16 64
console.log([found.lp_solves, found.steps, found.ms].every((number) => number >= 0)); // true

/** @type {import("sudoku-lp").CheckOptions} */
const counting = { count: 1000 };
/** @type {import("sudoku-lp").CheckResult} */
const empty = check(".".repeat(16), counting);
console.log(empty.verdict, empty.solutions.length, empty.count, empty.count_is_exact); // multiple 2 288 true
console.log(check("1..1............").conflict.join()); // 1r1c1,1r1c4

/** @type {import("sudoku-lp").CommonResult} */
const doubtful = check(`012${".".repeat(253)}`, { box: "2x8" });
console.log(doubtful.box, Boolean(doubtful.warnings?.length)); // 2x8 true
