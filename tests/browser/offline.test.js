// Installing, working offline, and picking up a new deploy.

import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { serve } from "../../scripts/lib/static-server.js";
import { EASY, EASY_SOLVED, account, eventually, paste, shown, usePages } from "./page.js";
import { pastePicture } from "./picture.js";

const open = usePages();

/** Opens a private copy of the site, and waits until it is stored. */
async function visit(t, intercept) {
  const folder = fs.mkdtempSync(join(tmpdir(), "sudoku-lp-"));
  fs.cpSync("dist", folder, { recursive: true });
  const site = await serve(folder, { path: "/site/", intercept });
  t.after(() => site.close().then(() => fs.rmSync(folder, { recursive: true })));
  const page = await open(t, "", { url: site.url, errors: /ERR_CONNECTION_REFUSED|404|script\.$/ });
  await eventually(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller)), true);
  return { folder, site, page };
}

/** Turns the site into another build: the old build's files are gone. */
function deploy(folder, name) {
  const old = fs.readdirSync(folder).find((entry) => entry.startsWith("build-"));
  fs.renameSync(join(folder, old), join(folder, name));
  for (const file of ["index.html", "service-worker.js"].map((file) => join(folder, file))) {
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll(old, name));
  }
  return old;
}

/** The builds that the page and its workers have loaded from. */
async function buildsIn(page) {
  const loaded = await page.evaluate(() => performance.getEntries().map((entry) => entry.name));
  const addresses = [...loaded, ...page.workers().map((worker) => worker.url())];
  return [...new Set(addresses.flatMap((address) => address.match(/build-\w+/) ?? []))];
}

async function assertSolves(page) {
  await account(page);
  await paste(page, EASY);
  await eventually(() => shown(page), EASY_SOLVED);
}

/** Waits until the service worker of that build has taken over. */
async function stored(page, build) {
  const isActive = async (build) => {
    const registration = await navigator.serviceWorker.ready;
    const isStored = await caches.match(`${build}/worker.js`);
    const isSettled = !registration.installing && !registration.waiting;
    return Boolean(isStored) && isSettled && registration.active.state === "activated";
  };
  await eventually(() => page.evaluate(isActive, build), true);
}

test("a picture is read with the server stopped", async (t) => {
  const { site, page } = await visit(t);
  await site.close();
  await pastePicture(page, EASY);
  await eventually(() => shown(page), EASY_SOLVED);
});

test("after one visit the page reloads, solves and proves with the server stopped", async (t) => {
  const { site, page } = await visit(t);
  await site.close();
  await page.reload();
  await assertSolves(page);
  await page.getByRole("navigation").getByText("Explain").click();
  await page
    .getByText(/single/i)
    .first()
    .waitFor();
});

test("it works offline from a host that redirects index.html to its folder", async (t) => {
  const { site, page } = await visit(t, (request, response) => {
    if (!request.url.endsWith("/index.html")) return false;
    return Boolean(response.writeHead(308, { location: "./" }).end());
  });
  await site.close();
  for (const address of [site.url, `${site.url}index.html`]) {
    await page.goto(address);
    await assertSolves(page);
  }
});

test("a tab that has outlived two deploys says to reload, and that mends it", async (t) => {
  const { folder, page } = await visit(t);
  await assertSolves(page);
  for (const build of ["build-second", "build-third"]) {
    deploy(folder, build);
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await stored(page, build);
  }
  await page.getByRole("navigation").getByText("Explain").click();
  const alert = () => page.getByRole("alert").first().textContent();
  await eventually(alert, /cannot start.*site was updated; reload the page/);
  await page.reload();
  await page
    .getByText(/single/i)
    .first()
    .waitFor();
  assert.deepEqual(await buildsIn(page), ["build-third"]);
});

test("a new deploy is picked up whole, and then works offline", async (t) => {
  const { folder, site, page } = await visit(t);
  const old = deploy(folder, "build-next");
  await assertSolves(page);
  assert.deepEqual(await buildsIn(page), [old]);

  await page.reload();
  await assertSolves(page);
  assert.deepEqual(await buildsIn(page), ["build-next"]);

  await stored(page, "build-next");
  await site.close();
  await page.reload();
  await assertSolves(page);
  assert.deepEqual(await buildsIn(page), ["build-next"]);
});

test("the browser accepts the manifest, and its icons load", async (t) => {
  const page = await open(t);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  assert.deepEqual(errors, []);
  const pictures = JSON.parse(data).icons.filter((icon) => icon.type === "image/png");
  const widths = await page.evaluate((icons) => {
    const load = async ({ src }) =>
      (await createImageBitmap(await (await fetch(src)).blob())).width;
    return Promise.all(icons.map(load));
  }, pictures);
  assert.deepEqual(widths, [192, 512]);
});

test("the content security policy stops an inline script", async (t) => {
  const page = await open(t, "", { errors: /Content Security Policy/ });
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "self.ran = 1" }));
    return self.ran;
  });
  assert.equal(ran, undefined);
});
