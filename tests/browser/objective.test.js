// Objectives, bounds, prices, and branching one node at a time.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, drawn, layer } from "./layers.js";
import { INKALA, account, assertAccessible, button, eventually, shown, usePages } from "./page.js";

const open = usePages();
const LOOSE = `.${INKALA.slice(1)}`;
const DIAGONAL = [..."123456789"].map((i) => `r${i}c${i}`).join("+");
const says = (page, words) => eventually(() => account(page), words);
const field = (page) => page.getByRole("textbox", { name: "Objective" });

test("a ready objective is proved best, and the link keeps it", async (t) => {
  const page = await open(t, `#p=${LOOSE}&presolve=auto&view=model`);
  await page.getByLabel("Ready objectives").selectOption("Sum of the diagonal ╲");
  await says(page, /promised 58\.5; the best grid reaches 58\./);
  const grid = await shown(page);
  assert.equal(
    Array.from({ length: 9 }, (_, i) => +grid[i * 10]).reduce((a, b) => a + b),
    58,
  );
  assert.ok(page.url().includes(`&v=2&maximise=${DIAGONAL}`));
  assert.match(await page.locator(".tree").textContent(), /root ≤58\.5/);
  await button(page, "Gap").click();
  await page.getByRole("img", { name: /^The gap between/ }).waitFor();
  await button(page, "Last step").click();
  await page.getByText(/The best grid so far has 58\./).waitFor();
  await assertAccessible(page);

  await page.reload();
  await eventually(async () => (await field(page).inputValue()).replaceAll(" ", ""), DIAGONAL);
  await page.getByLabel("Method", { exact: true }).selectOption("interior");
  await says(page, /interior takes no objective/);
});

test("an objective is typed, refused with its column, and clicked together", async (t) => {
  const page = await open(t, `#p=${".".repeat(16)}&presolve=auto&view=model`);
  await field(page).fill("2*r1c1 - r1c2");
  await says(page, /promised 7, and a grid reaches it/);
  assert.match(await shown(page), /^41/);
  await page.getByLabel("Sense").selectOption("Minimise");
  await says(page, /promised −2,/);
  await field(page).fill("2*r1c1 - r1c7");
  assert.match(await page.getByRole("alert").textContent(), /column 10/);
  assert.match(await account(page), /promised −2,/);

  await field(page).fill("");
  await eventually(async () => page.url().includes("minimise"), false);
  await button(page, "Click weights").click();
  const weights = page.locator(".weights .sheet");
  await weights.dblclick({ position: { x: 5, y: 5 }, delay: 100 });
  await page.getByLabel("What to weight").selectOption("Variables of 3");
  await button(page, "−1").click();
  await weights.click({ position: { x: 5, y: 5 } });
  await eventually(() => field(page).inputValue(), "2*r1c1 - 3r1c1");
  await assertAccessible(page);
});

test("the inspector leads to the point of greatest value, and shows the prices there", async (t) => {
  const page = await open(t, `#p=${INKALA}&method=interior`);
  await account(page);
  await page.locator(".layers").press("ArrowRight");
  const greatest = page.locator(".range button").last();
  const value = Number(await greatest.textContent());
  await greatest.click();
  await says(page, /The relaxation promises/);
  assertNear([(await drawn(layer(page, 1)))[1]], [value]);
  await eventually(() => page.locator(".inspector .price").count(), 4);
  await button(page, "Matrix").click();
  assert.match(await page.locator(".equation").textContent(), /Its price is −?[\d.]+\./);
});

test("branching goes one node at a time, down to a dead end or the grid", async (t) => {
  const page = await open(t, `#p=${INKALA}&presolve=auto`);
  await account(page);
  await page.locator(".layers").press("ArrowRight");
  await page.getByLabel("One node at a time").click();
  await says(page, /This node’s LP leaves \d+ cells fractional/);
  const next = page.getByRole("group", { name: "Next node" });
  let depth = 0;
  while (/This node’s LP/.test(await account(page))) {
    await next.getByRole("button", { name: /^Try .* = 1$/ }).click();
    await eventually(() => page.getByRole("button", { name: /^Free/ }).count(), ++depth);
  }
  assert.match(await account(page), /leave no grid|came out integral/);
  await next.getByRole("button", { name: /^Instead .* = 0$/ }).click();
  assert.match(await page.getByRole("button", { name: /^Free/ }).last().textContent(), /= 0/);
});

test("a variant's rows show in every view, and the formulation changes the layers", async (t) => {
  const rules = "killer:r1c1r1c2:4,killer:r3c3r3c4:5,thermo:r4c2r4c3";
  const page = await open(
    t,
    `#p=${".".repeat(16)}&rules=${rules}&v=2&method=interior&presolve=auto`,
  );
  await says(page, /got all (?!64 )\d+ variables/);
  const counts = page.locator(".formulation");
  await eventually(() => counts.textContent(), /plain LP rules out \d+.*tight LP rules out \d+/);
  const [plain, tight] = (await counts.textContent()).match(/(?<=out )\d+/g).map(Number);
  assert.ok(plain < tight);
  const picture = () => page.locator(".layers").innerHTML();
  const before = await picture();
  await button(page, "Plain").click();
  await says(page, /got all 64 variables/);
  assert.notEqual(await picture(), before);

  await button(page, "Model").click();
  assert.match(await page.locator(".written").textContent(), /Cage.*Thermometer/);
  await button(page, "Matrix").click();
  const [, rows] = (await account(page)).match(/and (\d+) rules/);
  assert.match(await page.locator(".equation").textContent(), new RegExp(`^${rows} × 64`));
  await page.locator(".matrix").press("ArrowUp");
  assert.match(await page.locator(".inspector").textContent(), /cage at r1c1 add to 4/);
  await assertAccessible(page);
});
