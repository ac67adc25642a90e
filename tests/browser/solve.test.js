// Pasting, editing, and what the page says of a puzzle.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, EASY_SOLVED, INKALA, INKALA_SOLVED, PHONE } from "./page.js";
import { account, button, cells, eventually, paste, shown, usePages, verdict } from "./page.js";

const open = usePages();
const EMPTY = ".".repeat(81);
const clues = (page) => shown(page, ".clue");

test("the page opens on a solved example, in one screen", async (t) => {
  const page = await open(t);
  assert.equal(await verdict(page), "unique");
  assert.equal(await shown(page), INKALA_SOLVED);
  await account(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 800);
});

test("an easy puzzle and Inkala's are pasted and solved", async (t) => {
  const page = await open(t, `#p=${EMPTY}`);
  await paste(page, EASY);
  assert.match(await account(page), /One solution.*Presolve alone.*729 variables and 324 rules/);
  assert.equal(await shown(page), EASY_SOLVED);

  await paste(page, INKALA.replace(/.{9}/g, "$&\n"));
  const [, fractional] = (await account(page)).match(/left (\d+) cells fractional.* \d+ nodes/);
  assert.deepEqual([await clues(page), await shown(page)], [INKALA, INKALA_SOLVED]);
  assert.ok((await page.locator(".cell.mixed").count()) >= Number(fractional));
});

test("what cannot be read gets a message, and the grid stays", async (t) => {
  const page = await open(t, `#p=${EASY}`);
  await paste(page, INKALA.slice(0, 80));
  assert.match(await page.getByRole("alert").textContent(), /80/);
  assert.equal(await verdict(page), "unique");
  assert.equal(await clues(page), EASY);
});

test("a clashing digit is marked as it is typed, and undone", async (t) => {
  const page = await open(t, `#p=${EASY}`);
  await cells(page).first().click();
  await page.keyboard.press("7");
  assert.equal(await shown(page, "[aria-invalid]"), `7.....7${".".repeat(65)}7........`);
  assert.equal(await verdict(page), "none");
  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await verdict(page), "unique");
  await button(page, "Redo").click();
  assert.equal(await verdict(page), "none");
  await button(page, "Clear").click();
  assert.equal(await clues(page), EMPTY);
});

test("keys write, clear and move", async (t) => {
  const page = await open(t, `#p=${EMPTY}`);
  await cells(page).first().focus();
  await page.keyboard.type("10.2 39");
  for (const key of ["Backspace", "Numpad8", "ArrowDown", "Home", "7", "ArrowUp"]) {
    await page.keyboard.press(key);
  }
  await page.locator(":focus").dispatchEvent("keydown", { key: "(", code: "Digit5" });
  assert.equal(await clues(page), "15.2.38..7".padEnd(81, "."));
  assert.match(await page.locator(":focus").getAttribute("aria-label"), /^Row 1, column 3/);
});

test("keys that come faster than the page is drawn are all written", async (t) => {
  const page = await open(t, `#p=${EMPTY}`);
  await cells(page)
    .first()
    .evaluate((cell, keys) => {
      for (const key of keys)
        cell.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    }, INKALA);
  await eventually(() => clues(page), INKALA);
});

test("the keypad writes on a phone", async (t) => {
  const page = await open(t, "#p=..4.1......3.1..", PHONE);
  await cells(page).nth(1).tap();
  await page.getByRole("group", { name: "Keypad" }).getByRole("button", { name: "3" }).tap();
  assert.equal(await clues(page), ".34.1......3.1..");
});

test("two of several solutions are shown, with their differences and their count", async (t) => {
  const page = await open(t, `#p=${".".repeat(16)}`);
  await eventually(() => account(page), /Several solutions. There are 288\./);
  const first = await shown(page);
  await button(page, "Next solution").click();
  const second = await shown(page);
  const differing = [...second].map((digit, cell) => (digit === first[cell] ? "." : digit));
  assert.notEqual(first, second);
  assert.equal(await shown(page, ".differs"), differing.join(""));

  const seen = new Set([first, second]);
  for (let number = 3; number <= 5; number++) {
    await button(page, "Next solution").click();
    await page.getByText(`Solution ${number} of 288`).waitFor();
    seen.add(await shown(page));
  }
  assert.equal(seen.size, 5);
});

test("with no solution, the clues at fault are marked though none clash", async (t) => {
  const page = await open(t, `#p=${"12....3.......4."}`);
  await eventually(() => account(page), /No solution. The \d marked clues/);
  assert.match(await shown(page, ".conflict"), /^12\.{4}3/);
  assert.equal(await page.locator(".clash").count(), 0);
});

test("a full grid is checked as a solution", async (t) => {
  const page = await open(t, `#p=${EASY_SOLVED}`);
  assert.match(await account(page), /^Correct/);
});

test("every method runs, and presolve can be turned off", async (t) => {
  const page = await open(t, `#p=${INKALA}`);
  for (const [method, words] of Object.entries({
    simplex: /vertex leaves \d+ cells/,
    interior: /57 cells fractional, so the LP alone does not pin/,
    entropy: /Lowering the entropy/,
    alldiff: /Propagation and search took/,
  })) {
    await page.getByLabel("Method", { exact: true }).selectOption(method);
    assert.match(await account(page), words);
    assert.equal(await shown(page), INKALA_SOLVED);
  }
  await page.getByLabel("Examples").selectOption("Easy");
  await page.getByLabel("Method", { exact: true }).selectOption("simplex");
  await page.getByLabel("Presolve").uncheck();
  assert.match(await account(page), /integral.*got all 729 variables/);
});

test("every size has a grid, a keypad and layers", async (t) => {
  const page = await open(t, `#p=${EASY}&method=alldiff`);
  for (const size of [4, 6, 8, 9, 12, 16, 25]) {
    await page.getByLabel("Size").selectOption(`${size}×${size}`);
    assert.equal(await verdict(page), "multiple");
    await button(page, "Show a solution").click();
    assert.equal(new Set(await shown(page)).size, size);
    assert.equal(await page.locator("[data-layer]").count(), size);
    assert.equal(await page.locator(".keypad button").count(), size + 1);
  }
  await page.getByLabel("Symbols").selectOption("1–25");
  await cells(page).first().click();
  await page.keyboard.type("25");
  assert.equal(await cells(page).first().getAttribute("data-value"), "25");
});
