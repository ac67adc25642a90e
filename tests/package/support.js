// What the tests of the released forms share. They work in a folder outside the checkout.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const INKALA =
  "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";
export const INKALA_SOLVED =
  "812753649943682175675491283154237896369845721287169534521974368438526917796318452";

/** A new folder, which is removed when the tests of the file end. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "sudoku-lp-"));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a program and returns what it printed. It throws unless the program exits with 0. */
export function run(cwd, program, args, env = {}) {
  const options = { cwd, encoding: "utf8", stdio: "pipe", env: { ...process.env, ...env } };
  return execFileSync(program, args, options);
}

/** Runs the command line that `cargo test` built. */
export const commandLine = (...args) =>
  run(ROOT, `${process.env.CARGO_TARGET_DIR ?? "target"}/debug/sudoku-lp`, args);
