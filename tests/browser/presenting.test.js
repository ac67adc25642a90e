// The tour, the share sheet, print and the manual.

import assert from "node:assert/strict";
import { test } from "node:test";
import { EASY, EASY_SOLVED, LOOKS, MONSTER, assertAccessible, button, cells } from "./page.js";
import { eventually, paste, shown, usePages } from "./page.js";

const open = usePages();
const MINE = "..4.1......3.1..";
const clues = (page) => shown(page, ".clue");
const tour = (page) => page.getByRole("region", { name: "Tour" });

/** How the tour's card stands to the part that it speaks of. */
function standing() {
  const card = document.querySelector(".tour");
  const part = document.querySelector(`main .${card.dataset.part}`);
  const [a, b] = [card, part].map((element) => element?.getBoundingClientRect());
  if (!b) return "with no part";
  const gap = Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
  if (gap < 0 || gap > 20) return `${gap} pixels off`;
  const isSeen = a.top >= 0 && a.bottom <= innerHeight && b.top < innerHeight && b.bottom > 0;
  return isSeen ? "by it" : `out of sight by ${card.dataset.part}: ${a.top}, ${b.top}`;
}

const SCREENS = {
  laptop: { viewport: { width: 1366, height: 650 } },
  "laptop at 200%": { viewport: { width: 683, height: 325 }, deviceScaleFactor: 2 },
  "projector at 200%": { viewport: { width: 960, height: 540 }, deviceScaleFactor: 2 },
  phone: LOOKS.phone,
};
for (const [screen, options] of Object.entries(SCREENS)) {
  test(`the tour's card stands by each part, and keys advance it: ${screen}`, async (t) => {
    const page = await open(t, `#p=${MINE}`, options);
    await button(page, "Tour").click();
    for (let stop = 1; stop <= 7; stop++) {
      await tour(page).getByText(`${stop} of 7`).waitFor();
      await page.locator("[data-verdict] .account").waitFor();
      await eventually(() => page.evaluate(standing), "by it");
      await page.keyboard.press(stop % 2 ? "ArrowRight" : "PageDown");
    }
    assert.deepEqual([await clues(page), await tour(page).count()], [MINE, 0]);
  });
}

test("every way out of the tour gives back the user's own puzzle and state", async (t) => {
  const page = await open(t, `#p=${MINE}&view=slices&off=2`);
  await cells(page).first().click();
  await page.keyboard.press("2");
  const [address, typed] = [await page.evaluate(() => location.href), `2${MINE.slice(1)}`];
  async function leave(way) {
    await button(page, "Tour").click();
    await button(tour(page), "Next").click();
    await eventually(() => clues(page), EASY);
    await way();
    await eventually(() => clues(page), typed);
    assert.deepEqual([page.url(), await tour(page).count()], [address, 0]);
  }
  await leave(() => page.keyboard.press("Escape"));
  await leave(async () => {
    for (const tab of ["Lab", "Solve"]) await button(page, tab).click();
  });
  await button(page, "Undo").click();
  assert.equal(await clues(page), MINE);
  await button(page, "Redo").click();
  await leave(() => page.reload());

  await button(page, "Tour").click();
  await paste(page, MONSTER);
  for (const name of ["Next", "Next", "Skip"]) await button(tour(page), name).click();
  await eventually(() => clues(page), MONSTER);
});

test("Share uses the share sheet, and copies only if that fails", async (t) => {
  const init = () => {
    navigator.share = async ({ url }) => {
      window.shared = url;
      if (window.refusal) throw new DOMException("", window.refusal);
    };
  };
  const page = await open(t, `#p=${EASY}`, { ...LOOKS.phone, init });
  for (const refusal of ["", "AbortError", "NotAllowedError"]) {
    assert.equal(await page.getByRole("dialog").count(), 0);
    await page.evaluate((refusal) => Object.assign(window, { refusal, shared: "" }) && 0, refusal);
    await button(page, "Share").tap();
    assert.equal(await page.evaluate(() => window.shared), page.url());
  }
  assert.equal(await page.getByLabel("Link").inputValue(), page.url());
});

test("any puzzle prints large, with or without its solution", async (t) => {
  const init = () => (window.print = () => (window.printed = true));
  const page = await open(t, `#p=${EASY}`, { init });
  await button(page, "Export").click();
  for (const [name, grids] of [
    ["Print", [EASY]],
    ["Print with solution", [EASY, EASY_SOLVED]],
  ]) {
    await button(page, name).click();
    await page.waitForFunction(() => window.printed && delete window.printed);
    await page.emulateMedia({ media: "print" });
    const pictures = page.getByRole("img");
    const labels = await pictures.evaluateAll((all) => all.map((e) => e.ariaLabel.slice(-81)));
    assert.deepEqual(labels, grids);
    assert.ok((await pictures.first().boundingBox()).width > 600);
    const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, grids.length);
    await page.emulateMedia({ media: null });
  }
});

for (const [look, options] of Object.entries(LOOKS)) {
  test(`the page links to a manual whose own links all lead somewhere: ${look}`, async (t) => {
    const page = await open(t, "", options);
    const [manual] = await Promise.all([
      page.context().waitForEvent("page"),
      page.getByRole("link", { name: "Manual" }).click(),
    ]);
    await manual.getByRole("heading", { name: "The page", exact: true }).waitFor();
    await assertAccessible(manual);
    if (look !== "light") return;
    const hrefs = (all) => all.map((link) => link.href);
    const [wanted, found] = [new Set(), new Set()];
    for (const url of await manual.locator("nav a[href$=html]").evaluateAll(hrefs)) {
      await manual.goto(url);
      const ids = await manual.locator("[id]").evaluateAll((all) => all.map((e) => `#${e.id}`));
      for (const id of ["", ...ids]) found.add(url + id);
      const links = await manual.locator("main a:not([href^=http])").evaluateAll(hrefs);
      for (const link of links) wanted.add(decodeURI(link));
    }
    assert.ok(wanted.size > 5);
    assert.deepEqual(
      [...wanted].filter((link) => !found.has(link)),
      [],
    );
  });
}
