// The Export dialog.

import assert from "node:assert/strict";
import { test } from "node:test";
import { check, solve } from "../../benches/lib/package.js";
import { EASY, INKALA, LOOKS, account, assertAccessible, button, saved, usePages } from "./page.js";
import { cells, eventually, paste } from "./page.js";

const open = usePages();
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

async function exporting(t, hash, options) {
  const page = await open(t, hash, options);
  await account(page);
  await button(page, "Export").click();
  return page;
}

async function file(page, kind) {
  await button(page, kind).click();
  return saved(page, "Download");
}

test("every puzzle format downloads, and reads back", async (t) => {
  const page = await exporting(t, `#p=${EASY}`);
  for (const kind of ["Line", "Grid", "CSV", "JSON", "Triples", "dCode", "SDK", "SVG"]) {
    assert.equal(check(`${await file(page, kind)}`).puzzle, EASY, kind);
  }
});

test("every model is previewed, copied and saved alike, as integer or relaxed", async (t) => {
  const page = await exporting(t, `#p=${EASY}`, CLIPBOARD);
  const preview = () => page.getByLabel("Preview").textContent();
  for (const kind of ["LP", "MPS", "AMPL", "AMPL alldiff", "MiniZinc", "PuLP"]) {
    const text = `${await file(page, kind)}`;
    assert.equal((await preview()).slice(0, 500), text.slice(0, 500));
    await button(page, "Copy").click();
    await page.getByText("Copied.").waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text);
  }
  assert.match(`${await file(page, "LP")}`, /^Binar/m);
  await page.getByLabel("Relax").check();
  assert.doesNotMatch(`${await file(page, "LP")}`, /^Binar/m);
});

test("a model has what was fixed by hand only on request, and its objective", async (t) => {
  const page = await exporting(t, `#p=${EASY}&v=2&fix=5r1c2:0&maximise=4r1c1`);
  assert.match(`${await file(page, "LP")}`, /Maximize\n goal: x_1_1_4\n/);
  assert.doesNotMatch(`${await file(page, "LP")}`, /fix_/);
  await page.getByText("and not what you fixed by hand").waitFor();
  await page.getByLabel("With what you fixed").check();
  assert.match(`${await file(page, "LP")}`, /fix_x_1_2_5: x_1_2_5 = 0/);
  assert.equal(await page.getByText("and not what you fixed by hand").count(), 0);
});

test("a variant's files have its rules, or are refused", async (t) => {
  const page = await open(t);
  const rules = [{ kind: "killer", cells: ["r1c1", "r1c2"], value: 5 }];
  await paste(page, JSON.stringify({ puzzle: "..4.1......3.1..", rules }));
  await eventually(() => cells(page).count(), 16);
  await button(page, "Export").click();
  assert.deepEqual(JSON.parse(await saved(page, "Download")).rules, rules);
  assert.match(`${await file(page, "LP")}`, /killer1y1/);
  await button(page, "Line").click();
  await page.getByText("line cannot hold the 5 cage").waitFor();
  assert.ok(await button(page, "Download").isDisabled());
});

test("the cube's values are saved as CSV", async (t) => {
  const page = await exporting(t, `#p=${INKALA}&method=interior`);
  const [head, ...rows] = `${await file(page, "Values as CSV")}`.trim().split("\n");
  const { x } = solve(INKALA, { method: "interior", layers: true });
  assert.deepEqual([head, rows.length], ["row,column,digit,value", 729]);
  for (const [row, column, digit, value] of rows.map((row) => row.split(","))) {
    assert.ok(Math.abs(x[((row - 1) * 9 + (column - 1)) * 9 + (digit - 1)] - value) < 1e-5);
  }
});

for (const view of ["layers", "cube", "slices", "matrix"]) {
  test(`the ${view} view is saved as the same picture in SVG and PNG`, async (t) => {
    const page = await exporting(t, `#p=${INKALA}&view=${view}`, CLIPBOARD);
    const [svg, png] = [await file(page, "SVG picture"), await file(page, "PNG picture")];
    const colours = await page.evaluate(
      async (files) => {
        const colourIn = async ([bytes, type]) => {
          const image = new Image();
          image.src = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type }));
          await image.decode();
          const context = new OffscreenCanvas(1000, 1000).getContext("2d");
          context.drawImage(image, 0, 0, 1000, 1000);
          const { data } = context.getImageData(0, 0, 1000, 1000);
          return data.reduce((sum, red, i) => sum + (i % 4 ? 0 : Math.abs(red - data[i + 2])), 0);
        };
        return Promise.all(files.map(colourIn));
      },
      [
        [[...svg], "image/svg+xml"],
        [[...png], "image/png"],
      ],
    );
    assert.ok(colours[0] > 1e5 && Math.abs(colours[1] / colours[0] - 1) < 0.25, `${colours}`);
    await button(page, "Copy").click();
    await page.getByText("Copied.").waitFor();
  });
}

for (const [look, options] of Object.entries(LOOKS)) {
  test(`the dialog passes axe: ${look}`, async (t) => {
    const page = await exporting(t, "", options);
    for (const kind of ["MPS", "PNG picture"]) {
      await button(page, kind).click();
      await assertAccessible(page);
    }
  });
}
