// Entering a variant's rules by mouse, touch and keyboard, and playing and printing it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { LOOKS, assertAccessible, button, cells } from "./page.js";
import { eventually, shown, usePages, verdict } from "./page.js";

const open = usePages();
const empty = (size) => `#p=${".".repeat(size * size)}`;
const key = (page, name) => button(page.getByRole("group", { name: "Keypad" }), name);
const rules = async (page) =>
  (await page.evaluate(() => location.hash)).match(/rules=([^&]*)/)?.[1];
const panel = (page) => page.locator("summary", { hasText: "Rules" });
const sums = (page) => page.locator(".rule-marks text:visible").allTextContents();

async function centres(page, path) {
  const boxes = await Promise.all(path.map((index) => cells(page).nth(index).boundingBox()));
  return boxes.map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
}

async function dragMouse(page, path) {
  const [first, ...rest] = await centres(page, path);
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  for (const { x, y } of rest) await page.mouse.move(x, y);
  await page.mouse.up();
}

async function dragFinger(page, path) {
  const device = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) =>
    device.send("Input.dispatchTouchEvent", { type, touchPoints });
  for (const [index, point] of (await centres(page, path)).entries()) {
    await touch(index ? "touchMove" : "touchStart", [point]);
  }
  await touch("touchEnd", []);
}

test("a newspaper killer takes only its cells and its sums", async (t) => {
  const page = await open(t);
  await page.getByLabel("Examples").selectOption("Killer");
  await panel(page)
    .getByText(/\d+ cages/)
    .waitFor();
  assert.equal(await verdict(page), "unique");
  const killer = await rules(page);
  await eventually(() => shown(page), /^\d{81}$/);
  const solution = await shown(page);
  await button(page, "Clear").click();
  await panel(page).click();
  await button(page, "Cage").click();
  const cages = killer.split(",").map((cage) => cage.split(":"));
  const spots = await centres(page, [0, 80]);
  const step = (spots[1].x - spots[0].x) / 8;
  for (const [, names, sum] of cages) {
    for (const [, row, column] of names.matchAll(/r(\d)c(\d)/g)) {
      await page.mouse.click(spots[0].x + (column - 1) * step, spots[0].y + (row - 1) * step);
    }
    await page.keyboard.type(sum);
  }
  await page.getByText("Every cell is in a cage.").waitFor();
  assert.equal(await rules(page), killer);
  await eventually(() => shown(page), solution);
  await page.goto(page.url().split("#")[0]);
  await eventually(() => shown(page), solution);
  assert.equal((await sums(page)).length, cages.length);
});

test("a finger draws cages and regions without scrolling the page", async (t) => {
  const page = await open(t, empty(4), LOOKS.phone);
  await panel(page).tap();
  await button(page, "Cage").tap();
  const scroll = await page.evaluate(() => scrollY);
  await dragFinger(page, [8, 4, 0]);
  assert.equal(await page.evaluate(() => scrollY), scroll);
  await key(page, "5").tap();
  assert.match(await page.getByRole("alert").textContent(), /from 6 to 9, not 5/);
  await key(page, "7").tap();
  assert.equal(await rules(page), "killer:r1c1r2c1r3c1:7");
  await page.getByLabel("What to draw").selectOption("Remove a rule");
  await cells(page).nth(4).tap();
  await page.getByLabel("What to draw").selectOption("Jigsaw region");
  for (const path of [
    [4, 0, 1, 2],
    [3, 7, 6, 5],
    [9, 8, 12, 13],
  ])
    await dragFinger(page, path);
  assert.match(await rules(page), /^(regions:\w+,){3}regions:r3c3r3c4r4c3r4c4$/);
  assert.equal(await page.locator(".cell.box-end").count(), 0);
  await button(page, "Done").tap();
  await key(page, "3").tap();
  assert.match(await shown(page, ".clue"), /^\.*3\.*$/);
});

test("the mouse draws lines and dots, and undo takes back one rule at a time", async (t) => {
  const page = await open(t, empty(6));
  await panel(page).click();
  await page.getByLabel("Anti-king").check();
  await button(page, "Thermometer").click();
  await dragMouse(page, [14, 0, 1]);
  await page.getByLabel("What to draw").selectOption("White dot");
  await dragMouse(page, [34, 35]);
  assert.equal(await rules(page), "antiking,thermo:r3c3r2c2r1c1r1c2,difference:r6c5r6c6:1");
  await page.keyboard.press("ControlOrMeta+z");
  await button(page, "Remove the anti-king rule").click();
  assert.equal(await rules(page), "thermo:r3c3r2c2r1c1r1c2");
  await button(page, "Remove all").click();
  assert.match(await page.evaluate(() => location.hash), /^#p=\.+&v=1/);
});

test("the keyboard alone draws cages, and a conflict names them", async (t) => {
  const page = await open(t, empty(4));
  await panel(page).press("Enter");
  await button(page, "Cage").press("Enter");
  const keys = "Shift+ArrowRight 3 Space ArrowRight Space 4 Escape";
  for (const name of keys.split(" ")) await page.keyboard.press(name);
  assert.equal(await rules(page), "killer:r1c1r1c2:3,killer:r1c3r1c4:4");
  await page.locator("[data-verdict=none]").waitFor();
  await eventually(() => page.getByRole("status").textContent(), /3 cage at r1c1.*4 cage at r1c3/);
  assert.deepEqual(await page.locator("text.flagged").allTextContents(), ["3", "4"]);
  assert.match(await page.locator(":focus").getAttribute("aria-label"), /^Row 2, column 1/);
});

const VARIANT = `#p=1${".".repeat(15)}&rules=killer:r1c1r1c2r2c3:7,sandwich:r4c1r4c2r4c3r4c4:5&v=2`;

test("a variant is played and printed with its rules", async (t) => {
  const init = () => (window.print = () => (window.printed = true));
  const page = await open(t, `${VARIANT}&tab=explain&explain=hints&automarks=on`, { init });
  await page.getByText("dashed cage").waitFor();
  assert.deepEqual(await sums(page), ["7", "5"]);
  assert.equal(await page.getByRole("gridcell").nth(6).getAttribute("data-marks"), "2 3 4");
  await button(page, "Print").click();
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(await sums(page), ["7", "5"]);
  assert.match(await page.locator(".page").textContent(), /dashed cage/);
  assert.equal((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 1);
});

for (const [look, options] of Object.entries(LOOKS)) {
  test(`the panel and a rule in the making pass axe: ${look}`, async (t) => {
    const page = await open(t, VARIANT, options);
    await panel(page).click();
    await button(page, "Cage").click();
    await cells(page).nth(9).click();
    await verdict(page);
    await assertAccessible(page);
  });
}
