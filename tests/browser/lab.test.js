// The Lab tab.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EASY, EASY_SOLVED, INKALA, INKALA_SOLVED, LOOKS, SHARED, account } from "./page.js";
import { assertAccessible, button, drop, eventually, saved, shown, usePages } from "./page.js";

const open = usePages();
const TAB = `#p=${EASY}&tab=lab`;
const METHODS = ["ilp", "simplex", "interior", "entropy", "alldiff"];

async function start(page, methods) {
  for (const method of METHODS) {
    await page.getByRole("checkbox", { name: method }).setChecked(methods.includes(method));
  }
  await button(page, "Run").click();
}

const finished = (page) => page.getByText(/^Finished all/).waitFor({ timeout: 300_000 });
const row = (page, method) => page.getByRole("row", { name: method }).getByRole("cell");
const totals = async (page, method) => (await row(page, method).allTextContents()).slice(0, 4);

test("small2 gives 325 for interior and 1,011 for ilp", SHARED, async (t) => {
  const page = await open(t, TAB);
  await drop(page, "small2.csv", readFileSync("../shared/puzzles/small2.csv", "utf8"));
  await start(page, ["interior", "ilp"]);
  await finished(page);
  assert.deepEqual(await totals(page, "interior"), ["325 of 1,011", "32.1%", "325", "0"]);
  assert.deepEqual(await totals(page, "ilp"), ["1,011 of 1,011", "100.0%", "1,011", "0"]);
});

test("the Lab opens on a set of its own, and one click shows each method's LPs", async (t) => {
  const page = await open(t, TAB, LOOKS.phone);
  await button(page, "Run").tap();
  await finished(page);
  assert.equal((await totals(page, "interior"))[0], "40 of 60");
  const lps = async (method) => Number(await row(page, method).last().textContent());
  assert.equal(await page.getByRole("columnheader").last().textContent(), "LPs solved");
  assert.ok((await lps("ilp")) < (await lps("simplex")) && (await lps("simplex")) >= 20);
  assert.equal(await lps("alldiff"), 0);
  await page.getByText(`ilp needed ${await lps("ilp")} LP`).waitFor();
});

const MIXED = [
  "quizzes,solutions",
  `${EASY},${EASY_SOLVED}`,
  `${INKALA},${INKALA_SOLVED}`,
  `${EASY.slice(1)},${EASY_SOLVED}`,
  `${EASY},${INKALA_SOLVED}`,
].join("\n");

test("faults are reported, a failure opens in the cube, and the CSV reads back", async (t) => {
  const page = await open(t, TAB);
  await drop(page, "mixed.csv", MIXED);
  await page.getByText(/1 solution is wrong: line 5/).waitFor();
  assert.match(await page.getByRole("alert").textContent(), /1 part is left out: line 4/);
  await start(page, ["interior", "entropy"]);
  await finished(page);
  assert.deepEqual(await totals(page, "interior"), ["2 of 3", "66.7%", "1", "1"]);
  const plot = page.getByRole("img", { name: /^Success by clue count/ });
  assert.match(await plot.getAttribute("aria-label"), /interior: 0.0% at 21 clues, 100.0% at 36/);
  assert.equal(await page.locator(".graph svg").count(), 3);

  await page.getByRole("button", { name: /^Line 3/ }).click();
  assert.match(await account(page), /interior point leaves 57 cells/);
  assert.deepEqual([await shown(page, ".clue"), await page.locator(".cube").count()], [INKALA, 1]);

  await button(page, "Lab").click();
  const csv = `${await saved(page, "Download CSV")}`;
  assert.match(csv.split("\r\n")[2], new RegExp(`^'${INKALA},'${INKALA_SOLVED},3,21,fractional,`));
  await drop(page, "results.csv", csv);
  await page.getByText("3 puzzles of 9×9, with solutions").waitFor();
});

test("100,000 rows run to the end, in order", async (t) => {
  const page = await open(t, TAB);
  await drop(page, "many.txt", `${EASY}\n`.repeat(100_000));
  await start(page, ["alldiff"]);
  await finished(page);
  const rows = `${await saved(page, "Download CSV")}`.trim().split("\r\n").slice(1);
  assert.equal(rows.length, 100_000);
  assert.ok(rows.every((row, index) => row.split(",")[2] === `${index + 1}`));
});

test("Cancel keeps the results so far", async (t) => {
  const page = await open(t, TAB);
  await drop(page, "slow.txt", `${INKALA}\n`.repeat(20_000));
  await start(page, ["entropy"]);
  await eventually(() => row(page, "entropy").first().textContent(), /of [1-9]/);
  await button(page, "Cancel").click();
  const [done] = (await page.getByText(/^Stopped after/).textContent()).match(/\d+/);
  assert.match(await row(page, "entropy").first().textContent(), new RegExp(`of ${done}$`));
  assert.equal(
    `${await saved(page, "Download CSV")}`.trim().split("\r\n").length - 1,
    Number(done),
  );
});

for (const [look, options] of Object.entries(LOOKS)) {
  test(`a generated set runs, and the tab passes axe: ${look}`, async (t) => {
    const page = await open(t, TAB, options);
    for (const name of ["Generate a set", "Settings"]) await page.getByText(name).first().click();
    await assertAccessible(page);
    await page.getByLabel("Puzzles", { exact: true }).fill("3");
    await page.getByRole("combobox", { name: "Difficulty" }).selectOption("Hard");
    await button(page, "Make the set").click();
    await page.getByText("3 puzzles of 9×9").waitFor();
    await start(page, METHODS);
    await finished(page);
    assert.deepEqual(await totals(page, "ilp"), ["3 of 3", "100.0%", "3", "0"]);
    assert.equal((await totals(page, "interior"))[0], "0 of 3");
    await assertAccessible(page);
  });
}
