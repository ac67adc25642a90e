// The npm package beside glpk.js and highs-js, all as WebAssembly in this process.
// Needs: package

import { parseArgs } from "node:util";
import { loadPackage, solve } from "./lib/package.js";
import { readSet, sample } from "./lib/sets.js";
import { figure, startTable } from "./lib/table.js";
import { Bench, warmUp } from "./peers/measure.js";
import { PEERS } from "./peers/solvers.js";

const USAGE = `usage: scripts/bench peers [WORD...] [--sample N] [--beside PKG] [--reuse-peers] [--cpu]
  WORD           only the rows with this name and this set, such as: ilp hardest
  --sample N     at most N puzzles of each set, evenly spaced
  --beside PKG   also time another build of the package, such as an older commit's pkg/
  --reuse-peers  take the peers' times from the last run, where it has them
  --cpu          processor time instead of wall time, for a busy machine`;

/** @type {Record<string, import("./peers/measure.js").Way>} */
const WAYS = {
  whole: { method: "simplex", presolve: false },
  simplex: { method: "simplex", presolve: true },
  ilp: { method: "ilp", presolve: true },
  alldiff: { method: "alldiff", presolve: true },
};

/** @type {{ name: string, file: string, first?: number }[]} */
const ROWS = [
  { name: "whole", file: "top95.txt" },
  { name: "whole", file: "large1.csv" },
  { name: "simplex", file: "small2.csv" },
  { name: "simplex", file: "hardest.txt" },
  { name: "ilp", file: "small2.csv" },
  { name: "ilp", file: "top95.txt" },
  { name: "ilp", file: "hardest.txt" },
  { name: "ilp", file: "size16.txt", first: 20 },
  { name: "ilp", file: "size16-sparse.txt" },
  { name: "alldiff", file: "hardest.txt" },
];

/** @param {string} file */
const setName = (file) => file.replace(/\.\w+$/, "");

function readArguments() {
  const flag = /** @type {const} */ ({ type: "boolean", default: false });
  const text = /** @type {const} */ ({ type: "string" });
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { sample: text, beside: text, "reuse-peers": flag, cpu: flag },
    });
    const rows = ROWS.filter(({ name, file }) =>
      positionals.every((word) => word === name || word === setName(file)),
    );
    const most = Math.floor(Number(values.sample ?? Infinity));
    if (rows.length && most >= 1)
      return {
        rows,
        most,
        beside: values.beside,
        cpu: values.cpu,
        reusePeers: values["reuse-peers"],
      };
  } catch (error) {
    console.error(String(error));
  }
  console.error(USAGE);
  process.exit(2);
}

/** @param {import("./peers/measure.js").Measure} measure */
const shown = ({ ms, timeouts }) => figure(ms) + (timeouts ? ` (${timeouts} timed out)` : "");

const { rows, most, beside, ...options } = readArguments();
const bench = new Bench(options);
const practice = readSet("top95.txt");
for (const run of Object.values(PEERS)) {
  for (const integral of [true, false]) warmUp(practice, (puzzle) => run(puzzle, { integral }));
}

const other = beside === undefined ? undefined : await loadPackage(beside);
const names = Object.keys(PEERS);
const printRow = startTable([
  ...["Row", "Set", "Puzzles", ...["Ours", ...names].map((name) => `${name}, ms`), "Times faster"],
  ...(other ? ["The other build's"] : []),
  ...["Mean LPs", "Solved with no LP"],
]);
for (const { name, file, first } of rows) {
  const [way, puzzles] = [WAYS[name], sample(readSet(file).slice(0, first), most)];
  const builds = [solve, ...(other ? [other.solve] : [])].map((it) => bench.ours(it, way, puzzles));
  const problem = { integral: way.method !== "simplex", presolve: way.presolve };
  const peers = names.map((peer) => bench.peer(peer, puzzles, problem));
  const [[ours], quicker] = [builds, Math.min(...peers.map((peer) => peer.ms))];
  printRow([
    ...[`\`${name}\``, setName(file), puzzles.length, shown(ours), ...peers.map(shown)],
    ...builds.map((build) => figure(quicker / build.ms)),
    ...[figure(ours.lps), ours.withoutLp],
  ]);
}
