// The best grid for 100 seeded objectives, against glpk.js and highs-js. Each puzzle is one of
// top95 with one to three clues taken out. `--count N` takes the first N.
// Needs: package

import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { solve } from "./lib/package.js";
import { readSet } from "./lib/sets.js";
import { figure, mean, median, startTable } from "./lib/table.js";
import { PEERS } from "./peers/solvers.js";

const { values: flags } = parseArgs({ options: { count: { type: "string", default: "100" } } });

let state = 16;
const below = (/** @type {number} */ bound) => (state = (state * 48271) % 2147483647) % bound;

/**
 * A puzzle, and a sum to minimise: the diagonal, a dozen cells or every cell, in turn.
 * @param {string} line
 * @param {number} index
 */
function problem(line, index) {
  const cells = [...line];
  for (let left = 1 + below(3); left > 0; left--) {
    const clues = [...cells.keys()].filter((cell) => cells[cell] !== ".");
    cells[clues[below(clues.length)]] = ".";
  }
  const weight = [
    (/** @type {number} */ cell) => (cell % 10 === 0 ? -1 : 0),
    () => (below(81) < 12 ? below(19) - 9 : 0),
    () => below(19) - 9,
  ][index % 3];
  const weights = cells.map((_, cell) => weight(cell));
  const terms = weights.map((by, cell) => `${by}*r${Math.floor(cell / 9) + 1}c${(cell % 9) + 1}`);
  const costs = weights.flatMap((by) => Array.from({ length: 9 }, (_, item) => by * (item + 1)));
  return { puzzle: cells.join(""), minimise: terms.join(" + "), costs };
}

const lines = readSet("top95.txt");
const problems = Array.from({ length: Number(flags.count) }, (_, i) => problem(lines[i % 95], i));
problems.slice(0, 20).forEach(({ puzzle, minimise }) => solve(puzzle, { minimise }));
const ours = problems.map(({ puzzle, minimise }) => {
  const start = performance.now();
  const { status, objective } = solve(puzzle, { minimise });
  assert.equal(status, "solved");
  return { ms: performance.now() - start, objective: Number(objective) };
});

const times = ours.map((run) => run.ms);
const printRow = startTable(["Solver", "Mean ms", "Median ms", "Timeouts", "Times our mean"]);
printRow(["`ilp`", figure(mean(times)), figure(median(times)), 0, 1]);
for (const [name, peer] of Object.entries(PEERS)) {
  const runs = problems.map(({ puzzle, costs }, index) => {
    const { ms, x } = peer(puzzle, { integral: true, costs });
    const value =
      x && costs.reduce((sum, cost, variable) => sum + cost * Math.round(x[variable]), 0);
    assert(value === null || value === ours[index].objective, `${name} has ${value} for ${puzzle}`);
    return { ms, x };
  });
  const [all, timeouts] = [runs.map((run) => run.ms), runs.filter((run) => !run.x).length];
  printRow([
    name,
    figure(mean(all)),
    figure(median(all)),
    timeouts,
    figure(mean(all) / mean(times)),
  ]);
}
