// The replay: pivots, the search tree and the plots.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, centreOf, drawn, layer, oneHot } from "./layers.js";
import { EASY, EASY_SOLVED, INKALA, INKALA_SOLVED, MONSTER } from "./page.js";
import { account, assertAccessible, button, command, eventually } from "./page.js";
import { paste, shown, usePages } from "./page.js";

const open = usePages();
const said = (page) => page.locator(".commentary").textContent();
const slider = (page) => page.getByRole("slider", { name: /step|pivot|replay/i });
const names = (page) => page.locator(".tree text").allTextContents();

test("a first visit gives minilp the whole LP, and its pivots end on the same vertex", async (t) => {
  const page = await open(t);
  await paste(page, EASY);
  await eventually(() => shown(page), EASY_SOLVED);
  assert.match(await account(page), /minilp got all 729 variables and 324 rules\. It took .*s\./);
  assert.equal(await page.getByRole("status").getAttribute("data-lp-variables"), "729");

  const { pivots } = JSON.parse(
    command(["solve", "--method", "simplex", "--pivots", "--json", "-"], EASY),
  );
  await button(page, "Watch the simplex method").click();
  await page.getByText(/^Pivot \d\d+ of/).waitFor();
  await button(page, "Pause").click();
  assert.equal(Number(await slider(page).getAttribute("max")) + 1, pivots.length);
  await slider(page).fill("59");
  await eventually(() => said(page), new RegExp(`^Pivot 60 .*Raising ${pivots[59].enters} `));
  const card = page.getByRole("group", { name: "This pivot" });
  assert.ok((await card.textContent()).includes(pivots[59].leaves));
  const ratios = (await card.locator("tbody td:last-child").allTextContents()).map(Number);
  assert.equal(ratios[0], Math.min(...ratios));
  await assertAccessible(page);

  await button(page, "Last step").click();
  assert.match(await card.textContent(), /0 rules broken.*reaches minilp’s vertex/);
  assertNear(await drawn(layer(page, 4)), oneHot(EASY_SOLVED, 4));
  assert.equal(await shown(page), EASY_SOLVED);

  await page.getByLabel("Presolve").check();
  await eventually(() => account(page), /Presolve alone filled the grid.*no LP ran/);
  assert.equal(await page.getByRole("status").getAttribute("data-lp-variables"), "0");
});

test("keys play and step from anywhere, and the speed can be chosen", async (t) => {
  const page = await open(t, `#p=${EASY}&presolve=auto`);
  await account(page);
  await page.keyboard.press("l");
  await eventually(() => said(page), /^Pivot 1 of/);
  for (const key of ["l", "ArrowRight", "j"]) await page.keyboard.press(key);
  await eventually(() => said(page), /^Pivot 2 of/);
  await page.getByLabel("Speed").selectOption("100/s");
  await page.keyboard.press("k");
  await eventually(() => said(page), /^Pivot (\d+) of \1\./);
  await page.keyboard.press("Shift+J");
  await eventually(() => said(page), /^Pivot 1 of/);
});

test("a 4×4 shows its tableau, with the pivot where the row and the column cross", async (t) => {
  const page = await open(t, "#p=..4.1......3.1..&method=simplex&presolve=auto");
  await eventually(() => said(page), /reaches minilp’s vertex/);
  await slider(page).fill("9");
  const [enters, leaves] = await page.locator(".pivot dd").allTextContents();
  assert.equal(await page.locator(".tableau th.enters").textContent(), enters);
  assert.ok((await page.locator(".leaves th").textContent()).includes(leaves.split(" ").at(-1)));
  assert.equal(await page.locator(".tableau tbody tr").count(), 64);
  const effect = await page.locator(".pivot .least td").nth(1).textContent();
  assert.equal((await page.locator(".leaves .enters").textContent()).replace("−", ""), effect);
  await assertAccessible(page);
});

test("the tree names every node, pans and zooms, and the layers follow it", async (t) => {
  const page = await open(t, `#p=${INKALA}`, { viewport: { width: 1920, height: 1080 } });
  const [, count] = (await account(page)).match(/(\d+) nodes/);
  await button(page, "Shrink the tree").click({ force: true });
  await eventually(async () => (await names(page)).length, Number(count));
  await page.locator(".tree text").nth(1).click({ force: true });
  const [, digit, row, column, fixed] = (await said(page)).match(/^Step 2 .*(\d)r(\d)c(\d) = (\d)/);
  assertNear([(await drawn(layer(page, digit)))[(row - 1) * 9 + (column - 1)]], [fixed]);
  assert.match(await shown(page), /\./);

  await button(page, "First step").click();
  for (let i = 0; i < 3; i++) await button(page, "Enlarge the tree").click({ force: true });
  assert.equal((await names(page))[0], "root");
  const tree = page.locator(".tree");
  await tree.dragTo(tree, { targetPosition: { x: 5, y: 5 } });
  assert.notEqual((await names(page))[0], "root");
  await button(page, "Last step").click();
  await eventually(async () => (await names(page)).some((name) => name.startsWith("✓")), true);
  assert.equal(await shown(page), INKALA_SOLVED);

  await button(page, "Pivots").click();
  await eventually(() => said(page), /reaches minilp’s vertex/);
});

test("entropy plots H, with its DOWN and UP steps", async (t) => {
  const page = await open(t, `#p=${MONSTER}&method=entropy&escape=off&cap=20`);
  const [, count] = (await account(page)).match(/(\d+) iterations/);
  // Each kind has one path of signs, and then one sign in the key.
  const paths = await page.$$eval(".plot .values path[fill]", (all) =>
    all.map((path) => path.getAttribute("d").split("M").length - 1),
  );
  const [down, , up] = paths;
  assert.deepEqual([paths.length, down + up], [4, Number(count)]);
  await page.locator(".plot").click({ position: { x: 40, y: 40 } });
  const x = centreOf(MONSTER);
  const entropy = x.reduce((sum, value) => sum - (value && value * Math.log(value)), 0);
  assertNear([(await said(page)).match(/INIT.*H = ([\d.]+)/)[1]], [entropy], 0.02);
});

test("views, trees and plots save with a legend, each under a name of its own", async (t) => {
  const page = await open(t, `#p=${INKALA}`);
  const fileNames = new Set();
  async function save(kind, legend) {
    await button(page, "Export").click();
    await button(page, kind).click();
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Download").click(),
    ]);
    fileNames.add(file.suggestedFilename());
    assert.match((await (await file.createReadStream()).toArray()).join(""), legend);
    await page.keyboard.press("Escape");
  }
  await account(page);
  await save("SVG picture", /first LP.*area is the value/);
  await save("Chart as SVG", /root.*dead end/);
  await button(page, "Next step").click();
  await save("SVG picture", /Step 1 of/);
  await button(page, "Pivots").click();
  await page.locator(".plot").waitFor();
  await save("Chart as SVG", /broken rules/);
  const subjects = [...fileNames].map((name) => name.match(/^sudoku-(\w+)-\w{6}\.svg$/)[1]);
  assert.deepEqual(subjects, ["layers", "tree", "layers", "plot"]);
});
