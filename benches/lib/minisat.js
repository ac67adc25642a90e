// Native MiniSat as a peer.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * The clauses for "at most one of these variables", which are numbered from 1.
 * @param {number[]} row
 */
export const pairsOf = (row) => row.flatMap((a, place) => row.slice(0, place).map((b) => [-a, -b]));

/**
 * Its time to show that there is no second solution, up to a limit. It is told the first, which we
 * have to find, so this flatters it.
 * @param {number[][]} clauses
 * @param {number[]} solution The variables that are 1.
 * @param {number} seconds
 */
export function minisat(clauses, solution, seconds) {
  const folder = mkdtempSync(join(tmpdir(), "sudoku-lp-"));
  const [file, other] = [join(folder, "puzzle.cnf"), solution.map((variable) => -variable)];
  writeFileSync(file, [...clauses, other].map((clause) => `${clause.join(" ")} 0\n`).join(""));
  const start = performance.now();
  const ran = spawnSync("minisat", ["-verb=0", file], { timeout: seconds * 1000 });
  const ms = performance.now() - start;
  rmSync(folder, { recursive: true });
  assert(ran.signal || ran.status === 20, `minisat did not refute a second solution: ${ran.error}`);
  return { ms, isStopped: Boolean(ran.signal) };
}
