// glpk.js and highs-js on the full model: N³ variables, 4N² rules, and a bound for each clue.
// Only their solve is timed, not the building or loading of the model.

import loadGlpk from "glpk.js/node";
import highsModule from "highs";
import { rulesOf, variablesOf } from "../lib/sets.js";

export const LIMIT_SECONDS = 10;

/**
 * @typedef {{ ms: number, x: ArrayLike<number> | null }} Run `x` is null after a timeout.
 * @typedef {{ integral: boolean, presolve?: boolean, costs?: number[] }} Problem
 * @typedef {(puzzle: string, problem: Problem) => Run} Peer
 */

const glpk = await loadGlpk();
// Its types describe the CommonJS build, where the loader is a property of the module.
const loadHighs = /** @type {typeof highsModule.default} */ (/** @type {unknown} */ (highsModule));
const highs = await loadHighs();

/** @param {number} variable */
const name = (variable) => `x${variable}`;

/** @param {string} puzzle */
const namesOf = (puzzle) =>
  Array.from({ length: Math.sqrt(puzzle.length) ** 3 }, (_, v) => name(v));

/** @type {Peer} */
function runGlpk(puzzle, { integral, presolve = true, costs = [] }) {
  const names = namesOf(puzzle);
  const clues = new Set(variablesOf(puzzle));
  const one = { type: glpk.GLP_FX, lb: 1, ub: 1 };
  const open = { type: glpk.GLP_DB, lb: 0, ub: 1 };
  const model = {
    name: "sudoku",
    objective: {
      direction: glpk.GLP_MIN,
      name: "cost",
      vars: names.map((name, variable) => ({ name, coef: costs[variable] ?? 0 })),
    },
    subjectTo: rulesOf(puzzle).map((rule, index) => ({
      name: `r${index}`,
      vars: rule.map((variable) => ({ name: name(variable), coef: 1 })),
      bnds: one,
    })),
    bounds: names.map((name, variable) => ({ name, ...(clues.has(variable) ? one : open) })),
    generals: integral ? names : [],
  };
  const options = { msglev: glpk.GLP_MSG_OFF, presol: presolve, tmlim: LIMIT_SECONDS };
  // Its own clock starts once the model is loaded. It counts whole milliseconds, which averages out.
  const { time, result } = glpk.solve(model, options);
  const isSolved =
    result.status === glpk.GLP_OPT || (result.status === glpk.GLP_FEAS && !costs.length);
  return { ms: time * 1000, x: isSolved ? names.map((name) => result.vars[name]) : null };
}

/** @type {Peer} */
function runHighs(puzzle, { integral, presolve = true, costs = [] }) {
  const names = namesOf(puzzle);
  const clues = new Set(variablesOf(puzzle));
  const terms = names.map(
    (name, v) => `${costs[v] < 0 ? "-" : "+"} ${Math.abs(costs[v] ?? 0)} ${name}`,
  );
  const text = [
    `Minimize\n cost: ${terms.join("\n ")}\nSubject To`,
    ...rulesOf(puzzle).map((rule, index) => ` r${index}: ${rule.map(name).join(" + ")} = 1`),
    "Bounds",
    ...names.map((name, variable) => ` ${Number(clues.has(variable))} <= ${name} <= 1`),
    ...(integral ? ["Generals", ...names] : []),
    "End",
  ];
  return highsOnText(text.join("\n"), presolve);
}

/**
 * highs-js on a model in the LP format.
 * @param {string} data
 * @param {boolean} presolve
 * @returns {Run}
 */
export function highsOnText(data, presolve = true) {
  const model = highs.createModel({ format: "lp", data });
  try {
    model.options.set({
      output_flag: false,
      presolve: presolve ? "on" : "off",
      time_limit: LIMIT_SECONDS,
    });
    const start = performance.now();
    model.run();
    const ms = performance.now() - start;
    const isSolved = model.getModelStatus() === highs.constants.modelStatus.optimal;
    return { ms, x: isSolved ? model.getSolution().colValue : null };
  } finally {
    model.dispose();
  }
}

/** @type {Record<string, Peer>} */
export const PEERS = { "glpk.js": runGlpk, "highs-js": runHighs };
