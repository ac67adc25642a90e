// Every view and the inspector. What is drawn is compared with the command line's values.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, centreOf, drawn, layer, oneHot } from "./layers.js";
import { EASY, EASY_SOLVED, INKALA, INKALA_SOLVED, PHONE } from "./page.js";
import { account, button, eventually, usePages } from "./page.js";

const open = usePages();
const HEAT = `#p=${INKALA}&method=interior`;
const x = centreOf(INKALA);
const value = (row, column, digit) => x[(row * 9 + column) * 9 + digit];
const plane = (at) => Array.from({ length: 81 }, (_, i) => at(Math.floor(i / 9), i % 9));
const layers = (page) => page.$$eval("[data-layer]", (all) => all.map((e) => e.dataset.layer));
const heading = (page) => page.locator(".inspector h2").textContent();
const pixels = (page, view) => page.$eval(`.${view} canvas`, (canvas) => canvas.toDataURL());

async function centre(sheet, row, column) {
  const { width } = await sheet.boundingBox();
  return { position: { x: ((column + 0.5) / 9) * width, y: ((row + 0.5) / 9) * width } };
}

async function assertChanges(read, act) {
  const before = await read();
  await act();
  await eventually(async () => (await read()) !== before, true);
}

test("the layers draw the solver's values, and then the solution", async (t) => {
  const page = await open(t, HEAT);
  await account(page);
  for (let digit = 0; digit < 9; digit++) {
    const expected = plane((row, column) => value(row, column, digit));
    assertNear(await drawn(layer(page, digit + 1)), expected);
  }
  await button(page, "Solution").click();
  assertNear(await drawn(layer(page, 4)), oneHot(INKALA_SOLVED, 4));
});

test("layers turn on and off: one, none, all and only this", async (t) => {
  const page = await open(t, HEAT);
  await button(page, "Layer 5").click();
  assert.equal(await button(page, "Layer 5").getAttribute("aria-pressed"), "false");
  assert.deepEqual(await layers(page), [..."12346789"]);
  await button(page, "None").click();
  assert.deepEqual(await layers(page), []);
  await button(page, "All").click();
  await layer(page, 7).click();
  await button(page, "Only 7").click();
  assert.deepEqual(await layers(page), ["7"]);
});

test("slices by digit, row and column draw the values, and all sum to 1", async (t) => {
  const page = await open(t, `${HEAT}&view=slices`);
  await account(page);
  for (const [axis, at] of Object.entries({
    Digit: (row, column) => value(row, column, 2),
    Row: (digit, column) => value(2, column, digit),
    Column: (row, digit) => value(row, 2, digit),
  })) {
    await button(page, axis).click();
    await page.getByLabel("Slice", { exact: true }).selectOption(`${axis} 3`);
    assertNear(await drawn(page.locator(".slice")), plane(at));
    const texts = await page.locator(".slice svg.values > text[opacity='1.00']").allTextContents();
    assert.deepEqual(texts, new Array(18).fill("1"));
  }
});

test("the cube turns, spreads, obeys the toggles, and is the grid from above", async (t) => {
  const page = await open(t, `#p=${EASY}&view=cube`, { reducedMotion: "reduce" });
  await account(page);
  const cube = page.locator(".cube");
  const changes = (act) => assertChanges(() => pixels(page, "cube"), act);
  await changes(() => cube.press("ArrowLeft"));
  await changes(() => cube.dragTo(cube, { targetPosition: { x: 30, y: 200 } }));
  await changes(() => page.getByRole("slider", { name: "Pull apart" }).fill("90"));
  await changes(() => button(page, "Zoom in").click());
  await changes(() => cube.press("-"));
  await changes(() => button(page, "Layer 9").click());
  await button(page, "All").click();
  await button(page, "From above").click();

  const { width, height } = await cube.boundingBox();
  const unit = Math.min(width - 56, height - 16) / 9;
  for (const [row, column] of [0, 13, 40, 62, 80].map((i) => [Math.floor(i / 9), i % 9])) {
    const position = { x: width / 2 + (column - 4) * unit, y: height / 2 + (row - 4) * unit };
    await cube.hover({ position });
    const name = `${EASY_SOLVED[row * 9 + column]}r${row + 1}c${column + 1}`;
    await eventually(() => heading(page), `${name} = 1`);
  }
});

test("the matrix zooms, drops what presolve removed, and writes out a row", async (t) => {
  const page = await open(t, `${HEAT}&view=matrix`);
  const [, variables, rules] = (await account(page)).match(/rules to (\d+) and (\d+)/);
  const said = () => page.locator(".equation").textContent();
  assert.match(await said(), /^324 × 729/);
  await assertChanges(
    () => pixels(page, "matrix"),
    () => button(page, "Zoom in").click(),
  );
  await button(page, "After presolve").click();
  await eventually(said, new RegExp(`^${rules} × ${variables}`));
  await button(page, "Whole").click();
  await page.locator(".matrix").press("ArrowDown");
  assert.match(await said(), /^Rule r1c2.*= 1$/);
  const terms = await page.locator(".term b").allTextContents();
  assertNear(terms.map(Number), x.slice(9, 18), 0.0011);

  await page.locator(".matrix").press("Escape");
  await page.mouse.move(0, 0);
  await button(page, "After presolve").click();
  await page.getByLabel("Presolve").uncheck();
  await eventually(said, /^324 × 729: point at a row to read it\.$/);
});

