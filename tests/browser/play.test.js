// Playing a puzzle, with checks and hints.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, EASY_SOLVED, INKALA, LOOKS, assertAccessible, button } from "./page.js";
import { eventually, paste, shown, usePages, verdict } from "./page.js";

const open = usePages();
const playing = (puzzle) => `#p=${puzzle}&tab=explain&explain=hints`;
const cell = (page, index) =>
  page.getByRole("grid", { name: "Position" }).getByRole("gridcell").nth(index);
const key = (page, name) => button(page.getByRole("group", { name: "Keypad" }), name);
const marks = (page, index) => cell(page, index).getAttribute("data-marks");
const said = (page) => page.getByRole("region", { name: "Help" }).locator(".said").textContent();

test("digits and marks come from the keyboard, are undone, and stay in the link", async (t) => {
  const page = await open(t, playing(EASY));
  await cell(page, 1).click();
  for (const name of ["Shift+Digit3", "Shift+Digit4", "ArrowLeft", "4"]) {
    await page.keyboard.press(name);
  }
  assert.deepEqual([await shown(page), await marks(page, 1)], [`4${EASY.slice(1)}`, "3"]);
  await page.keyboard.press("ControlOrMeta+z");
  assert.deepEqual([await shown(page), await marks(page, 1)], [EASY, "3 4"]);
  await button(page, "Redo").click();
  await cell(page, 3).click();
  await page.keyboard.press("9");
  await page.keyboard.press("Delete");
  const other = await open(t, new URL(page.url()).hash);
  assert.deepEqual([await shown(other), await marks(other, 1)], [`4${EASY.slice(1)}`, "3"]);
  assert.equal(await shown(other, ".clue"), EASY);
});

test("two figures make one pencil mark", async (t) => {
  const page = await open(t, `${playing(".".repeat(144))}&symbols=numbers`);
  await button(page, "Pencil marks").click();
  await cell(page, 0).click();
  await page.keyboard.type("12 3");
  await eventually(() => marks(page, 0), "3");
  await page.keyboard.type("1210");
  await eventually(() => marks(page, 0), "3 10 12");
});

test("a wrong digit is told only on asking, and comes before any hint", async (t) => {
  const page = await open(t, playing(EASY), LOOKS.phone);
  await cell(page, 0).tap();
  await key(page, "5").tap();
  await verdict(page);
  assert.equal(await page.locator("[role=alert], [aria-invalid]").count(), 0);
  await button(page, "Check").tap();
  assert.match(await page.getByRole("alert").textContent(), /Your digit in r1c1 is wrong/);
  assert.equal(await shown(page, ".wrong"), "5".padEnd(81, "."));
  await button(page, "Rub out mistakes").tap();
  await key(page, "4").tap();
  await button(page, "Check").tap();
  await eventually(() => said(page), /^No mistakes.*44 cells to go/);

  await paste(page, `:0000:x:${EASY.replace(".", "+5")}:::`);
  await eventually(() => page.getByRole("alert").textContent(), /Your digit in r1c1 is wrong/);
});

test("marks are automatic only by choice, and a nudge gives no digit away", async (t) => {
  const page = await open(t, playing(EASY));
  await button(page, "Give me a hint").click();
  await eventually(() => said(page), /^HintLook at/);
  assert.equal(await page.locator(".played .pencil, .step-layers").count(), 0);
  await page.getByLabel("Automatic pencil marks").check();
  await page.reload();
  await eventually(() => marks(page, 0), "3 4 5");
});

test("a hint starts from the player's position, and the last digit ends the game", async (t) => {
  const page = await open(t, `${playing(EASY)}&placed=00${EASY_SOLVED.slice(2)}`, LOOKS.phone);
  await cell(page, 0).tap();
  await key(page, "4").tap();
  for (const name of ["Give me a hint", "Show the step"]) await button(page, name).tap();
  assert.equal(await page.locator(".played .disc.placed").getAttribute("data-candidate"), "3r1c2");
  await button(page, "Write it in").tap();
  assert.equal(await shown(page), EASY_SOLVED);
  assert.match(await said(page), /^Solved!/);
  await button(page, "Start again").tap();
  assert.equal(await shown(page), EASY);
});

for (const [look, options] of Object.entries(LOOKS)) {
  test(`hints lead through eliminations to a case, and pass axe: ${look}`, async (t) => {
    const page = await open(t, playing(INKALA), options);
    await cell(page, 1).click();
    await key(page, "8").click();
    await button(page, "Check").click();
    await page.getByRole("alert").waitFor();
    await assertAccessible(page);
    for (const name of ["Rub out mistakes", "Give me a hint", "Show the step"]) {
      await button(page, name).click();
    }
    while (!(await said(page)).startsWith("Case")) {
      for (const name of ["Next hint", "Show the step"]) await button(page, name).click();
    }
    for (const name of ["Step through the case", "Next step"]) await button(page, name).click();
    assert.match(await said(page), /Supposing that/);
    await assertAccessible(page);
    await button(page, "Pencil it in").click();
    assert.match(page.url(), /&marks=/);
  });
}
