// The verdict on killers, against highs-js on the plain model and native MiniSat on the tight one.
// `--limit SECONDS` stops MiniSat on each puzzle, which flatters it. `--every K` takes each K-th
// forum killer.
// Needs: package solvers

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { minisat, pairsOf } from "./lib/minisat.js";
import { check, convert } from "./lib/package.js";
import { setPath } from "./lib/sets.js";
import { figure, median, startTable } from "./lib/table.js";
import { highsOnText } from "./peers/solvers.js";

const { values: flags } = parseArgs({
  options: { limit: { type: "string", default: "20" }, every: { type: "string", default: "1" } },
});

/** @typedef {{ text: string, solution: string, size: number, rules: string[], solutions: unknown }} Listed */

/**
 * The 9×9 killers of some files that have one solution and no clues.
 * @param {string[]} files
 */
function killers(files) {
  const read = (/** @type {string} */ file) => readFileSync(setPath(`../variants/${file}`), "utf8");
  /** @type {Listed[]} */
  const all = files.flatMap((file) =>
    read(file)
      .trim()
      .split("\n")
      .map((row) => JSON.parse(row)),
  );
  return all
    .filter(
      ({ size, rules, solutions }) => size === 9 && `${rules}` === "killer" && solutions === 1,
    )
    .filter(({ text }) => !/[^.]/.test(JSON.parse(convert(text, "json")).puzzle));
}

/**
 * The whole call, from the text to the verdict.
 * @param {Listed} killer
 */
function ours({ text, solution }) {
  const start = performance.now();
  const { verdict, solutions } = check(text);
  const ms = performance.now() - start;
  assert.deepEqual([verdict, solutions], ["unique", [solution]]);
  return ms;
}

/**
 * The tight rows of an exported LP as clauses: pairs for "at most one", and one for "at least one".
 * @param {string} text
 */
function clausesOf(text) {
  const lp = convert(text, "lp").replace(/\\.*/g, "");
  const rows = lp.split(/^Subject To$/im)[1].split(/^(?:Bounds|Binar|General|End)/im)[0];
  /** @type {Map<string, number>} */
  const numbers = new Map();
  const number = (/** @type {string} */ name) =>
    numbers.get(name) ?? numbers.set(name, numbers.size + 1).size;
  const clauses = [...rows.matchAll(/:([^:]*?)(<?=)\s*([01])\s/g)].flatMap(
    ([, sum, sign, side]) => {
      const row = sum
        .trim()
        .split(/[\s+]+/)
        .map(number);
      if (side === "0") return row.map((variable) => [-variable]);
      return sign === "=" ? [row, ...pairsOf(row)] : pairsOf(row);
    },
  );
  return { clauses, number };
}

/** @param {Listed} killer */
function theirs({ text, solution }) {
  const { clauses, number } = clausesOf(text);
  const name = (/** @type {string} */ digit, /** @type {number} */ cell) =>
    `x_${Math.floor(cell / 9) + 1}_${(cell % 9) + 1}_${digit}`;
  return minisat(clauses, [...solution].map(name).map(number), Number(flags.limit));
}

const everyday = killers(["janko.jsonl", "killers.jsonl"]);
for (let pass = 0; pass < 10; pass++) everyday.forEach(ours);
const quick = median(everyday.map((killer) => median([0, 1, 2, 3, 4].map(() => ours(killer)))));
const plain = everyday.map(({ text }) =>
  highsOnText(convert(text, "lp", { formulation: "plain" })),
);
const highs = median(plain.map((run) => run.ms));
const printEveryday = startTable(["Everyday killers", "Median ms", "highs-js", "Times faster"]);
printEveryday([everyday.length, figure(quick), figure(highs), figure(highs / quick)]);

const forum = killers(["iss.jsonl"]).filter((_, index) => index % Number(flags.every) === 0);
const [times, peer] = [forum.map(ours), forum.map(theirs)];
const seconds = (/** @type {number[]} */ list) => figure(list.reduce((a, b) => a + b) / 1000);
const heads = ["Forum killers", "Median ms", "Worst s", "Total s", "MiniSat s", "MiniSat stopped"];
startTable(heads)([
  forum.length,
  figure(median(times)),
  figure(Math.max(...times) / 1000),
  seconds(times),
  seconds(peer.map((run) => run.ms)),
  peer.filter((run) => run.isStopped).length,
]);
