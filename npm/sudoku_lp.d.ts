/** A grid row by row: `.` for a blank, then `1`-`9` and `A` for 10 up to `P` for 25. */
export type Line = string;

/** Only `ilp` and `alldiff` always finish the grid. */
export type Method = "ilp" | "simplex" | "interior" | "entropy" | "alldiff";

export interface CommonOptions {
  /** The height and width of a box, such as `"3x2"`. By default the squarest, wider than tall. */
  box?: `${number}x${number}`;
  /** In seconds. One run of the simplex engine cannot be interrupted, and may overrun it. */
  timeLimit?: number;
}

export interface ModelOptions {
  /** The rows for variant rules: the textbook's, or by default ones with a smaller relaxation. */
  formulation?: "plain" | "tight";
  /**
   * A sum such as `"2*r1c1 - r5c5 + 10*7r1c2"`, where `r1c1` is the digit in that cell and `7r1c2`
   * is 1 if that cell holds a 7. Of the methods, only `ilp` and `simplex` take one.
   */
  maximise?: string;
  minimise?: string;
  /** Other spellings of those two. */
  maximize?: string;
  minimize?: string;
}

export interface SolveOptions extends CommonOptions, ModelOptions {
  /** By default `"ilp"`. */
  method?: Method;
  /** With `false`, the LP engine gets every variable and rule. */
  presolve?: boolean;
  /** Adds `x` to the result. */
  layers?: boolean;
  /** How `entropy` finds its next point. By default `"lp"`. */
  entropyStep?: "lp" | "projection";
  /** The length of the projection step of `entropy`. By default 10. */
  alpha?: number;
  /** The most iterations of `entropy`. By default 100. */
  maxIterations?: number;
  /** With `false`, `entropy` runs as published, and stays in its cycles. */
  escape?: boolean;
}

export interface CheckOptions extends CommonOptions {
  /** Counts the solutions up to this many, from 2 to 100,000. */
  count?: number;
  /** Lists up to this many in `solutions`. */
  list?: number;
}

/** A variant rule. A text of `{ puzzle, rules }` as JSON is read as a puzzle with those rules. */
export interface Rule {
  /** Such as `"killer"`, `"regions"`, `"diagonal"`, `"thermo"` or `"antiknight"`. */
  kind: string;
  /** Such as `"r1c2"`. A rule for the whole grid has none. */
  cells: string[];
  value: number | number[] | null;
}

export interface CommonResult {
  /** The puzzle as it was read. */
  puzzle: Line;
  /** The boxes, if they are not the usual ones. */
  box?: string;
  /** The variant rules, if there are any. */
  rules?: Rule[];
  /** What was guessed or passed over in reading the text, if anything. Show it to the user. */
  warnings?: string[];
}

export type SolveResult = CommonResult & {
  method: Method;
  /** The linear or quadratic programs that were solved. */
  lp_solves: number;
  /** Nodes for `ilp`, guesses for `alldiff`, iterations for `interior` and `entropy`. */
  steps: number;
  ms: number;
  /** With an objective, its value at the final point. With `ilp`, `solved` means proved best. */
  objective?: number | null;
  /** Its best value over the relaxation. */
  bound?: number | null;
  /** By how much a grid might still beat `solution`, when `ilp` ran out of time. */
  gap?: number | null;
  /**
   * With `layers`, the final point, or null if there is none. Digit `d` of row `r` and column `c`,
   * all from 1, is at `((r - 1) * N + (c - 1)) * N + (d - 1)`.
   */
  x?: number[] | null;
} & (
    | { status: "solved"; solution: Line }
    | { status: "fractional" | "infeasible" | "stalled"; solution: null }
    /** With an objective, the best grid so far. */
    | { status: "timeout"; solution: Line | null }
  );

export type Verdict = "unique" | "multiple" | "none" | "timeout";

export interface CheckResult extends CommonResult {
  verdict: Verdict;
  /** One for `unique`, two for `multiple`. */
  solutions: Line[];
  /**
   * For `none`, clues such as `"5r1c2"` that cannot stand together, and can without any one of
   * them. Empty if the time ran out before they were found.
   */
  conflict: string[];
  /** The variant rules among them, which `conflict` names after the clues. */
  conflict_rules?: Rule[];
  /** With the option `count`, the solutions that were counted. */
  count?: number;
  /** False if counting stopped at the cap or the time limit. */
  count_is_exact?: boolean;
}

