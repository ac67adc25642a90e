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

export interface SolveOptions extends CommonOptions {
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
}

export interface CommonResult {
  /** The puzzle as it was read. */
  puzzle: Line;
  /** The boxes, if they are not the usual ones. */
  box?: string;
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
  /**
   * With `layers`, the final point, or null if there is none. Digit `d` of row `r` and column `c`,
   * all from 1, is at `((r - 1) * N + (c - 1)) * N + (d - 1)`.
   */
  x?: number[] | null;
} & (
    | { status: "solved"; solution: Line }
    | { status: "fractional" | "infeasible" | "timeout"; solution: null }
  );

export interface CheckResult extends CommonResult {
  verdict: "unique" | "multiple" | "none" | "timeout";
  /** One for `unique`, two for `multiple`. */
  solutions: Line[];
  /**
   * For `none`, clues such as `"5r1c2"` that cannot stand together, and can without any one of
   * them. Empty if the time ran out before they were found.
   */
  conflict: string[];
  /** With the option `count`, the solutions that were counted. */
  count?: number;
  /** False if counting stopped at the cap or the time limit. */
  count_is_exact?: boolean;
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
