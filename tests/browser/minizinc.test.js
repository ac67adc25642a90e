// The relaxed MiniZinc model, in the LP solver that it names. Debian's MiniZinc has none, so this is
// its makers' build for browsers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { launchChromium } from "../../scripts/lib/chromium.js";
import { serve } from "../../scripts/lib/static-server.js";
import { INKALA, command } from "./page.js";

test("the solver that the relaxed model names finds Inkala's puzzle fractional", async (t) => {
  const text = command(["convert", INKALA, "--to", "minizinc", "--relax"]);
  const [, solver] = text.match(/`minizinc --solver (\S+) FILE`/);
  const [browser, site] = await Promise.all([launchChromium(), serve("node_modules/minizinc")]);
  t.after(() => Promise.all([browser.close(), site.close()]));
  const page = await browser.newPage();
  await page.goto(`${site.url}package.json`);
  const solve = async ([text, solver]) => {
    const model = new (await import("/dist/minizinc.mjs")).Model();
    model.addString(text);
    const { solution } = await model.solve({ jsonOutput: false, options: { solver } });
    return solution.output.default;
  };
  const digits = (await page.evaluate(solve, [text, solver])).match(/\d+/g);
  assert.equal(digits.length, 81);
  assert.ok(digits.includes("0"));
  assert.match(digits.join(""), new RegExp(INKALA));
});
