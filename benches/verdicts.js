// How long `check` takes, in the npm package, with every verdict compared with the known one.
// The hardest 25×25s are also given to native MiniSat.
// Needs: package solvers

import assert from "node:assert/strict";
import { minisat, pairsOf } from "./lib/minisat.js";
import { check } from "./lib/package.js";
import { housesOf, readRows, readSet, rulesOf, sample } from "./lib/sets.js";
import { solves, SYMBOLS, variablesOf } from "./lib/sets.js";
import { figure, mean, startTable } from "./lib/table.js";

const NO_SOLUTION =
  ".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4.........";
const SIZES = [4, 6, 8, 9, 12, 16, 25];

/** @typedef {{ puzzle: string, verdicts: string[], count?: number }} Case */

/**
 * @param {string[]} puzzles
 * @param {string[]} verdicts
 * @returns {Case[]}
 */
const cases = (puzzles, ...verdicts) => puzzles.map((puzzle) => ({ puzzle, verdicts }));

/**
 * A puzzle with one solution, given one more clue that is wrong but clashes with no other.
 * @param {string} puzzle
 */
function withWrongClue(puzzle) {
  const [solution] = check(puzzle).solutions;
  const n = Math.sqrt(puzzle.length);
  for (let cell = puzzle.indexOf("."); cell >= 0; cell = puzzle.indexOf(".", cell + 1)) {
    const own = housesOf(n, cell);
    const seen = [...puzzle].filter((_, other) => housesOf(n, other).some((h, i) => h === own[i]));
    const wrong = [...SYMBOLS.slice(0, n)].find((s) => s !== solution[cell] && !seen.includes(s));
    if (wrong) return puzzle.slice(0, cell) + wrong + puzzle.slice(cell + 1);
  }
  throw new Error(`every wrong clue clashes in ${puzzle}`);
}

/** @type {Map<string, string>} The first solution of each puzzle that was timed. */
const solved = new Map();

/** @param {Case} given */
function timeCheck({ puzzle, verdicts, count }) {
  const start = performance.now();
  const result = check(puzzle, count === undefined ? {} : { count: 1000 });
  const ms = performance.now() - start;
  assert(verdicts.includes(result.verdict), `${puzzle} is not ${result.verdict}`);
  assert(
    result.solutions.every((solution) => solves(puzzle, solution)),
    puzzle,
  );
  assert.equal(result.conflict.length > 0, result.verdict === "none");
  assert.equal(result.count, count);
  solved.set(puzzle, result.solutions[0]);
  return ms;
}

/** @param {string} puzzle */
function timeMinisat(puzzle) {
  const fromOne = (/** @type {number[]} */ variables) => variables.map((variable) => variable + 1);
  const rules = rulesOf(puzzle).map(fromOne);
  const clues = fromOne(variablesOf(puzzle)).map((clue) => [clue]);
  const solution = fromOne(variablesOf(solved.get(puzzle) ?? ""));
  return minisat([...clues, ...rules, ...rules.flatMap(pairsOf)], solution, 600).ms;
}

const size16 = readSet("size16.txt");
const counted = readRows("counts.txt").map(([puzzle, count]) => ({
  puzzle,
  verdicts: [["none", "unique"][Number(count)] ?? "multiple"],
  count: Number(count),
}));

/** @type {[name: string, cases: Case[]][]} */
const ROWS = [
  ["hardest", cases(readSet("hardest.txt"), "unique")],
  ["counts, counted in full", counted],
  ["the 9×9 that hangs simple solvers, with its conflict", cases([NO_SOLUTION], "none")],
  [
    "an empty grid of each size",
    cases(
      SIZES.map((n) => ".".repeat(n * n)),
      "multiple",
    ),
  ],
  ["size16", cases(size16, "unique")],
  [
    "size16 with a wrong clue, with its conflict",
    cases(sample(size16, 20).map(withWrongClue), "none"),
  ],
  ["size25-critical", cases(readSet("size25-critical.txt"), "unique", "multiple")],
  ["size25", cases(readSet("size25.txt"), "unique")],
];

// The first calls of a process run before the engine has optimised the code.
ROWS[0][1].forEach(timeCheck);
const printRow = startTable(["Set", "Puzzles", "Mean, ms", "Worst, ms"]);
const report = (/** @type {string} */ name, /** @type {number[]} */ times) =>
  printRow([name, times.length, figure(mean(times)), figure(Math.max(...times))]);
for (const [name, list] of ROWS) report(name, list.map(timeCheck));
report("size25, by native MiniSat", readSet("size25.txt").map(timeMinisat));
