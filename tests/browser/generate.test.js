// The Generate tab.

import assert from "node:assert/strict";
import { test } from "node:test";
import { INKALA, LOOKS, assertAccessible, button } from "./page.js";
import { command, saved, shown, usePages } from "./page.js";

const open = usePages();
const ask = (words, line) => JSON.parse(command([...words, "-", "--json"], line));
const check = (line) => ask(["check"], line);
const TAB = `#p=${INKALA}&tab=generate`;

const made = (page) => page.locator(".made[aria-busy=false] [data-puzzle]");
const puzzle = (page) => made(page).getAttribute("data-puzzle");

async function order(page, fields, choices = {}) {
  await made(page).waitFor();
  for (const [label, value] of Object.entries(choices)) {
    await page.getByRole("combobox", { name: label }).selectOption(value);
  }
  for (const [label, value] of Object.entries(fields)) {
    await page.getByLabel(label, { exact: true }).fill(value);
  }
  await page.getByRole("button", { name: /^New puzzle/ }).click();
}

test("a seed gives the command line's puzzle, which opens in the solver", async (t) => {
  const seed = "18446744073709551615";
  const native = JSON.parse(command(["generate", "--json", "--seed", seed]));
  const page = await open(t, TAB);
  await order(page, { Seed: seed });
  assert.equal(await puzzle(page), native.puzzle);
  await page.getByText("The LP is now integral").waitFor();
  await page.getByRole("slider", { name: "Pick" }).fill("2");
  await page.getByText(`Pick 3 of ${native.clues}.`).waitFor();
  await button(page, "Export").click();
  assert.equal(await page.getByLabel("Preview").textContent(), `${native.puzzle}\n`);
  await page.keyboard.press("Escape");
  await button(page, "Share").click();
  const link = await page.getByLabel("Link").inputValue();
  assert.ok(link.includes(`#p=${native.puzzle}&v=1&tab=explain&explain=hints`), link);
  await page.keyboard.press("Escape");
  await button(page, "Open in the solver").click();
  await page.locator("[data-verdict=unique]").waitFor();
  assert.deepEqual(
    [await shown(page, ".clue"), await shown(page)],
    [native.puzzle, native.solution],
  );
});

test("symmetry and difficulty are met", async (t) => {
  const page = await open(t, TAB);
  await order(page, { Seed: "1" }, { Symmetry: "Half turn", Difficulty: "Hard" });
  const line = await puzzle(page);
  const places = [...line].map((symbol) => symbol === ".");
  assert.deepEqual(places, places.toReversed());
  assert.equal(check(line).verdict, "unique");
  assert.equal(ask(["solve", "--method", "interior"], line).status, "fractional");
});

test("a search that is cancelled keeps its best, and says what it lacks", async (t) => {
  const page = await open(t, TAB);
  await order(page, { "Most clues": "16", "Time limit, s": "600" });
  await page.getByText("The best so far").waitFor();
  await button(page, "Cancel").click();
  await page.getByText(/fell short.*not 16 or fewer/).waitFor();
  assert.equal(check(await puzzle(page)).verdict, "unique");
});

test("a set is saved as CSV, and prints with its solutions on pages of their own", async (t) => {
  const page = await open(t, TAB);
  await order(page, { Puzzles: "5" }, { Grid: "6×6" });
  await page.getByText("Puzzle 1 of 5").waitFor();
  await button(page, "Next of the set").click();
  const rows = `${await saved(page, "Download set")}`.trim().split("\r\n").slice(1);
  assert.deepEqual([new Set(rows).size, rows[1].slice(1, 37)], [5, await puzzle(page)]);
  const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
  assert.equal(pdf.match(/\/Type \/Page\b/g).length, 4);
});

test("on a phone a new puzzle comes into view, outlasts a reload, and is played", async (t) => {
  const page = await open(t, TAB, LOOKS.phone);
  await order(page, { "Most clues": "30" }, { Difficulty: "Medium", Symmetry: "Mirror" });
  const line = await puzzle(page);
  const { y, height } = await page.locator(".made .picture").boundingBox();
  assert.ok(y >= 0 && y + height <= page.viewportSize().height, `the puzzle is at ${y}`);
  await page.reload();
  assert.equal(await puzzle(page), line);
  const values = ["Difficulty", "Symmetry", "Most clues"].map((name) =>
    page.getByLabel(name, { exact: true }).inputValue(),
  );
  assert.deepEqual(await Promise.all(values), ["Medium", "Mirror", "30"]);
  await page.getByText("The LP is now integral").waitFor();
  await button(page, "Play it").tap();
  assert.equal(await shown(page), line);
  assert.match(await page.locator("[data-verdict=unique]").textContent(), /^Medium/);
  await page.getByRole("gridcell").nth(line.indexOf(".")).tap();
  await button(page, "1").tap();
  await button(page, "Generate").tap();
  await page.getByText("the answer, which is hidden").waitFor();
  assert.equal(await page.locator(".making .stage").count(), 0);
  await button(page, "Play it").tap();
  assert.equal(await shown(page), line.replace(".", "1"));
});

for (const [look, options] of Object.entries(LOOKS)) {
  test(`the tab passes axe: ${look}`, async (t) => {
    const page = await open(t, TAB, options);
    await order(page, { Puzzles: "2" });
    await made(page).waitFor();
    await assertAccessible(page);
  });
}
