// Variants in the Generate and Explain tabs.

import assert from "node:assert/strict";
import { test } from "node:test";
import { INKALA, button, command, saved, usePages, verdict } from "./page.js";

const open = usePages();
const made = (page) => page.locator(".made[aria-busy=false] [data-puzzle]");

/** The page with a set of two puzzles of this variant, and the command line's JSON for them. */
async function generated(t, label, variant) {
  const page = await open(t, `#p=${INKALA}&tab=generate`);
  await made(page).waitFor();
  await page.getByRole("combobox", { name: "Variant" }).selectOption({ label });
  await page.getByLabel("Puzzles", { exact: true }).fill("2");
  await page.getByLabel("Seed", { exact: true }).fill("1");
  await button(page, "New puzzles").click();
  await page.getByText("Puzzle 1 of 2").waitFor();
  const options = ["--json", "--variant", variant, "--seed", "1", "--count", "2"];
  return [page, command(["generate", ...options])];
}

for (const [label, variant, kind] of [
  ["X: diagonals too", "x", "diagonal"],
  ["Jigsaw: irregular regions", "jigsaw", "regions"],
  ["Killer: cages with sums", "killer", "killer"],
]) {
  test(`a generated ${variant} keeps its rules in a set, a link and a proof`, async (t) => {
    const [page, native] = await generated(t, label, variant);
    assert.equal(`${await saved(page, "Download set")}`, native);
    await button(page, "Share").click();
    assert.match(await page.getByLabel("Link").inputValue(), new RegExp(`rules=${kind}`));
    await page.keyboard.press("Escape");
    await button(page, "Play it").click();
    await page.getByText("Whole proof", { exact: true }).click();
    assert.equal(await verdict(page), "unique");
    const proof = `${await saved(page, "Download JSON")}`;
    assert.deepEqual(JSON.parse(proof).rules, JSON.parse(native.split("\n")[0]).rules);
    assert.match(command(["verify", "-"], proof), /exactly one solution/);
  });
}

test("a hint names the rule of 45, shows its sum and is pencilled in", async (t) => {
  const rules = "killer:r1c1r1c2r1c3r2c1:20,killer:r2c2r2c3r3c1r3c2:18";
  const page = await open(t, `#p=${".".repeat(81)}&rules=${rules}&v=2&tab=explain&explain=hints`);
  await button(page, "Give me a hint").click();
  await page.getByText("Look at box 1: rule of 45.").waitFor();
  await button(page, "Show the step").click();
  await button(page, "Show the sum").click();
  assert.equal(await page.locator(".equations tfoot td").textContent(), "r3c3 = 7");
  await button(page, "Next hint").click();
  await page.getByText("Look at r3c3: naked single.").waitFor();
});
