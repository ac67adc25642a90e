// The Generate tab in Chromium: clues and time for each strategy, and the search for few clues.
// Needs: site package chromium

import assert from "node:assert/strict";
import { withPage } from "./lib/browser.js";
import { check } from "./lib/package.js";
import { figure, mean, startTable } from "./lib/table.js";

/** @typedef {import("./lib/browser.js").Page} Page */

/**
 * Makes the puzzles of seeds 1 to `count`, one at a time. The time is from the click to the puzzle.
 * @param {Page} page
 * @param {number} count
 */
async function make(page, count) {
  const runs = [];
  for (let seed = 1; seed <= count; seed++) {
    await page.getByLabel("Seed").fill(`${seed}`);
    await page.getByLabel("Seed").blur();
    const { ms, puzzle } = await page.evaluate(async () => {
      const find = (/** @type {string} */ selector) => document.querySelector(selector);
      const start = performance.now();
      document.forms[0].requestSubmit();
      do await new Promise((resolve) => setTimeout(resolve, 5));
      while (!find(".made[aria-busy=false] [data-puzzle]"));
      const puzzle = find("[data-puzzle]")?.getAttribute("data-puzzle") ?? "";
      return { ms: performance.now() - start, puzzle };
    });
    assert.equal(check(puzzle).verdict, "unique", puzzle);
    runs.push({ ms, clues: puzzle.replaceAll(".", "").length });
  }
  return runs;
}

await withPage("#p=..4.1......3.1..&tab=generate", async (page) => {
  const choose = (/** @type {string} */ name, /** @type {string} */ value) =>
    page.getByRole("combobox", { name }).selectOption(value);
  const heads = ["Size", "Strategy", "Puzzles", "Mean clues", "Mean ms"];
  let printRow = startTable(heads);
  for (const { size, count } of [
    { size: "16×16", count: 2 },
    { size: "9×9", count: 30 },
  ]) {
    await choose("Grid", size);
    for (const strategy of ["near-max", "random", "true-min", "near-min"]) {
      await choose("Strategy", strategy);
      const runs = await make(page, count);
      const [clues, ms] = [mean(runs.map((run) => run.clues)), mean(runs.map((run) => run.ms))];
      printRow([size, `\`${strategy}\``, count, figure(clues), figure(ms)]);
    }
  }

  printRow = startTable(["Most clues", "Reached within 10 s", "Mean ms when reached"]);
  for (const most of [19, 18]) {
    await page.getByLabel("Most clues").fill(`${most}`);
    const reached = (await make(page, 10)).filter((run) => run.clues <= most);
    printRow([most, `${reached.length} of 10`, figure(mean(reached.map((run) => run.ms)))]);
  }
});
