// Times one solver on one list of puzzles, and checks every answer.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { isFeasible, solves } from "../lib/sets.js";
import { mean } from "../lib/table.js";
import { LIMIT_SECONDS, PEERS } from "./solvers.js";

const WARM_UP_MS = 500;
/** A quick method goes through its list again until this much has been timed. */
const TIMED_MS = 1000;
const STORE = new URL("../../target/bench-peers.json", import.meta.url);

/** @typedef {{ method: import("../../npm/sudoku_lp.js").Method, presolve: boolean }} Way */
/** @typedef {import("../lib/package.js").Package["solve"]} Solve */
/** @typedef {import("./solvers.js").Problem} Problem */
/** @typedef {{ ms: number, timeouts: number }} Measure The mean time for a puzzle. */

export class Bench {
  /** @param {{ cpu: boolean, reusePeers: boolean }} options */
  constructor({ cpu, reusePeers }) {
    this.cpu = cpu;
    /** @type {Record<string, Measure>} The peers' runs, so that none is made twice. */
    this.runs = reusePeers && existsSync(STORE) ? JSON.parse(readFileSync(STORE, "utf8")) : {};
  }

  /** Milliseconds on the chosen clock. */
  now() {
    if (!this.cpu) return performance.now();
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  }

  /**
   * Our time is the whole call: text in, object out.
   * @param {Solve} solve
   * @param {Way} way
   * @param {string[]} puzzles
   */
  ours(solve, way, puzzles) {
    const options = { ...way, timeLimit: LIMIT_SECONDS };
    warmUp(puzzles, (puzzle) => solve(puzzle, options));
    const start = this.now();
    let [passes, results] = [1, puzzles.map((puzzle) => solve(puzzle, options))];
    for (; this.now() - start < TIMED_MS; passes++) {
      results = puzzles.map((puzzle) => solve(puzzle, options));
    }
    const ms = (this.now() - start) / passes / puzzles.length;
    results.forEach((result, index) => verify(solve, way, puzzles[index], result));
    return {
      ms,
      timeouts: results.filter((result) => result.status === "timeout").length,
      lps: mean(results.map((result) => result.lp_solves)),
      withoutLp: results.filter((result) => result.solution && result.lp_solves === 0).length,
    };
  }

  /**
   * @param {string} name
   * @param {string[]} puzzles
   * @param {Problem} problem
   * @returns {Measure}
   */
  peer(name, puzzles, problem) {
    const key = (/** @type {string} */ puzzle) => JSON.stringify([name, problem, this.cpu, puzzle]);
    for (const puzzle of puzzles) this.runs[key(puzzle)] ??= this.#run(name, puzzle, problem);
    mkdirSync(new URL(".", STORE), { recursive: true });
    writeFileSync(STORE, JSON.stringify(this.runs));
    const runs = puzzles.map((puzzle) => this.runs[key(puzzle)]);
    return {
      ms: mean(runs.map((run) => run.ms)),
      timeouts: runs.filter((run) => run.timeouts).length,
    };
  }

  /**
   * A timeout counts as the time until then, which flatters the peer.
   * @param {string} name
   * @param {string} puzzle
   * @param {Problem} problem
   */
  #run(name, puzzle, problem) {
    const [wall, chosen] = [performance.now(), this.now()];
    const { ms, x } = PEERS[name](puzzle, problem);
    const share = (this.now() - chosen) / (performance.now() - wall);
    const isRight = x ? isFeasible(puzzle, x, problem.integral) : ms > LIMIT_SECONDS * 900;
    assert(isRight, `${name} is wrong on ${puzzle}`);
    return { ms: ms * share, timeouts: Number(!x) };
  }
}

/**
 * Lets the engine compile the code that matters before it is timed.
 * @param {string[]} puzzles
 * @param {(puzzle: string) => unknown} run
 */
export function warmUp(puzzles, run) {
  const start = performance.now();
  for (let i = 0; performance.now() - start < WARM_UP_MS; i++) run(puzzles[i % puzzles.length]);
}

/**
 * @param {Solve} solve
 * @param {Way} way
 * @param {string} puzzle
 * @param {import("../../npm/sudoku_lp.js").SolveResult} result
 */
function verify(solve, way, puzzle, { method, status, solution }) {
  const message = `${method} is wrong on ${puzzle}`;
  if (solution) {
    assert(solves(puzzle, solution), message);
  } else if (status === "fractional" && method === "simplex") {
    assert(isFeasible(puzzle, solve(puzzle, { ...way, layers: true }).x ?? [], false), message);
  } else {
    assert.equal(status, "timeout", message);
  }
}
