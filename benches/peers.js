// The npm package beside glpk.js and highs-js, all as WebAssembly in this process.
// Needs: package

import { parseArgs } from "node:util";
import { readSet, sample } from "./lib/sets.js";
import { figure, startTable } from "./lib/table.js";
import { Bench, warmUp } from "./peers/measure.js";
import { PEERS } from "./peers/solvers.js";

const USAGE = `usage: scripts/bench peers [WORD...] [--sample N] [--reuse-peers] [--cpu]
  WORD           only the rows with this method and this set, such as: ilp hardest
  --sample N     at most N puzzles of each set, evenly spaced
  --reuse-peers  take the peers' times from the last run, where it has them
  --cpu          processor time instead of wall time, for a busy machine`;

/** @type {{ method: import("./peers/measure.js").Method, file: string, first?: number, target: number }[]} */
const ROWS = [
  { method: "ilp", file: "small2.csv", target: 50 },
  { method: "ilp", file: "top95.txt", target: 30 },
  { method: "ilp", file: "hardest.txt", target: 10 },
  { method: "ilp", file: "size16.txt", first: 20, target: 5 },
  { method: "ilp", file: "size16-sparse.txt", target: 2 },
  { method: "simplex", file: "small2.csv", target: 3 },
  { method: "simplex", file: "hardest.txt", target: 2 },
  { method: "alldiff", file: "hardest.txt", target: 400 },
];

/** @param {string} file */
const setName = (file) => file.replace(/\.\w+$/, "");

function readArguments() {
  const flag = /** @type {const} */ ({ type: "boolean", default: false });
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { sample: { type: "string" }, "reuse-peers": flag, cpu: flag },
    });
    const rows = ROWS.filter(({ method, file }) =>
      positionals.every((word) => word === method || word === setName(file)),
    );
    const most = Math.floor(Number(values.sample ?? Infinity));
    if (rows.length && most >= 1)
      return { rows, most, cpu: values.cpu, reusePeers: values["reuse-peers"] };
  } catch (error) {
    console.error(String(error));
  }
  console.error(USAGE);
  process.exit(2);
}

/** @param {import("./peers/measure.js").Measure} measure */
const shown = ({ ms, timeouts }) => figure(ms) + (timeouts ? ` (${timeouts} timed out)` : "");

const { rows, most, ...options } = readArguments();
const bench = new Bench(options);
const practice = readSet("top95.txt");
for (const run of Object.values(PEERS)) {
  for (const integral of [true, false]) warmUp(practice, (puzzle) => run(puzzle, integral));
}

const names = Object.keys(PEERS);
const times = ["Ours", ...names].map((name) => `${name}, ms`);
const printRow = startTable([
  "Method",
  "Set",
  "Puzzles",
  ...times,
  "Times faster",
  "Target",
  "Mean LPs",
  "Solved with no LP",
]);
for (const { method, file, first, target } of rows) {
  const puzzles = sample(readSet(file).slice(0, first), most);
  const ours = bench.ours(method, puzzles);
  const peers = names.map((name) => bench.peer(name, puzzles, method !== "simplex"));
  const ratio = Math.min(...peers.map((peer) => peer.ms)) / ours.ms;
  printRow([
    ...[`\`${method}\``, setName(file), puzzles.length, shown(ours), ...peers.map(shown)],
    ...[figure(ratio), `${target}, ${ratio >= target ? "met" : "missed"}`],
    ...[figure(ours.lps), ours.withoutLp],
  ]);
}
