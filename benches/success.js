// How many puzzles of each public set every method solves, by `sudoku-lp score`.
// Needs: cli

import { execFileSync } from "node:child_process";
import { setPath } from "./lib/sets.js";
import { startTable } from "./lib/table.js";

const SETS = ["small1.csv", "small2.csv", "large1.csv", "top95.txt", "hardest.txt", "clue17.txt"];
const COLUMNS = [
  ["simplex"],
  ["interior"],
  ["entropy", "--no-escape"],
  ["entropy", "--no-escape", "--entropy-step", "projection"],
  ["entropy"],
  ["ilp"],
  ["alldiff"],
];

/** @param {string[]} args */
const run = (args) =>
  execFileSync("target/release/sudoku-lp", args, { encoding: "utf8", maxBuffer: 1e8 });

/**
 * @param {string} set
 * @param {string[]} method With its flags.
 * @returns {{ total: number, solved: number }}
 */
function score(set, method) {
  return JSON.parse(run(["score", setPath(set), "--json", "--method", ...method]));
}

/**
 * How many puzzles a method solves with no LP at all.
 * @param {string} set
 * @param {string} method
 */
function withoutLp(set, method) {
  const results = run(["solve", setPath(set), "--json", "--method", method])
    .trim()
    .split("\n");
  return results.map((line) => JSON.parse(line)).filter((r) => r.solution && !r.lp_solves).length;
}

const printRow = startTable([
  "Set",
  "Puzzles",
  "Presolve alone",
  "With probing",
  ...COLUMNS.map((words) => `\`${words.join(" ")}\``),
]);
for (const set of SETS) {
  const scores = COLUMNS.map((method) => score(set, method));
  const counts = [
    scores[0].total,
    withoutLp(set, "simplex"),
    withoutLp(set, "ilp"),
    ...scores.map(({ solved }) => solved),
  ];
  printRow([set.replace(/\..*/, ""), ...counts.map((count) => count.toLocaleString("en-GB"))]);
}
