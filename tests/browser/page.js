// What the browser tests share: the built site under a sub-path, a browser, and the usual steps.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { after, before } from "node:test";
import { launchChromium } from "../../scripts/lib/chromium.js";
import { serve } from "../../scripts/lib/static-server.js";

export const EASY =
  "...26.7.168..7..9.19...45..82.1...4...46.29...5...3.28..93...74.4..5..367.3.18...";
export const EASY_SOLVED =
  "435269781682571493197834562826195347374682915951743628519326874248957136763418259";
export const INKALA =
  "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";
export const INKALA_SOLVED =
  "812753649943682175675491283154237896369845721287169534521974368438526917796318452";
export const MONSTER =
  "1.......2.9.4...5...6...7...5.9.3.......7.......85..4.7.....6...3...9.8...2.....1";

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
/** Every look that must pass axe. */
export const LOOKS = {
  light: DESKTOP,
  dark: { ...DESKTOP, colorScheme: "dark" },
  phone: PHONE,
};

const PATIENCE = 60_000;

/**
 * Call once in a test file. It gives `open(t, hash, options)`, which opens the page in a fresh
 * profile. The test then fails on any uncaught error, breach of the content security policy or
 * request to another origin. `options` are Playwright's for a context, plus `url` for another
 * site, `init` for a script that runs first, and `errors` for a pattern of expected errors. It
 * waits for the page's second download, unless `isHasty` is set.
 */
export function usePages() {
  let browser, site;
  before(async () => {
    [browser, site] = await Promise.all([launchChromium(), serve("dist", { path: "/a/b/" })]);
  });
  after(() => Promise.all([browser?.close(), site?.close()]));

  return async function open(t, hash = "", given = {}) {
    const { url = site.url, init, errors, isHasty, ...options } = given;
    const context = await browser.newContext({ ...DESKTOP, ...options });
    context.setDefaultTimeout(PATIENCE);
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().stack || `${error.error()}`));
    context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    context.on("request", (request) => {
      if (!request.url().replace("blob:", "").startsWith(new URL(url).origin)) {
        faults.push(`request to ${request.url()}`);
      }
    });
    t.after(async () => {
      const unexpected = faults.filter((fault) => !errors?.test(fault));
      await context.close();
      assert.deepEqual(unexpected, []);
    });
    const page = await context.newPage();
    if (init) await page.addInitScript(init);
    await page.goto(url + hash);
    await page.getByRole("navigation").waitFor();
    if (!isHasty) await page.evaluate(loadRest);
    return page;
  };
}

async function loadRest() {
  const boot = document.querySelector("script[src$='boot.js']");
  await (await import(new URL("page.js", boot.src))).loadRest();
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const cells = (page) => page.getByRole("grid", { name: "Puzzle" }).getByRole("gridcell");

/** Pastes outside any text field. */
export function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    document.body.dispatchEvent(event);
  }, text);
}

/** Drops a file anywhere on the page. `content` is a string or an array of bytes. */
export function drop(page, name, content) {
  return page.evaluate(
    ([name, content]) => {
      const dataTransfer = new DataTransfer();
      const part = Array.isArray(content) ? new Uint8Array(content) : content;
      dataTransfer.items.add(new File([part], name));
      const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
      document.body.dispatchEvent(event);
    },
    [name, content],
  );
}

/** Clicks a button, and gives the bytes of the file that it saves. */
export async function saved(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path());
}

/** Runs the command line that `cargo test` built, and gives what it printed. */
export function command(args, input) {
  const program = `${process.env.CARGO_TARGET_DIR ?? "target"}/debug/sudoku-lp`;
  return execFileSync(program, args, { input, encoding: "utf8" });
}

/** The options of a test that reads `../shared`. */
export const SHARED = {
  skip: !existsSync("../shared") && process.env.CI !== "true" && "../shared is missing",
};

/** Waits for the verdict, and gives it. */
export const verdict = (page) => page.locator("[data-verdict]").getAttribute("data-verdict");

/** Waits for the verdict and the method, and gives all that the page says of them. */
export async function account(page) {
  await page.locator("[data-verdict] .account").waitFor();
  return page.getByRole("status").textContent();
}

/** What the grid shows, as a line. With `.clue` as the selector, the clues alone. */
export async function shown(page, selector = "*") {
  // The page keeps its last picture for up to 80 ms while a new puzzle is solved.
  await page.evaluate(() => new Promise((resolve) => setTimeout(() => setTimeout(resolve, 90))));
  return page.$$eval(
    "[role=gridcell][data-value]",
    (all, selector) => all.map((c) => (c.matches(selector) && c.dataset.value) || ".").join(""),
    selector,
  );
}

/** Asks again until `read` gives `expected`, and fails with the last answer if it never does. */
export async function eventually(read, expected) {
  for (const end = Date.now() + PATIENCE / 3; ;) {
    const found = await read();
    try {
      return expected instanceof RegExp
        ? assert.match(found, expected)
        : assert.deepEqual(found, expected);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

const axe = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Fails on any axe violation, and if the page scrolls sideways. */
export async function assertAccessible(page) {
  await page.evaluate(`if (!window.axe) { ${axe} }`);
  const found = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ preload: false, resultTypes: ["violations"] });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  });
  assert.deepEqual(found, []);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width <= page.viewportSize().width, `the page is ${width} pixels wide`);
}
