// axe, the keyboard alone, reduced motion and print.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, INKALA, LOOKS, account, assertAccessible, button, cells } from "./page.js";
import { eventually, paste, usePages } from "./page.js";

const open = usePages();

for (const [look, options] of Object.entries(LOOKS)) {
  test(`every view passes axe: ${look}`, async (t) => {
    const page = await open(t, `#p=${INKALA}`, options);
    await account(page);
    await assertAccessible(page);
    await cells(page).nth(1).click();
    await button(page, "Layer 9").click();
    await button(page, "Next step").click();
    for (const view of ["Cube", "Slices", "Matrix", "Layers"]) {
      await button(page, view).click();
      await assertAccessible(page);
    }
  });

  test(`messages, flags, settings and large grids pass axe: ${look}`, async (t) => {
    const page = await open(t, `#p=${".".repeat(16)}&method=entropy&step=projection`, options);
    await account(page);
    await button(page, "Share").click();
    await page.getByRole("dialog").waitFor();
    await assertAccessible(page);
    await page.keyboard.press("Escape");
    await assertAccessible(page);
    await paste(page, `11${".".repeat(254)}`);
    await eventually(() => account(page), /No solution/);
    await paste(page, "nothing");
    await page.getByRole("alert").waitFor();
    await assertAccessible(page);
    await button(page, "Tour").click();
    await assertAccessible(page);
  });
}

test("the keyboard alone reaches a layer, reads a value and branches", async (t) => {
  const page = await open(t, `#p=${INKALA}&method=interior`);
  await account(page);
  async function tabTo(pattern) {
    const name = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;
    for (let presses = 0; !pattern.test(await page.evaluate(name)); presses++) {
      assert.ok(presses < 80, `Tab never reaches ${pattern}`);
      await page.keyboard.press("Tab");
    }
  }
  await tabTo(/^The layers/);
  await page.keyboard.press("ArrowRight");
  const spoken = page.locator(".inspector [aria-live]");
  assert.match(await spoken.textContent(), /^1 in row 1, column 2: 0\.\d+$/);
  await tabTo(/^Fix to 0/);
  await page.keyboard.press("Enter");
  assert.match(await account(page), /With your fixings/);
});

test("with reduced motion the cube turns without a glide", async (t) => {
  const page = await open(t, `#p=${EASY}&view=cube`, { reducedMotion: "reduce" });
  await button(page, "From above").click();
  assert.equal(await button(page, "From above").getAttribute("aria-pressed"), "true");
});

test("the grid, the verdict and the layers print on one page, without controls", async (t) => {
  const page = await open(t, `#p=${INKALA}`, { colorScheme: "dark" });
  await account(page);
  const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
  assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("[data-layer]:visible").count(), 9);
  assert.equal(await page.locator(".keypad:visible, select:visible, nav:visible").count(), 0);
});