test("the inspector reads a variable and its range, and branches by hand", async (t) => {
  const page = await open(t, HEAT);
  await account(page);
  await layer(page, 1).click(await centre(layer(page, 1), 0, 1));
  const [name, read] = (await heading(page)).split(" = ");
  assert.equal(name, "1r1c2");
  assertNear([read], [value(0, 1, 0)], 0.0011);
  assert.equal(await page.locator(".inspector li", { hasText: /= 1$/ }).count(), 4);
  const range = () => page.locator(".range").textContent();
  await eventually(range, /allows it [\d.]+ to/);
  const [low, high] = (await range()).match(/\d+(\.\d+)?/g).map(Number);
  assert.ok(low < read && read < high);

  await button(page, "Fix to 1").click();
  await eventually(range, "The LP allows it only 1.");
  await eventually(() => heading(page), "1r1c2 = 1");
  await button(page, "Undo").click();
  await eventually(() => heading(page), `1r1c2 = ${read}`);
});

test("a wrong fixing is the headline, and Tab keeps the selected variable", async (t) => {
  const page = await open(t, `#p=${EASY}&presolve=auto`);
  await account(page);
  await layer(page, 3).click(await centre(layer(page, 3), 0, 0));
  await page.mouse.move(0, 0);
  while ((await page.locator(":focus").textContent()) !== "Fix to 1")
    await page.keyboard.press("Tab");
  assert.equal(await heading(page), "3r1c1 = 0");
  await page.keyboard.press("Enter");
  await eventually(() => account(page), /^Your fixings leave no grid\. Without them/);
});

test("the grid marks every cell in which the LP is not the solution", async (t) => {
  const page = await open(t, `#p=${INKALA}&presolve=auto`);
  await account(page);
  const agreeing = new Array(81).fill(false);
  for (let digit = 1; digit <= 9; digit++) {
    (await drawn(layer(page, digit))).forEach((value, cell) => {
      agreeing[cell] ||= value > 0.995 && INKALA_SOLVED[cell] === `${digit}`;
    });
  }
  const plain = await page.$$eval(".cell", (all) => all.map((cell) => !cell.matches(".mixed")));
  assert.deepEqual(plain, agreeing);
  await page.getByText("the LP’s own digits").waitFor();
});

test("the Model view writes the LP out, and each part lights up the cube", async (t) => {
  const page = await open(t, `#p=${EASY}&presolve=auto&view=model`);
  const written = page.getByRole("group", { name: "The linear program" });
  await eventually(() => written.textContent(), /^Minimise[\d.]+·1r1c1 \+.*only break ties/);
  assert.match(await written.textContent(), /Rows1r1c1 \+ 1r1c2 \+ … \+ 1r1c9 = 181 rules/);
  const lights = new Set();
  for (const part of await written.getByRole("button").all()) {
    const light = () => page.$eval(".cube canvas:last-child", (canvas) => canvas.toDataURL());
    await part.click();
    await eventually(async () => lights.has(await light()), false);
    lights.add(await light());
  }
  assert.equal(lights.size, 7);
  assert.equal(await heading(page), "The linear program");
});

test("the layers fill the room, all 25 show, and text grows on a large screen", async (t) => {
  const page = await open(t, `#p=${INKALA}`, { viewport: { width: 1366, height: 650 } });
  await account(page);
  const width = async () => (await layer(page, 1).boundingBox()).width;
  const usual = await width();
  assert.ok(usual >= 130, `${usual}`);
  await button(page, "Full screen").click();
  await eventually(async () => (await width()) > usual * 1.15, true);
  await button(page, "Leave full screen").click();

  await page.getByLabel("Method", { exact: true }).selectOption("alldiff");
  await page.getByLabel("Size").selectOption("25×25");
  await eventually(async () => (await layers(page)).length, 25);
  const [stage, last] = await Promise.all(
    [page.locator(".stage"), layer(page, "P")].map((part) => part.boundingBox()),
  );
  assert.ok(last.y + last.height <= Math.min(stage.y + stage.height, 650));

  const text = () => page.$eval("body", (body) => parseFloat(getComputedStyle(body).fontSize));
  assert.equal(await text(), 14);
  await page.setViewportSize({ width: 1920, height: 1080 });
  assert.ok((await text()) > 17);
});

test("on a phone a swipe up the cube scrolls the page, and a pinch zooms it", async (t) => {
  const page = await open(t, `#p=${EASY}&view=cube`, PHONE);
  await account(page);
  const touch = await page.context().newCDPSession(page);
  async function swipe(fingers) {
    await page.locator(".cube").scrollIntoViewIfNeeded();
    const { x, y, width, height } = await page.locator(".cube").boundingBox();
    for (let step = 0; step <= 8; step++) {
      const touchPoints = fingers.map(([across, down], id) => ({
        id,
        x: x + width / 2 + across * (step + 1),
        y: y + height / 2 + down * step,
      }));
      await touch.send("Input.dispatchTouchEvent", {
        type: step ? "touchMove" : "touchStart",
        touchPoints,
      });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  await swipe([
    [-10, 0],
    [10, 0],
  ]);
  await page.locator(".cube.zoomed").waitFor();
  const scrolled = () => page.evaluate(() => scrollY);
  await assertChanges(scrolled, () => swipe([[0, 12]]));
});
