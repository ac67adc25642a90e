// The main journey in Firefox, through WebDriver BiDi, which the stock browser speaks.

import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/static-server.js";
import { EASY, EASY_SOLVED, INKALA, INKALA_SOLVED, eventually, shown } from "./page.js";

const executablePath = process.env.FIREFOX;
const skip = !executablePath && process.env.CI !== "true" && "Firefox is missing";

test("Firefox pastes, solves, toggles, types and draws", { skip }, async (t) => {
  const site = await serve("dist", { path: "/a/b/" });
  t.after(() => site.close());
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(`${site.url}#p=${EASY}`);
  await eventually(() => shown(page), EASY_SOLVED);

  // Firefox empties the clipboard of a made-up event, so this copies and pastes for real.
  await page.evaluate((text) => {
    document.addEventListener("copy", (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    });
  }, INKALA);
  await page.click("[role=gridcell]");
  await page.keyboard.down(process.platform === "darwin" ? "Meta" : "Control");
  for (const key of "cv") await page.keyboard.press(key);
  await page.keyboard.up(process.platform === "darwin" ? "Meta" : "Control");
  await eventually(() => shown(page), INKALA_SOLVED);
  const status = () => page.$eval("[role=status]", (element) => element.textContent);
  await eventually(status, /One solution.*fractional/);

  await page.click("[aria-label='Layer 5']");
  const layers = await page.$$eval("[data-layer]", (all) => all.map((one) => one.dataset.layer));
  assert.deepEqual(layers, [..."12346789"]);

  await page.click("[aria-label=View] button:nth-child(2)");
  const isDrawn = (canvas) =>
    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.includes(255);
  await eventually(() => page.$eval(".cube canvas", isDrawn), true);

  await page.click("[role=gridcell]:nth-child(2)");
  await page.keyboard.press("8");
  await eventually(status, /No solution/);
  assert.deepEqual(faults, []);
});
