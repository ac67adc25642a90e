// The built site in Chromium.

import { launchChromium } from "../../scripts/lib/chromium.js";
import { serve } from "../../scripts/lib/static-server.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * Opens the page at 1280×800, and closes it after `work`.
 * @param {string} hash
 * @param {(page: Page) => Promise<void>} work
 */
export async function withPage(hash, work) {
  const [browser, site] = await Promise.all([launchChromium(), serve("dist")]);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(600_000);
    await page.goto(site.url + hash);
    await page.getByRole("navigation").waitFor();
    await work(page);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}

/**
 * Pastes a line. Gives the milliseconds until each selector in turn matches and that is painted.
 * @param {Page} page
 * @param {string} puzzle
 * @param {string[]} selectors
 * @returns {Promise<number[]>}
 */
export function timePaste(page, puzzle, selectors) {
  return page.evaluate(
    async ({ puzzle, selectors }) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", puzzle);
      const start = performance.now();
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      const times = [];
      for (const selector of selectors) {
        do await new Promise(requestAnimationFrame);
        while (!(location.hash.startsWith(`#p=${puzzle}&`) && document.querySelector(selector)));
        // A task that is queued in a frame runs once that frame is painted.
        await new Promise((resolve) => setTimeout(resolve));
        times.push(performance.now() - start);
      }
      return times;
    },
    { puzzle, selectors },
  );
}

/**
 * The longest main-thread task during `work`, in milliseconds. The browser reports only those over
 * 50, so without any this is 0.
 * @param {Page} page
 * @param {() => Promise<unknown>} work
 */
export async function longestTask(page, work) {
  const seen = await page.evaluateHandle(() => {
    const durations = [0];
    const note = (/** @type {PerformanceObserverEntryList} */ list) =>
      durations.push(...list.getEntries().map((entry) => entry.duration));
    new PerformanceObserver(note).observe({ type: "longtask" });
    return durations;
  });
  await work();
  await page.waitForTimeout(300);
  return Math.max(...(await seen.jsonValue()));
}