/** A weighted sum of rules with the candidates that it removes, or a case. */
export interface ProofStep {
  /** Such as `"hidden single"`. It is not checked. */
  name?: string;
  /** A whole number for each rule, such as `{ "5b1": -1, "5r1": 1 }`. */
  weights?: Record<string, number>;
  /** The sum is an equation, and `removes` are in no way to fill its cells. */
  fill?: boolean;
  removes?: string[];
  /** The candidate that a case supposes, which its `steps` lead to a contradiction. */
  assume?: string;
  steps?: ProofStep[];
}

export interface Proof extends CommonResult {
  /** 1, or 2 for a puzzle with rules. A proof without it has version 1. */
  version?: number;
  /** `timeout` if the steps stop short of a verdict. */
  verdict: Verdict;
  /** The hardest kind of step, from `"singles"` to `"nested-cases"`. */
  grade?: string;
  /** Two, for `multiple`. */
  solutions?: Line[];
  steps: ProofStep[];
}

export type VerifyResult = { puzzle: Line; rules?: Rule[]; verdict: Verdict } & (
  { holds: true; flaw: null } | { holds: false; flaw: string }
);

/** The weakest reasoning that solves a puzzle: singles, the LP, or more than the LP. */
export type Difficulty = "singles" | "lp" | "fractional";

export interface GenerateOptions {
  /** The number of rows, from 4 to 16. By default 9. */
  size?: number;
  box?: CommonOptions["box"];
  /** The rules. By default `"classic"`. The result of any other has `rules`. */
  variant?: "classic" | "x" | "jigsaw" | "killer";
  /** Which of the LP's fractional variables becomes the next clue. By default `"near-min"`. */
  strategy?: "near-min" | "true-min" | "random" | "near-max";
  /** The same seed and options give the same puzzle, as on the command line. */
  seed?: number;
  symmetry?: "none" | "half-turn" | "quarter-turn" | "mirror" | "diagonal";
  /** Removes every redundant clue. */
  minimal?: boolean;
  difficulty?: Difficulty;
  /** Searches for a puzzle with at most this many clues. */
  maxClues?: number;
  /** Settles for the closest puzzle after this many seconds. By default 10, or 60 above 9×9. */
  timeLimit?: number;
}

export interface GenerateResult extends CommonResult {
  solution: Line;
  clues: number;
  difficulty: Difficulty;
  seed: number;
  /** The targets that were not met in time. `warnings` has them in words. */
  shortfalls: ("strategy" | "difficulty" | "max-clues" | "minimal")[];
}

export type PuzzleFormat =
  "line" | "grid" | "csv" | "json" | "triples" | "dcode" | "sdk" | "svg" | "fpuzzles" | "iss";
export type ModelFormat = "lp" | "mps" | "ampl" | "ampl-alldiff" | "minizinc" | "pulp";

export interface ConvertOptions extends ModelOptions {
  box?: CommonOptions["box"];
  /** Drops integrality from a model. */
  relax?: boolean;
}

export type InitInput = string | URL | Request | Response | BufferSource | WebAssembly.Module;

/** Loads the WebAssembly, by default from beside this file. Await it once before anything else. */
export default function init(source?: {
  module_or_path: InitInput | Promise<InitInput>;
}): Promise<void>;

/** The same, from bytes or a module that you already have. */
export function initSync(source: { module: BufferSource | WebAssembly.Module }): void;

/**
 * Solves one puzzle, written as a line, a grid, an array, a link or in any other usual form.
 * @throws {Error} If the text is not one puzzle, or an option is wrong.
 */
export function solve(text: string, options?: SolveOptions): SolveResult;

/**
 * Finds whether one puzzle has no solution, one or several.
 * @throws {Error} If the text is not one puzzle, or an option is wrong.
 */
export function check(text: string, options?: CheckOptions): CheckResult;

/**
 * Proves the verdict of one puzzle step by step. Above 9×9, `timeLimit` is 60 by default.
 * @throws {Error} If the text is not one puzzle, or an option is wrong.
 */
export function explain(text: string, options?: CommonOptions): Proof;

/**
 * Checks one proof, or its JSON, in exact arithmetic.
 * @throws {Error} If it is not in the form of a proof, or is longer than 10 MB.
 */
export function verify(proof: Proof | string): VerifyResult;

/**
 * Makes a puzzle with exactly one solution.
 * @throws {Error} If an option is wrong.
 */
export function generate(options?: GenerateOptions): GenerateResult;

/**
 * Writes one puzzle, or its model for another solver. Doubts about the reading go to `console.warn`.
 * @throws {Error} If the text is not one puzzle, an option is wrong, or the format cannot hold it.
 */
export function convert(
  text: string,
  format: PuzzleFormat | ModelFormat,
  options?: ConvertOptions,
): string;
