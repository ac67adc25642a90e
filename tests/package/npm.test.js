// The npm package, installed from its tarball. It needs scripts/build to have made pkg/.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { INKALA, INKALA_SOLVED, ROOT, commandLine, run, scratch } from "./support.js";

const project = scratch();
const installed = join(project, "node_modules/sudoku-lp");
const write = (name, text) => writeFileSync(join(project, name), text);

const [{ filename }] = JSON.parse(run(project, "npm", ["pack", join(ROOT, "pkg"), "--json"]));
write("package.json", JSON.stringify({ type: "module" }));
run(project, "npm", ["install", "--offline", "--no-audit", "--no-fund", `./${filename}`]);
const api = await import(pathToFileURL(join(installed, "sudoku_lp.js")));
const { default: init, check, convert, explain, generate, solve, verify } = api;
await init();

/** Runs a module in the project, as its owner would. */
function runModule(code) {
  write("main.js", code);
  return run(project, process.execPath, ["main.js"], { NO_COLOR: "1" }).trim().split("\n");
}

function assertPrintsWhatItSays(code) {
  const promised = [...code.matchAll(/^console\.log.*\/\/ (.*)$/gm)].map((match) => match[1]);
  assert.deepEqual(runModule(code), promised);
}

function assertTypesHold(file) {
  const flags = ["--noEmit", "--strict", "--checkJs", "--module", "nodenext", "--target", "es2022"];
  assert.equal(run(project, join(ROOT, "node_modules/.bin/tsc"), [...flags, file]), "");
}

test("the README's example prints what it says", () => {
  const readme = readFileSync(join(installed, "README.md"), "utf8");
  assertPrintsWhatItSays(readme.match(/```js\n(.*?)```/s)[1]);
});

test("a program for release 0.1.0 runs as it did, and its types hold", () => {
  assertPrintsWhatItSays(readFileSync(join(ROOT, "tests/promises/program.js"), "utf8"));
  assertTypesHold("main.js");
});

test("a call before initialising says so, and initSync initialises", () => {
  const lines = runModule(`
    import { readFileSync } from "node:fs";
    import { check, initSync } from "sudoku-lp";
    try { check("${INKALA}"); } catch (error) { console.log(error.message); }
    initSync({ module: readFileSync(new URL(import.meta.resolve("sudoku-lp/sudoku_lp_bg.wasm"))) });
    console.log(check("${INKALA}").verdict);`);
  assert.match(lines[0], /not initialised/);
  assert.equal(lines[1], "unique");
});

test("results are the command line's objects", () => {
  const { ms, lp_solves, steps, ...rest } = solve(INKALA);
  assert.deepEqual(rest, {
    puzzle: INKALA,
    method: "ilp",
    status: "solved",
    solution: INKALA_SOLVED,
  });
  assert([ms, lp_solves, steps].every((number) => number >= 0));
  assert.equal(solve(INKALA, { method: "alldiff", timeLimit: undefined }).solution, INKALA_SOLVED);
  assert.equal(solve(INKALA, { method: "interior" }).solution, null);
  const puzzle = "1..1............";
  assert.deepEqual(check(puzzle), {
    puzzle,
    verdict: "none",
    solutions: [],
    conflict: ["1r1c1", "1r1c4"],
  });
});

test("explain, verify, generate and convert give what the command line prints", () => {
  const printed = (...args) => JSON.parse(commandLine(...args, "--json"));
  for (const puzzle of ["..4.1......3.1..", "..2..1....1..2..", "1..1............"]) {
    const proof = explain(puzzle);
    assert.deepEqual(proof, printed("explain", puzzle));
    assert.deepEqual(verify(proof), printed("verify", JSON.stringify(proof)));
    assert.equal(verify(JSON.stringify(proof)).holds, true);
  }
  assert.deepEqual(
    generate({ box: "3x2", seed: 5, strategy: "random", symmetry: "mirror", minimal: true }),
    printed(
      ..."generate --box 3x2 --seed 5 --strategy random --symmetry mirror --minimal".split(" "),
    ),
  );
  assert.equal(convert(INKALA, "grid"), commandLine("convert", INKALA, "--to", "grid"));
  const relaxed = commandLine("convert", INKALA, "--to", "mps", "--relax");
  assert.equal(convert(INKALA, "mps", { relax: true }), relaxed);
});

