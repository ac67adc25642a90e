// The command line, installed as a user installs it.

import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { INKALA, INKALA_SOLVED, ROOT, run, scratch } from "./support.js";

const [packed, cloned] = [scratch(), scratch()];

/** Both installs are unoptimised and share their dependencies, which are kept between runs. */
function installAndSolve(folder, source) {
  const where = ["--root", join(folder, "installed"), "--target-dir", join(ROOT, "target/install")];
  const env = { CARGO_PROFILE_DEV_OPT_LEVEL: "0", CARGO_INCREMENTAL: "0" };
  run(folder, "cargo", ["install", ...source, "--locked", "--debug", ...where], env);
  const bin = join(folder, "installed/bin");
  assert.deepEqual(readdirSync(bin), ["sudoku-lp"]);
  const printed = run(folder, join(bin, "sudoku-lp"), ["solve", INKALA, "--json"]);
  assert.equal(JSON.parse(printed).solution, INKALA_SOLVED);
}

/** Cargo keeps a copy of every repository that it has installed from. */
function forgetRepository(name) {
  for (const kind of ["db", "checkouts"]) {
    const cache = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "git", kind);
    for (const copy of readdirSync(cache).filter((copy) => copy.startsWith(`${name}-`))) {
      rmSync(join(cache, copy), { recursive: true });
    }
  }
}

test("the command line installs from cargo package", () => {
  run(ROOT, "cargo", [
    "package",
    "--locked",
    "--no-verify",
    "--allow-dirty",
    "--target-dir",
    packed,
  ]);
  const crate = readdirSync(join(packed, "package")).find((name) => name.endsWith(".crate"));
  run(packed, "tar", ["-xzf", join("package", crate)]);
  installAndSolve(packed, ["--path", basename(crate, ".crate")]);
});

test("the command line installs from a git URL", () => {
  // The repository holds the files as they are now, committed or not.
  const name = basename(cloned).toLowerCase();
  const repository = join(cloned, name);
  const git = (...args) =>
    run(ROOT, "git", ["--git-dir", repository, "--work-tree", ROOT, ...args]);
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  run(cloned, "git", ["init", "--bare", name]);
  git("add", "--all");
  git(...settings.flatMap((setting) => ["-c", setting]), "commit", "--no-verify", "-m", "Test");
  installAndSolve(cloned, ["--git", pathToFileURL(repository).href]);
  forgetRepository(name);
});
