// The Explain tab.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, EASY_SOLVED, INKALA, LOOKS, MONSTER, assertAccessible, button } from "./page.js";
import { command, eventually, paste, saved, usePages, verdict } from "./page.js";

const open = usePages();
const explaining = (puzzle) => `#p=${puzzle}&tab=explain`;
const title = (page) => page.locator(".step-card h2").textContent();
const named = (page, selector, attribute) =>
  page.$$eval(selector, (all, name) => all.map((e) => e.getAttribute(name)).sort(), attribute);

/** The digits that are written in the grid. */
const digits = (page) => page.locator(".marked-grid .digit").allTextContents();

test("the Easter Monster's first step is drawn as its downloaded proof has it", async (t) => {
  const page = await open(t, explaining(MONSTER));
  assert.equal(await verdict(page), "unique");
  const json = `${await saved(page, "Download JSON")}`;
  command(["verify", "-"], json);
  const { weights, removes } = JSON.parse(json).steps[0];
  const removed = await named(page, ".marked-grid .disc.removed", "data-candidate");
  assert.deepEqual(removed, removes.toSorted());
  const truths = Object.keys(weights).filter((rule) => weights[rule] < 0);
  const banded = new Set(await named(page, ".step-layers .band.truth", "data-rule"));
  assert.deepEqual([[...banded], truths.length], [truths.sort(), 16]);
  await button(page, "Show the sum").click();
  assert.equal(await page.locator(".equations tbody tr").count(), Object.keys(weights).length);
  const sentence = await page.locator(".sentence").textContent();
  assert.ok(`${await saved(page, "Download text")}`.replace(/\s+/g, " ").includes(sentence));
});

test("steps go forward and back, and end on the solution with a grade", async (t) => {
  const page = await open(t, explaining(EASY));
  assert.equal(await verdict(page), "unique");
  assert.match(await page.getByRole("status").textContent(), /^Easy/);
  await button(page, "Next step").click();
  await page.keyboard.press("ArrowRight");
  assert.match(await title(page), /^3\. .*single/);
  await button(page, "Previous step").click();
  assert.match(await title(page), /^2\. /);
  await button(page, "End of the proof").click();
  assert.equal((await digits(page)).join(""), EASY_SOLVED);
});

test("a case unfolds and folds", async (t) => {
  const page = await open(t, explaining(INKALA));
  await verdict(page);
  await page
    .locator(".step-list .name", { hasText: /^Case$/ })
    .first()
    .click();
  await button(page, "Step through the case").click();
  assert.match(await title(page), /^\d+\.1\. /);
  await page.getByText("Supposing that").waitFor();
  await button(page, "Fold the case").click();
  assert.match(await title(page), /^\d+\. Case/);
});

test("a grid that scrolls follows the step", async (t) => {
  const page = await open(t, explaining(`${".".repeat(240)}123456789ABCDEF.`), LOOKS.phone);
  const mark = page.locator(".marked-grid .disc.placed");
  await eventually(async () => (await mark.boundingBox()).x < 360, true);
  assert.equal(await mark.getAttribute("data-candidate"), "16r16c16");
});

for (const [look, options] of Object.entries(LOOKS)) {
  test(`the tab passes axe: ${look}`, async (t) => {
    const page = await open(t, explaining(INKALA), options);
    await verdict(page);
    await assertAccessible(page);
    await paste(page, EASY);
    await button(page, "Show the sum").click();
    await assertAccessible(page);
    await button(page, "Hints only").click();
    await button(page, "Give me a hint").click();
    await button(page, "Show the step").click();
    await assertAccessible(page);
  });
}