test("objectives, formulations and lists are those of the command line", () => {
  const rules = [{ kind: "killer", cells: ["r1c1", "r1c2"], value: 4 }];
  const killer = JSON.stringify({ puzzle: ".".repeat(16), rules });
  const options = { minimize: "r1c1 - 0.5*2r2c2", formulation: "plain" };
  const flags = ["--minimize", options.minimize, "--formulation", "plain"];
  const printed = JSON.parse(commandLine("solve", killer, "--json", ...flags));
  const { objective, bound, rules: read } = solve(killer, options);
  assert.deepEqual([objective, bound, read], [0.5, printed.bound, rules]);
  assert.equal(
    convert(killer, "lp", options),
    commandLine("convert", killer, "--to", "lp", ...flags),
  );
  assert.equal(check(killer, { list: 5 }).solutions.length, 5);
  assert.throws(() => convert(killer, "line"), /cannot hold the 4 cage/);
  assert.throws(() => solve(killer, { maximise: "r1c1 +" }), /option maximise: column \d/);
  assert.throws(() => solve(killer, { ...options, maximise: "r1c1" }), /only one/);
  assert.throws(() => solve(killer, { ...options, method: "alldiff" }), /takes no objective/);
});

test("a false proof has a flaw, and a missed target a warning", () => {
  const { holds, flaw } = verify({ puzzle: INKALA, verdict: "multiple", steps: [] });
  assert.deepEqual([holds, /two different/.test(flaw)], [false, true]);
  const { shortfalls, warnings } = generate({ size: 4, maxClues: 3, seed: 1 });
  assert.deepEqual([shortfalls, warnings.length], [["max-clues"], 1]);
  const fresh = generate({ size: 6 });
  assert.deepEqual(generate({ size: 6, seed: fresh.seed }), fresh);
});

test("options take effect", () => {
  assert.equal(solve("..4.1......3.1..", { method: "simplex", presolve: false }).lp_solves, 1);
  const shortSteps = { method: "entropy", entropyStep: "projection", alpha: 0.01, escape: false };
  assert.equal(solve(INKALA, { ...shortSteps, maxIterations: 2 }).steps, 2);
  assert.equal(check(".".repeat(16), { count: 1000 }).count, 288);
  assert.equal(check(".".repeat(36), { box: "3x2" }).box, "3x2");
  assert.equal(check(".".repeat(625), { timeLimit: 1e-9 }).verdict, "timeout");
});

test("a doubtful reading comes with a warning", (t) => {
  const doubtful = `012${".".repeat(253)}`;
  assert(check(doubtful).warnings.length > 0);
  const warn = t.mock.method(console, "warn", () => {});
  convert(doubtful, "line");
  assert(warn.mock.callCount() > 0);
});

test("bad input and options throw an Error that names the cause", () => {
  const wrong = [
    [[INKALA.slice(1)], /line 1/],
    [[`${INKALA}\n${INKALA}`], /another starts on line 2/],
    [[""], /puzzle/],
    [[42], /must be a string/],
    [[INKALA, "ilp"], /must be an object/],
    [[INKALA, { metod: "ilp" }], /no option "metod"/],
    [[INKALA, { box: "6x6" }], /option box/],
    ...[NaN, -1, 0, "1", null].map((timeLimit) => [[INKALA, { timeLimit }], /option timeLimit/]),
  ];
  for (const [args, message] of wrong) {
    for (const call of [solve, check, explain]) {
      assert.throws(
        () => call(...args),
        (error) => error instanceof Error && message.test(error.message),
      );
    }
  }
  assert.throws(() => solve(INKALA, { method: "fast" }), /no method "fast"; choose from ilp/);
  assert.throws(() => verify("{"), /cannot be read.*column 1/);
  assert.throws(() => verify(), /missing field `puzzle`/);
  assert.throws(() => generate({ size: 25 }), /option size/);
  assert.throws(() => generate({ symmetry: "round" }), /option symmetry.*half-turn/);
  assert.throws(() => convert(INKALA, "pdf"), /no format "pdf"; choose from line/);
  assert.throws(() => convert(INKALA), /format must be a string/);
  assert.throws(() => convert(INKALA, "csv", { relax: true }), /for models/);
  assert.throws(() => check(INKALA, { count: 2.5 }), /option count/);
  assert.equal(solve(INKALA).solution, INKALA_SOLVED);
});

test("the types accept right calls and refuse wrong ones", () => {
  write(
    "typed.ts",
    `import init, { check, convert, explain, generate, solve, verify } from "sudoku-lp";
    await init();
    const result = solve("", { method: "entropy", layers: true, box: "3x2" });
    export const line: string = result.status === "solved" ? result.solution : check("").conflict[0];
    const checked = verify(explain(convert(generate({ symmetry: "mirror" }).puzzle, "grid")));
    export const flaw: string = checked.holds ? "" : checked.flaw;
    // @ts-expect-error
    convert("", "pdf");
    // @ts-expect-error
    result.solution.length;
    // @ts-expect-error
    solve("", { method: "fast" });`,
  );
  assertTypesHold("typed.ts");
});
