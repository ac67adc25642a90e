// Copying a puzzle in, by keys and by touch, with or without its answer in sight.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, EASY_SOLVED, INKALA, PHONE, assertAccessible, button, cells } from "./page.js";
import { eventually, paste, shown, usePages, verdict } from "./page.js";

const open = usePages();
const EMPTY = ".".repeat(81);
const key = (page, name) => button(page.getByRole("group", { name: "Keypad" }), name);
const flagged = (page) => page.locator(".cell:is(.mixed, .differs)").count();

test("a typed grid shows only its clues, also after a reload, until it has one solution", async (t) => {
  const page = await open(t);
  await button(page, "Clear").click();
  assert.equal(await verdict(page), "multiple");
  assert.deepEqual([await shown(page), await flagged(page)], [EMPTY, 0]);
  await cells(page).first().click();
  await page.keyboard.type(EASY.slice(0, 18));
  const half = EASY.slice(0, 18).padEnd(81, ".");
  await eventually(() => shown(page), half);
  await page.reload();
  assert.equal(await verdict(page), "multiple");
  assert.deepEqual([await shown(page), await flagged(page)], [half, 0]);
  await assertAccessible(page);

  const linked = await open(t, new URL(page.url()).hash);
  await eventually(() => shown(linked), /^\d{81}$/);
  await button(page, "Show a solution").click();
  await eventually(() => shown(page), /^\d{81}$/);
  await button(page, "Show only clues").click();
  await cells(page).nth(18).click();
  await page.keyboard.type(EASY.slice(18));
  await eventually(() => shown(page), EASY_SOLVED);
  await paste(page, half);
  await eventually(async () => (await flagged(page)) > 0, true);
});

test("Erase takes back the digit that was just written, or else the chosen one", async (t) => {
  const page = await open(t, "", PHONE);
  await button(page, "Clear").tap();
  for (const [cell, digit] of [
    [4, "3"],
    [3, "7"],
  ]) {
    await cells(page).nth(cell).tap();
    await key(page, digit).tap();
  }
  await key(page, "Erase").tap();
  assert.equal(await shown(page), "....3".padEnd(81, "."));
  await key(page, "8").tap();
  await cells(page).nth(4).tap();
  await key(page, "Erase").tap();
  assert.equal(await shown(page), "...8".padEnd(81, "."));
});

test("the down arrow goes through every example, to the 25×25", async (t) => {
  const page = await open(t, `#p=${EMPTY}&method=alldiff`);
  const menu = page.getByLabel("Examples");
  const [count, seen] = [(await menu.locator("option").count()) - 1, new Set()];
  await menu.focus();
  for (let presses = 0; presses < count; presses++) {
    await page.keyboard.press("ArrowDown");
    await verdict(page);
    seen.add(await page.evaluate(() => location.hash));
  }
  assert.equal(seen.size, count);
  assert.deepEqual([await verdict(page), await cells(page).count()], ["unique", 625]);
});

test("the answer stays hidden through typing, pasting, sharing, reloading and every tab", async (t) => {
  const page = await open(t, `#p=${EMPTY}`, PHONE);
  await button(page, "Hide the answer").tap();
  await paste(page, INKALA);
  assert.deepEqual([await verdict(page), await shown(page)], ["unique", INKALA]);
  await cells(page).nth(1).tap();
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "Row 1, column 2: empty");
  await key(page, "1").tap();
  await page.reload();
  const typed = `81${INKALA.slice(2)}`;
  assert.deepEqual([await verdict(page), await shown(page)], ["unique", typed]);
  await assertAccessible(page);

  await button(page, "Share").tap();
  const other = await open(t, new URL(await page.getByLabel("Link").inputValue()).hash);
  assert.deepEqual([await verdict(other), await shown(other)], ["unique", typed]);
  await button(other, "Explain").click();
  await other.getByRole("grid", { name: "Position" }).waitFor();
  assert.equal(await shown(other), typed);
  await button(other, "Solve").click();
  await button(other, "Hide the answer").click();
  await eventually(() => shown(other), /^\d{81}$/);
});
