// Links and stored state of release 0.1.0 open whole. Add to these for a new release, and change none.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, EASY_SOLVED, button, eventually, shown, usePages, verdict } from "./page.js";

const open = usePages();

const MARKS = Array(16).fill("f").with(1, "4").join();
/** Between them they have every field, with every word that it takes. */
const LINKS = [
  `p=${EASY}&v=1`,
  `p=${EASY}&v=1&view=cube&off=1,4&method=interior`,
  `p=${EASY}&v=1&fix=4r1c1:1,5r1c2:0&view=slices&show=solution&method=simplex&presolve=off`,
  `p=${EASY}&v=1&view=matrix&method=entropy&step=projection&alpha=2.5&cap=7&escape=off`,
  `p=12${".".repeat(34)}&v=1&box=3x2&symbols=letters&tab=lab&method=alldiff`,
  `p=..4.1......3.1..&v=1&symbols=zero&placed=2040100000030100&marks=${MARKS}&tab=explain&explain=hints`,
  `p=1G${".".repeat(254)}&v=1&symbols=numbers&tab=generate&method=alldiff`,
];

/** The fields that the page has stored, but for the version. */
async function storedFields(page) {
  const text = await page.evaluate(() => localStorage.getItem("sudoku-lp"));
  return text?.split("&").filter((field) => !field.startsWith("v="));
}

for (const [index, link] of LINKS.entries()) {
  test(`link ${index + 1} opens with every field, also from storage`, async (t) => {
    const init = `localStorage.getItem("sudoku-lp") ?? localStorage.setItem("sudoku-lp", "${link}")`;
    for (const page of [await open(t, `#${link}`), await open(t, "", { init })]) {
      assert.equal((await page.getByRole("alert").allTextContents()).join(""), "");
      // After a change, what is stored is the page's own account of its state.
      const tab = link.includes("tab=lab") ? "Generate" : "Lab";
      await page.getByRole("navigation").getByText(tab).click();
      const kept = link.split("&").filter((field) => !/^(v|tab)=/.test(field));
      const lost = async () => {
        const stored = await storedFields(page);
        return [...kept, `tab=${tab.toLowerCase()}`].filter((field) => !stored?.includes(field));
      };
      await eventually(lost, []);
    }
  });
}

test("a link with only a puzzle keeps its defaults", async (t) => {
  const page = await open(t, `#p=${EASY}`);
  assert.equal(await verdict(page), "unique");
  await eventually(() => shown(page), EASY_SOLVED);
  assert.equal(await page.getByLabel("Method", { exact: true }).inputValue(), "ilp");
  for (const name of ["Layers", "Relaxation", "Layer 5"]) {
    assert.equal(await button(page, name).getAttribute("aria-pressed"), "true");
  }
  // Presolve is on, and leaves nothing of this puzzle.
  await page.locator("[data-lp-variables='0']").waitFor();
});
