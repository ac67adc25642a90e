// The page does not die, whatever is chosen; and if it does, it says so and starts again.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, INKALA, account, button, eventually, shown, usePages } from "./page.js";

const open = usePages();
const METHODS = ["ilp", "simplex", "interior", "entropy", "alldiff"];

test("every example stands every method, view and presolve setting", async (t) => {
  const page = await open(t);
  const menu = page.getByLabel("Examples");
  const examples = await menu
    .locator("option:not([disabled])")
    .evaluateAll((all) =>
      all.filter((option) => option.text.includes(":")).map((option) => option.value),
    );
  assert.ok(examples.length > 10);
  const empties = [16, 36].map(
    (cells) => () => page.evaluate(`location.hash = "p=${".".repeat(cells)}"`),
  );
  for (const choose of [...examples.map((name) => () => menu.selectOption(name)), ...empties]) {
    await choose();
    for (const method of METHODS) {
      await page.getByLabel("Method", { exact: true }).selectOption(method);
      assert.equal(await page.evaluate(crossViews), "alive");
    }
  }
});

/**
 * In the page: opens each view with and without presolve. It gives the method a while to answer, and
 * then goes on, since the views must also stand a method that is still at work.
 */
async function crossViews() {
  const frame = () => new Promise(requestAnimationFrame);
  for (let round = 0; round < 2; round++) {
    await frame();
    const patience = performance.now() + (document.querySelector(".large") ? 300 : 2000);
    while (!document.querySelector(".account") && performance.now() < patience) await frame();
    for (const view of document.querySelectorAll("[aria-label=View] button")) {
      view.click();
      await frame();
    }
    document.querySelector(".presolve input").click();
  }
  return document.querySelector(".failure")?.textContent ?? "alive";
}

/** In the page: uses controls at random, without waiting for their work to end. */
async function wander([seed, moves]) {
  const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const pick = (list) => list[random(list.length)];
  const KEYS = [
    ..."1234590jkl+-",
    "ArrowLeft",
    "ArrowDown",
    "PageUp",
    "PageDown",
    "Escape",
    "Enter",
  ];
  const CONTROLS = "button, select, summary, input:not([type=file]), [tabindex], .sheet, .plot";
  const used = new Set();
  window.print = () => {};
  for (let move = 0; move < moves && !document.querySelector(".failure"); move++) {
    await new Promise(requestAnimationFrame);
    const scope = document.querySelector("dialog[open]") ?? document;
    const control = pick(
      [...scope.querySelectorAll(CONTROLS)].filter((it) => it.checkVisibility()),
    );
    if (!control) return [`no control is left to use in ${scope.outerHTML}`, used.size];
    const send = (kind, Type = Event, details = {}) =>
      control.dispatchEvent(new Type(kind, { bubbles: true, cancelable: true, ...details }));
    const { x, y, width, height } = control.getBoundingClientRect();
    const at = { clientX: x + random(width + 1), clientY: y + random(height + 1), isPrimary: true };
    used.add(control.getAttribute("aria-label") ?? control.textContent);
    if (control.matches("select")) {
      // The largest grids are crossed with everything above, and would only slow this down.
      const options = [...control.options].filter((option) => !/\d\d×/.test(option.text));
      control.selectedIndex = pick(options).index;
      send("change");
    } else if (control.matches("input:not([type=checkbox], [type=radio])")) {
      control.value = random(1 + Number(control.max || 5));
      send("input");
      send("change");
    } else if (control.matches("[tabindex]:not(button)") && random(2)) {
      send("keydown", KeyboardEvent, { key: pick(KEYS) });
    } else {
      for (const kind of ["move", "down", "up"]) send(`pointer${kind}`, PointerEvent, at);
      send("click", MouseEvent, at);
    }
    await new Promise((resolve) => setTimeout(resolve, random(4) ? 0 : 40));
  }
  return [document.querySelector(".failure")?.textContent ?? "alive", used.size];
}

for (const [seed, puzzle] of [
  [1, INKALA],
  [2, "..4.1......3.1.."],
]) {
  test(`a random walk over the controls finds no panic, seed ${seed}`, async (t) => {
    const page = await open(t, `#p=${puzzle}&presolve=auto`);
    const [state, controls] = await page.evaluate(wander, [seed, 400]);
    assert.equal(state, "alive");
    assert.ok(controls > 50, `${controls}`);
  });
}

/** Makes the page panic whenever it shows a cube, by refusing it the element that it asks for. */
function breakTheCube() {
  const set = Element.prototype.setAttribute;
  Element.prototype.setAttribute = function (name, value) {
    if (value.startsWith?.("The cube of variables")) throw new Error("refused");
    return set.call(this, name, value);
  };
}

test("after a panic the page says so, and restarts with the puzzle", async (t) => {
  const errors = /panicked|unreachable|refused/;
  const page = await open(t, `#p=${EASY}`, { init: breakTheCube, errors });
  await button(page, "Cube").click();
  assert.match(await page.getByRole("alert").textContent(), /has stopped/);

  // The stored state has the cube open, so the next visit dies too. It must offer the same way out.
  await page.goto(page.url().split("#")[0]);
  await button(page, "Restart with this puzzle").click();
  assert.match(await account(page), /^One solution/);
  assert.equal(await shown(page, ".clue"), EASY);

  await button(page, "Cube").click();
  await button(page, "Start afresh").click();
  await eventually(() => shown(page, ".clue").catch(() => ""), INKALA);
  assert.ok((await page.evaluate(() => localStorage["sudoku-lp.unread"])).includes(EASY));
});
