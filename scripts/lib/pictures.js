// Takes the pictures for scripts/pictures.

import { readFileSync } from "node:fs";
import { launchChromium } from "./chromium.js";
import { serve } from "./static-server.js";

const [browser, site] = await Promise.all([launchChromium(), serve("dist")]);

for (const size of [192, 512]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>
    ${readFileSync("www/icons/icon.svg", "utf8")}`);
  await page.screenshot({ path: `www/icons/icon-${size}.png`, omitBackground: true });
}

const viewport = { width: 1280, height: 800 };
const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5 });
await page.goto(site.url);
await page.locator(".account").waitFor();
await page.getByRole("button", { name: "Cube" }).click();
await page.waitForTimeout(500);
await page.screenshot({ path: "docs/screenshot.png" });

await Promise.all([browser.close(), site.close()]);
