// Long work, cancelling, and workers that die.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, EASY_SOLVED, INKALA, INKALA_SOLVED } from "./page.js";
import { account, button, eventually, paste, shown, usePages, verdict } from "./page.js";

const open = usePages();
/** All 15,625 variables in one call of minilp, which takes many minutes. */
const LONG = `#p=${".".repeat(625)}&method=simplex&presolve=off`;

test("the verdict does not wait for a slow method, which can be cancelled", async (t) => {
  const page = await open(t, LONG);
  assert.equal(await verdict(page), "multiple");
  await page.getByText("Running simplex").waitFor();
  await button(page, "Cancel").click();
  await page.getByText("Stopped before the end").waitFor();
  assert.doesNotMatch(await shown(page), /\./);
  await button(page, "Run again").click();
  await page.getByText("Running simplex").waitFor();
});

test("a 9×9 pasted during a long 25×25 solve gets its answer", async (t) => {
  const page = await open(t, LONG);
  await page.getByText("Running simplex").waitFor();
  const ended = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await paste(page, EASY);
  assert.match(await account(page), /One solution.*integral/);
  assert.equal(await shown(page), EASY_SOLVED);
  await ended;
});

for (const [death, script] of Object.entries({
  throws: "self.onmessage = () => { throw new Error('sabotage'); }",
  "closes without a word": "self.onmessage = () => self.close()",
})) {
  test(`when a worker ${death}, the page says so and starts another`, async (t) => {
    const page = await open(t, `#p=${INKALA}&method=simplex`, { errors: /sabotage/ });
    await account(page);
    for (const worker of page.workers()) await worker.evaluate(`void (${script})`);
    await page.getByLabel("Method", { exact: true }).selectOption("ilp");
    await eventually(() => page.getByRole("alert").textContent(), /stopped.*another was started/);
    assert.match(await account(page), /branch and bound finished/);
    assert.equal(await shown(page), INKALA_SOLVED);
  });
}

/** Makes every run of a method fail as a panic in minilp does, unless it has at least this seed. */
const panicsBelow = (seed) => `{
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message) {
    if (message[0] !== "method" || message[1].options.seed >= ${seed}) return post.call(this, message);
    setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data: "singular basis" })));
  };
}`;

test("a method that panics is run again with other costs, and so succeeds", async (t) => {
  const page = await open(t, `#p=${INKALA}`, { init: panicsBelow(2) });
  assert.match(await account(page), /branch and bound finished/);
  assert.match(await page.getByRole("alert").textContent(), /singular basis.*another was started/);
});

test("a method that panics with all costs gives up, and the verdict stands", async (t) => {
  const page = await open(t, `#p=${EASY}`, { init: panicsBelow(99) });
  await eventually(() => page.getByRole("alert").textContent(), /keeps stopping.*singular basis/);
  assert.equal(await verdict(page), "unique");
});
