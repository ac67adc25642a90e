// How long `check` takes, in the npm package, with every verdict compared with the known one.
// Needs: package

import assert from "node:assert/strict";
import { check } from "./lib/package.js";
import { housesOf, readRows, readSet, sample, solves, SYMBOLS } from "./lib/sets.js";
import { figure, judged, mean, startTable } from "./lib/table.js";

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
  return ms;
}

const size16 = readSet("size16.txt");
const counted = readRows("counts.txt").map(([puzzle, count]) => ({
  puzzle,
  verdicts: [["none", "unique"][Number(count)] ?? "multiple"],
  count: Number(count),
}));

/** @type {[name: string, cases: Case[], targetMs?: number][]} */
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
  ["size16", cases(size16, "unique"), 1000],
  [
    "size16 with a wrong clue, with its conflict",
    cases(sample(size16, 20).map(withWrongClue), "none"),
  ],
  ["size25-critical", cases(readSet("size25-critical.txt"), "unique", "multiple"), 30_000],
  ["size25", cases(readSet("size25.txt"), "unique"), 30_000],
];

const printRow = startTable(["Set", "Puzzles", "Mean, ms", "Worst, ms", "Target for the worst"]);
for (const [name, list, target] of ROWS) {
  const times = list.map(timeCheck);
  const worst = Math.max(...times);
  printRow([
    name,
    list.length,
    figure(mean(times)),
    figure(worst),
    target ? judged(worst, target) : "",
  ]);
}
