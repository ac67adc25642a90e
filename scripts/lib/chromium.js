// Starts the Chromium that scripts/lib/test-tools.sh found, for tests, benchmarks and screenshots.

import { chromium } from "playwright-core";

/** Without these, Chromium calls home at every start. */
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** @returns {Promise<import("playwright-core").Browser>} */
export function launchChromium() {
  const executablePath = process.env.CHROMIUM;
  if (!executablePath) throw new Error("Set CHROMIUM to the browser's path, or use scripts/test.");
  return chromium.launch({ executablePath, args: QUIET });
}
