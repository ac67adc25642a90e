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

/**
 * @param {string} set
 * @param {string[]} method With its flags.
 * @returns {{ total: number, solved: number }}
 */
function score(set, method) {
  const args = ["score", setPath(set), "--json", "--method", ...method];
  return JSON.parse(execFileSync("target/release/sudoku-lp", args, { encoding: "utf8" }));
}

const printRow = startTable([
  "Set",
  "Puzzles",
  ...COLUMNS.map((words) => `\`${words.join(" ")}\``),
]);
for (const set of SETS) {
  const scores = COLUMNS.map((method) => score(set, method));
  const counts = [scores[0].total, ...scores.map(({ solved }) => solved)];
  printRow([set.replace(/\..*/, ""), ...counts.map((count) => count.toLocaleString("en-GB"))]);
}
