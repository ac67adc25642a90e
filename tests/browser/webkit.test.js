// The main journey in WebKit.

import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "../../scripts/lib/static-server.js";
import { EASY, EASY_SOLVED, INKALA, INKALA_SOLVED, eventually, paste, shown } from "./page.js";
import { launchWebKit } from "./webkit.js";

const driver = process.env.WEBKIT_DRIVER;
const skip = !driver && process.env.CI !== "true" && "WebKit's driver is missing";

test("WebKit pastes, solves, toggles, types and draws", { skip }, async (t) => {
  const site = await serve("dist", { path: "/a/b/" });
  t.after(() => site.close());
  const page = await launchWebKit(t, driver);
  await page.goto(`${site.url}#p=${EASY}`);
  await page.evaluate(() => {
    window.faults = [];
    addEventListener("error", (event) => window.faults.push(event.message));
  });
  await eventually(() => shown(page), EASY_SOLVED);

  await paste(page, INKALA);
  await eventually(() => shown(page), INKALA_SOLVED);
  const status = () => page.$$eval("[role=status]", ([element]) => element.textContent);
  await eventually(status, /One solution.*fractional/);

  await page.click("[aria-label='Layer 5']");
  const layers = () => page.$$eval("[data-layer]", (all) => all.map((one) => one.dataset.layer));
  await eventually(layers, [..."12346789"]);

  await page.click("[aria-label=View] button:nth-child(2)");
  const isDrawn = ([canvas]) =>
    canvas?.width > 0 &&
    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.includes(255);
  await eventually(() => page.$$eval(".cube canvas", isDrawn), true);

  await page.click("[role=gridcell]:nth-child(2)");
  await page.type(":focus", "8");
  await eventually(status, /No solution/);
  assert.deepEqual(await page.evaluate(() => window.faults), []);
});
