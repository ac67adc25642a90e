// How long the Explain tab takes in Chromium, from the paste to the first step and to the whole proof.
// Needs: site chromium

import { timePaste, withPage } from "./lib/browser.js";
import { readSet, sample } from "./lib/sets.js";
import { figure, mean, startTable } from "./lib/table.js";

/** An argument limits how many puzzles of each set are taken. */
const most = Number(process.argv[2] ?? Infinity);
const STAGES = [".step-list .entry", ".grade [data-verdict=unique]"];

const times = ["First step, mean ms", "Proof, mean ms", "Proof, worst ms"];
const printRow = startTable(["Set", "Puzzles", ...times]);
await withPage("#p=..4.1......3.1..&tab=explain", async (page) => {
  for (const set of ["top95", "hardest"]) {
    const runs = [];
    for (const puzzle of sample(readSet(`${set}.txt`), most)) {
      runs.push(await timePaste(page, puzzle, STAGES));
    }
    const [first, whole] = [runs.map((run) => run[0]), runs.map((run) => run[1])];
    const figures = [mean(first), mean(whole), Math.max(...whole)].map(figure);
    printRow([set, runs.length, ...figures]);
  }
});
