// Every view, the inspector and the replay. What is drawn is compared with the npm package's values.

import assert from "node:assert/strict";
import { test } from "node:test";
import { solve } from "../../benches/lib/package.js";
import { EASY, EASY_SOLVED, INKALA, INKALA_SOLVED, MONSTER } from "./page.js";
import { account, button, eventually, shown, usePages } from "./page.js";

const open = usePages();
const HEAT = `#p=${INKALA}&method=interior`;
const { x } = solve(INKALA, { method: "interior", layers: true });
const value = (row, column, digit) => x[(row * 9 + column) * 9 + digit];
const plane = (at) => Array.from({ length: 81 }, (_, i) => at(Math.floor(i / 9), i % 9));
const oneHot = (line, digit) => [...line].map((symbol) => Number(symbol === `${digit}`));

function assertNear(found, expected, slack = 0.005) {
  assert.equal(found.length, expected.length);
  const off = found.findIndex((value, i) => !(Math.abs(value - expected[i]) <= slack));
  assert.equal(off, -1, `value ${off} is ${found[off]}, not ${expected[off]}`);
}

/** The 81 values of a flat drawing, from the areas of its squares. A 1 has side 17.2 of 20. */
async function drawn(sheet) {
  const paths = sheet.locator("svg.values path[fill]:not([fill='#ffffff'])");
  const data = await paths.evaluateAll((all) => all.map((one) => one.getAttribute("d")).join(""));
  const values = new Array(81).fill(0);
  for (const [, left, top, side] of data.matchAll(/M(\S+) (\S+?)h(\S+?)v/g)) {
    values[Math.floor(top / 20) * 9 + Math.floor(left / 20)] += (side / 17.2) ** 2;
  }
  return values;
}

const layer = (page, digit) => page.locator(`[data-layer="${digit}"] .sheet`);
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

test("the tree has a node for each of the search, and the layers follow it", async (t) => {
  const page = await open(t, `#p=${INKALA}`);
  const [, count] = (await account(page)).match(/(\d+) nodes/);
  const nodes = page.locator(".tree [role=button]");
  assert.equal(await nodes.count(), Number(count));
  await nodes.nth(1).click();
  const step = await page.locator(".player p").textContent();
  const [, digit, row, column, fixed] = step.match(/^Step 2 .*With (\d)r(\d)c(\d) = (\d)/);
  assertNear([(await drawn(layer(page, digit)))[(row - 1) * 9 + (column - 1)]], [fixed]);
  assert.match(await shown(page), /\./);
  await button(page, "Last step").click();
  assert.equal(await shown(page), INKALA_SOLVED);
  await page.getByRole("slider", { name: "Replay step" }).fill("0");
  await button(page, "Play").click();
  await page.getByText(/^Step 3 of/).waitFor();
});

test("entropy plots H, with its DOWN and UP steps", async (t) => {
  const page = await open(t, `#p=${MONSTER}&method=entropy&escape=off&cap=20`);
  const [, count] = (await account(page)).match(/(\d+) iterations/);
  const marks = async (kind) =>
    (await page.locator(`.plot path.${kind}`).getAttribute("d")).split("M").length - 1;
  assert.equal((await marks("down")) + (await marks("up")), Number(count));
  assert.ok((await marks("up")) > 0);
  await page.locator(".plot").click({ position: { x: 35, y: 40 } });
  const { x } = solve(MONSTER, { method: "interior", layers: true });
  const entropy = x.reduce((sum, value) => sum - (value && value * Math.log(value)), 0);
  const step = await page.locator(".player p").textContent();
  assertNear([step.match(/INIT.*H = ([\d.]+)/)[1]], [entropy], 0.02);
});
