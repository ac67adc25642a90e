// The public puzzle sets in ../shared, and checks of answers that share no code with the solver.

import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const SYMBOLS = "123456789ABCDEFGHIJKLMNOP";

/**
 * The path of a set. A benchmark cannot run without it.
 * @param {string} file
 */
export function setPath(file) {
  const path = fileURLToPath(new URL(`../../../shared/puzzles/${file}`, import.meta.url));
  if (existsSync(path)) return path;
  console.error(`error: ../shared/puzzles/${file} is missing`);
  process.exit(1);
}

/**
 * The rows of a set, each as its fields. The first is the puzzle as a line.
 * @param {string} file
 */
export function readRows(file) {
  const lines = readFileSync(setPath(file), "utf8").split(/\r?\n/);
  const rows = lines.filter((line) => line && !line.startsWith("quizzes"));
  return rows
    .map((row) => row.split(/[,:]/))
    .map(([a, ...rest]) => [a.replaceAll("0", "."), ...rest]);
}

/**
 * The puzzles of a set, as lines.
 * @param {string} file
 */
export const readSet = (file) => readRows(file).map(([puzzle]) => puzzle);

/**
 * At most `count` items, evenly spaced.
 * @template T
 * @param {T[]} items
 * @param {number} count
 */
export function sample(items, count) {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);
}

/**
 * The row, column and box of a cell, where boxes are as square as can be and wider than tall.
 * @param {number} n
 * @param {number} cell
 */
export function housesOf(n, cell) {
  let height = Math.floor(Math.sqrt(n));
  while (n % height) height--;
  const [row, column] = [Math.floor(cell / n), cell % n];
  return [row, column, height * Math.floor(row / height) + Math.floor((column * height) / n)];
}

/** @type {Map<number, number[][]>} */
const rulesOfSize = new Map();

/**
 * The 4N² rules of a grid with the usual boxes, each as the variables that sum to 1.
 * @param {string} puzzle
 */
export function rulesOf(puzzle) {
  const n = Math.sqrt(puzzle.length);
  const known = rulesOfSize.get(n);
  if (known) return known;
  /** @type {number[][]} */
  const rules = Array.from({ length: 4 * n * n }, () => []);
  for (let cell = 0; cell < n * n; cell++) {
    for (let digit = 0; digit < n; digit++) {
      const own = [cell, ...housesOf(n, cell).map((house) => house * n + digit)];
      own.forEach((rule, band) => rules[band * n * n + rule].push(cell * n + digit));
    }
  }
  rulesOfSize.set(n, rules);
  return rules;
}

/**
 * The variables that the digits of a line set to 1.
 * @param {string} line
 */
export function variablesOf(line) {
  const n = Math.sqrt(line.length);
  return [...line].flatMap((symbol, cell) =>
    symbol === "." ? [] : cell * n + SYMBOLS.indexOf(symbol),
  );
}

/**
 * Whether `x` obeys every rule and clue and, if asked, holds only 0 and 1.
 * @param {string} puzzle
 * @param {ArrayLike<number>} x
 * @param {boolean} integral
 */
export function isFeasible(puzzle, x, integral) {
  const near = (/** @type {number} */ a, /** @type {number} */ b) => Math.abs(a - b) < 1e-4;
  const fits = (/** @type {number} */ v) => (integral ? near(v, 0) || near(v, 1) : v > -1e-4);
  return (
    rulesOf(puzzle).every((rule) =>
      near(
        rule.reduce((sum, v) => sum + x[v], 0),
        1,
      ),
    ) &&
    variablesOf(puzzle).every((variable) => near(x[variable], 1)) &&
    Array.from(x).every(fits)
  );
}

/**
 * Whether a line is a solution of a puzzle.
 * @param {string} puzzle
 * @param {string} solution
 */
export function solves(puzzle, solution) {
  const x = new Float64Array(puzzle.length * Math.sqrt(puzzle.length));
  for (const variable of variablesOf(solution)) x[variable] = 1;
  return solution.length === puzzle.length && isFeasible(puzzle, x, true);
}
