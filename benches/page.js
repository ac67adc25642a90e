// The page in Chromium: its size, paste to paint, long tasks and memory.
// Needs: site chromium

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { longestTask, timePaste, withPage } from "./lib/browser.js";
import { readSet, sample, solves } from "./lib/sets.js";
import { figure, median, startTable } from "./lib/table.js";

/** @typedef {import("./lib/browser.js").Page} Page */

/** The verdict, the solution and the LP's layers are all there. */
const ANSWERED = ".solve:has([data-verdict] .account) .stage[aria-busy=false] [data-layer]";

const printRow = startTable(["Measure", "Result"]);

/**
 * @param {string} name
 * @param {number} value
 */
const report = (name, value) => printRow([name, figure(value)]);

/**
 * @param {string} name
 * @param {number} ms
 */
const reportTask = (name, ms) =>
  printRow([`Longest task, ms: ${name}`, ms ? figure(ms) : "under 50"]);

/**
 * @param {Page} page
 * @param {string[]} puzzles
 */
async function pasteAll(page, puzzles) {
  const times = [];
  for (const puzzle of puzzles) {
    times.push(...(await timePaste(page, puzzle, [ANSWERED])));
    const shown = await page.$$eval("[role=gridcell]", (all) => all.map((c) => c.textContent));
    assert(solves(puzzle, shown.join("")), puzzle);
  }
  return times;
}

/**
 * The longest wait from asking for the pivots until their plot is there.
 * @param {Page} page
 * @param {string[]} puzzles
 */
async function slowestPivots(page, puzzles) {
  const times = [];
  for (const puzzle of puzzles) {
    await pasteAll(page, [puzzle]);
    const start = performance.now();
    await page.getByRole("button", { name: /^Pivots|^Watch/ }).dispatchEvent("click");
    await page.waitForFunction(() => document.querySelector(".plot"));
    times.push(performance.now() - start);
    await page.evaluate(() =>
      document
        .querySelector(".player .segments button")
        ?.dispatchEvent(new Event("click", { bubbles: true })),
    );
  }
  return Math.max(...times);
}

/**
 * Types a puzzle into a cleared grid, at about ten keys a second.
 * @param {Page} page
 * @param {string} puzzle
 */
async function type(page, puzzle) {
  await page.getByRole("button", { name: "Clear" }).click();
  await page.locator("[role=gridcell]").first().click();
  await page.keyboard.type(puzzle, { delay: 100 });
}

/**
 * The kilobytes of the page's JavaScript heap and of every WebAssembly memory, and its DOM nodes.
 * @param {Page} page
 */
async function memory(page) {
  const session = await page.context().newCDPSession(page);
  await page.waitForTimeout(1000);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes } = await session.send("Memory.getDOMCounters");
  const own = await page.evaluate(`import(document.querySelector("script").src
    .replace("boot", "page")).then((page) => page.default()).then((w) => w.memory.buffer.byteLength)`);
  const workers = await Promise.all(
    page
      .workers()
      .map((worker) => worker.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength")),
  );
  const [heap, wasm, worker] = [usedSize, own, Math.max(...workers)].map((bytes) => bytes / 1000);
  return {
    "JavaScript heap, KB": heap,
    "page's Wasm, KB": wasm,
    "largest worker's Wasm, KB": worker,
    "DOM nodes": nodes,
  };
}

const code = readdirSync("dist", { recursive: true, encoding: "utf8" });
/** @param {RegExp} pattern */
const gzipped = (pattern) =>
  code
    .filter((name) => pattern.test(name))
    .map((name) => gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length / 1000)
    .reduce((sum, size) => sum + size);
const FIRST = /^index\.html$|^build-\w+\/((page|solver|boot|worker|recovery|styles)[._]|rest\.js)/;
report("Code before the first answer, KB gzipped", gzipped(FIRST));
printRow(["All code, KB gzipped", figure(gzipped(/\.(wasm|js|css|html)$/))]);

const [top95, hardest, size16] = ["top95", "hardest", "size16"].map((set) => readSet(`${set}.txt`));
await withPage("", async (page) => {
  await page.locator(ANSWERED).first().waitFor();
  const solving = await longestTask(page, async () => {
    report("Paste to paint, median ms: top95", median(await pasteAll(page, top95)));
    report("Paste to paint, median ms: hardest", median(await pasteAll(page, hardest)));
  });
  reportTask("solving those", solving);
  report("Pivots ready, worst ms: 20 of hardest", await slowestPivots(page, sample(hardest, 20)));
  reportTask("typing a 9×9", await longestTask(page, () => type(page, top95[0])));
  reportTask("solving 16×16", await longestTask(page, () => pasteAll(page, sample(size16, 20))));
  reportTask("typing a 16×16", await longestTask(page, () => type(page, size16[0])));
});

await withPage("", async (page) => {
  const thousand = Array.from({ length: 1000 }, (_, index) => top95[index % top95.length]);
  // The first round fills the undo history and the browser's own, which both have a limit.
  await pasteAll(page, thousand);
  const before = await memory(page);
  await pasteAll(page, thousand);
  for (const [name, after] of Object.entries(await memory(page))) {
    const first = before[/** @type {keyof typeof before} */ (name)];
    const growth = `${figure(first)} to ${figure(after)}`;
    printRow([`Over 1,000 more pastes: ${name}`, growth]);
  }
});

await withPage(`#p=${top95[0]}&tab=lab`, async (page) => {
  const rows = `${readSet("clue17.txt").join("\n")}\n`.repeat(10);
  const file = { name: "set.txt", mimeType: "text/plain", buffer: Buffer.from(rows) };
  await page.locator("#file").setInputFiles(file);
  for (const name of ["simplex", "interior"]) await page.getByRole("checkbox", { name }).uncheck();
  const running = await longestTask(page, async () => {
    await page.getByRole("button", { name: "Run" }).click();
    await page.getByText("Finished all 100,000").waitFor();
  });
  reportTask("100,000 rows in the Lab", running);
});
