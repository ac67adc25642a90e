// What is fetched before the first answer, and what after it.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/lib/static-server.js";
import { account, button, eventually, INKALA, usePages } from "./page.js";

const open = usePages();
const built = readdirSync("dist", { recursive: true, encoding: "utf8" });
const modulesIn = (files) => files.flatMap((file) => file.match(/\w+(?=_bg\.wasm)/) ?? []).sort();

/** Opens the page, and gives every file that it had asked for when it showed its first answer. */
async function visit(t) {
  const asked = new Map();
  const intercept = ({ url }) => {
    const file = url.slice(1) || "index.html";
    if (!asked.has(file)) asked.set(file, Date.now());
  };
  const site = await serve("dist", { intercept });
  t.after(() => site.close());
  const init = () => {
    const look = () => {
      if (document.querySelector("[data-verdict] .account")) window.answered ??= Date.now();
    };
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  };
  const page = await open(t, "", { url: site.url, init, isHasty: true });
  await account(page);
  const answered = await page.evaluate(() => window.answered);
  return { asked, first: [...asked.keys()].filter((file) => asked.get(file) <= answered) };
}

test("the first answer waits for two modules, and the others follow unasked", async (t) => {
  const { asked, first } = await visit(t);
  assert.deepEqual(modulesIn(first), ["page", "solver"]);
  await eventually(() => modulesIn([...asked.keys()]), modulesIn(built));
});

// Only the quick build keeps the names of its functions.
const page = readFileSync(`dist/${built.find((file) => file.endsWith("page_bg.wasm"))}`);
const isQuick = WebAssembly.Module.customSections(new WebAssembly.Module(page), "name").length > 0;
const skip = isQuick && process.env.CI !== "true" && "dist/ is the quick build";

test("at most 700 KB gzipped come before the first answer", { skip }, async (t) => {
  const { first } = await visit(t);
  const sizes = first.map((file) => gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length);
  const total = sizes.reduce((sum, size) => sum + size);
  t.diagnostic(`${Math.round(total / 1000)} KB`);
  assert.ok(total <= 700_000, `${total} bytes in ${first.join(", ")}`);
});

test("a link to a part of the second download opens it", async (t) => {
  const page = await open(t, `#p=${INKALA}&view=matrix`, { isHasty: true });
  await page.locator(".equation").waitFor();
});

test("a second download that fails is reported, and tried again", { skip }, async (t) => {
  let isDown = true;
  const intercept = ({ url }, response) =>
    isDown && url.endsWith("rest_bg.wasm") && Boolean(response.writeHead(503).end());
  const site = await serve("dist", { intercept });
  t.after(() => site.close());
  const options = { url: site.url, isHasty: true, serviceWorkers: "block", errors: /503/ };
  const page = await open(t, "", options);
  await account(page);
  await button(page, "Cube").click();
  assert.match(await page.getByRole("alert").textContent(), /cannot open.*reload the page/);
  isDown = false;
  await button(page, "Matrix").click();
  await page.locator(".equation").waitFor();
});

test("the reader of pictures is at most 300 KB gzipped", { skip }, (t) => {
  const files = built.filter((file) => /vision(_bg\.wasm|\.js)$/.test(file));
  const sizes = files.map((file) => gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length);
  t.diagnostic(`${Math.round((sizes[0] + sizes[1]) / 1000)} KB`);
  assert.ok(sizes[0] + sizes[1] <= 300_000, `${sizes} bytes in ${files}`);
});
