// Links, the Back button and storage.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, INKALA, button, cells, eventually, paste, shown, usePages } from "./page.js";

const open = usePages();
const clues = (page) => shown(page, ".clue");
const pressed = (page) => page.locator(".controls [aria-pressed=true]").allTextContents();
const home = (page) => page.url().split("#")[0];

test("a share link restores the puzzle, method, view and toggles", async (t) => {
  const page = await open(t, `#p=${EASY}`, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByLabel("Method", { exact: true }).selectOption("interior");
  for (const name of ["Cube", "Layer 2", "Layer 7", "Solution", "Share"]) {
    await button(page, name).click();
  }
  await page.getByText("The link is copied").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = await open(t, new URL(link).hash);
  assert.equal(await clues(other), EASY);
  assert.equal(await other.getByLabel("Method", { exact: true }).inputValue(), "interior");
  assert.deepEqual(await pressed(other), ["Cube", "Solution", ..."1345689"]);
});

test("back and forward step through puzzles and views", async (t) => {
  const page = await open(t, `#p=${EASY}`);
  await paste(page, INKALA);
  await eventually(() => clues(page), INKALA);
  await button(page, "Slices").click();
  const state = async () => [await clues(page), (await pressed(page))[0]];
  await page.goBack();
  await eventually(state, [INKALA, "Layers"]);
  await page.goBack();
  await eventually(state, [EASY, "Layers"]);
  await page.goForward();
  await page.goForward();
  await eventually(state, [INKALA, "Slices"]);
});

test("the last grid comes back, and a link does not lose it", async (t) => {
  const page = await open(t, `#p=${EASY}`);
  await cells(page).first().click();
  await page.keyboard.press("4");
  const edited = `4${EASY.slice(1)}`;
  await eventually(() => clues(page), edited);
  await page.goto(home(page));
  await eventually(() => clues(page), edited);
  await page.goto(`${home(page)}?again#p=${INKALA}`);
  await eventually(() => clues(page), INKALA);
  await button(page, "Undo").click();
  assert.equal(await clues(page), edited);
});

test("version 1 of the stored state opens", async (t) => {
  const init = `localStorage.setItem("sudoku-lp", "p=${EASY}&v=1&view=matrix&off=1,2,3,4,5,6,7")`;
  const page = await open(t, "", { init });
  assert.equal(await clues(page), EASY);
  assert.deepEqual(await pressed(page), ["Matrix", "Relaxation", "8", "9"]);
});

test("a damaged link gives a message and a working page", async (t) => {
  const page = await open(t, `#p=${EASY.slice(0, 50)}%<b>`);
  assert.match(await page.getByRole("alert").textContent(), /link could not be opened: \d+ cells/);
  assert.equal(await clues(page), INKALA);
  await page.goto(`${home(page)}#p=${EASY}&view=nope`);
  await eventually(() => page.getByRole("alert").textContent(), /damaged.*view/);
  assert.equal(await clues(page), EASY);
});

test("stored text that cannot be opened is reported and put aside", async (t) => {
  const stored = `p=${EASY}&v=99`;
  const page = await open(t, "", { init: `localStorage.setItem("sudoku-lp", "${stored}")` });
  assert.match(await page.getByRole("alert").textContent(), /saved grid.*newer/);
  assert.equal(await page.evaluate(() => localStorage.getItem("sudoku-lp.unread")), stored);
});

test("text that was put aside is never overwritten", async (t) => {
  const page = await open(t);
  for (const text of ["first", "second", "first"]) {
    await page.evaluate((text) => localStorage.setItem("sudoku-lp", text), text);
    await page.reload();
    await page.getByRole("alert").waitFor();
  }
  const copies = () =>
    ["", ".2", ".3"].map((end) => localStorage.getItem(`sudoku-lp.unread${end}`));
  assert.deepEqual(await page.evaluate(copies), ["first", "second", null]);
});

for (const [how, refusal] of Object.entries({ silently: "return", loudly: "throw new Error()" })) {
  test(`an address that the browser drops ${how} is not lost`, async (t) => {
    const init = `for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...all) => { if (window.isThrottled) ${refusal}; write(...all); };
    }`;
    const page = await open(t, `#p=${EASY}`, { init });
    async function typeThrottled(cell, key) {
      await page.evaluate(() => (window.isThrottled = true));
      await cells(page).nth(cell).click();
      await page.keyboard.press(key);
    }
    await typeThrottled(0, "4");
    assert.ok(page.url().includes(EASY));
    await page.reload();
    await eventually(() => clues(page), `4${EASY.slice(1)}`);

    await typeThrottled(1, "3");
    await page.evaluate(() => (window.isThrottled = false));
    await eventually(() => page.url(), /#p=43\./);
    await page.goBack();
    await eventually(() => clues(page), `4${EASY.slice(1)}`);
  });
}

test("a reload that starts from an old address opens the last grid", async (t) => {
  const page = await open(t, `#p=${EASY}`);
  await cells(page).first().click();
  await page.keyboard.press("4");
  await eventually(() => page.url(), /#p=4/);
  await page.evaluate((old) => history.replaceState(null, "", old), `#p=${EASY}`);
  await page.reload();
  await eventually(() => clues(page), `4${EASY.slice(1)}`);
});

test("a reload does not open what an earlier page of the tab handed over", async (t) => {
  const init = `sessionStorage.setItem("sudoku-lp.handover", "${Date.now() - 5000}\\np=${INKALA}")`;
  const page = await open(t, `#p=${EASY}`, { init });
  await page.reload();
  await eventually(() => clues(page), EASY);
});

test("full storage gives a message and a working page", async (t) => {
  const init = () => {
    for (let size = 1 << 22, key = 0; size >= 1;) {
      try {
        localStorage.setItem(key++, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  };
  const page = await open(t, `#p=${EASY}`, { init });
  assert.match(await page.getByRole("alert").textContent(), /storage is full/);
  assert.equal(await clues(page), EASY);
});
