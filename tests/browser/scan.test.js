// Reading pictures. Each is drawn here, on a canvas.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  EASY,
  EASY_SOLVED,
  LOOKS,
  assertAccessible,
  button,
  drop,
  eventually,
  shown,
  usePages,
  verdict,
} from "./page.js";
import { pastePicture } from "./picture.js";

const open = usePages();
const dialog = (page) => page.getByRole("dialog", { name: "Picture" });

async function asRead(page) {
  const cells = page.getByRole("group", { name: "Cells as read" }).getByRole("button");
  await cells.first().waitFor();
  return (await cells.allTextContents()).map((text) => text || ".").join("");
}

test("a pasted picture is solved, and is not stored", async (t) => {
  const page = await open(t);
  await pastePicture(page, EASY, { angle: 0.15 + Math.PI / 2 });
  assert.equal(await asRead(page), EASY);
  assert.match(await dialog(page).textContent(), /9×9, 36 clues\. No cell is in doubt/);
  await button(page, "Done").click();
  await eventually(() => shown(page), EASY_SOLVED);
  const stored = await page.evaluate(async () => {
    const keys = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    const pictures = keys.flat().filter(({ url }) => url.startsWith("blob:"));
    return [JSON.stringify(localStorage).length < 2000, pictures, await indexedDB.databases()];
  });
  assert.deepEqual(stored, [true, [], []]);
});

test("the paste box takes a picture too", async (t) => {
  const page = await open(t);
  await pastePicture(page, EASY, { target: "textarea.paste" });
  assert.equal(await asRead(page), EASY);
});

test("a player's wrong digit is kept, apart from the clues", async (t) => {
  const page = await open(t);
  await pastePicture(page, `53${EASY.slice(2)}`, { blue: [0, 1] });
  await button(page, "r1c1, 5, the player's").waitFor();
  assert.match(
    await dialog(page).textContent(),
    /36 clues and 2 digits of the player's.*no solution/,
  );
  await eventually(() => page.url(), new RegExp(`#p=${EASY.replaceAll(".", "\\.")}&.*=53`));
});

test("one tap settles a doubtful cell, and keys correct any other", async (t) => {
  const page = await open(t);
  await pastePicture(page, EASY, { blotted: 2 });
  const questions = page.getByRole("list", { name: "Cells to check" });
  assert.match(await questions.textContent(), /^r1c3 /);
  await questions.getByRole("button").first().click();
  await questions.waitFor({ state: "detached" });
  await button(page, "r1c1, blank").click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("6");
  assert.equal((await asRead(page)).slice(0, 2), ".6");
  await button(page, "Done").click();
  await eventually(() => verdict(page), "none");
});

test("where no grid is found, four corners show it", async (t) => {
  const page = await open(t);
  const corners = await pastePicture(page, EASY, { hasLines: false, width: 1100 });
  assert.match(await page.getByRole("alert").textContent(), /no Sudoku grid/);
  await assertAccessible(page);
  const frame = await page.getByRole("img", { name: "Your picture" }).boundingBox();
  for (const [index, [x, y]] of corners.entries()) {
    await button(page, `Corner ${index + 1}`).hover({ force: true });
    await page.mouse.down();
    await page.mouse.move(frame.x + x * frame.width, frame.y + y * frame.height);
    await page.mouse.up();
  }
  await button(page, "Read this grid").click();
  assert.equal(await asRead(page), EASY);
});

test("Cancel leaves the puzzle as it was", async (t) => {
  const page = await open(t, `#p=${EASY}`, { serviceWorkers: "block" });
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/vision_bg.wasm", (route) => held.then(() => route.continue()));
  await pastePicture(page, EASY_SOLVED);
  await dialog(page).getByRole("progressbar").waitFor();
  await button(page, "Cancel").click();
  release();
  await dialog(page).waitFor({ state: "detached" });
  await page.waitForTimeout(1500);
  assert.equal(await shown(page, ".clue"), EASY);
});

test("a broken, heavy or vast picture is refused with its cause", async (t) => {
  const page = await open(t);
  const gif = [..."GIF89a"].map((letter) => letter.charCodeAt(0));
  const side = [0xe0, 0x2e];
  const vast = [...gif, ...side, ...side, 0x80, 0, 0, 0, 0, 0, 255, 255, 255];
  vast.push(0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0, 0x3b);
  const alert = () => page.getByRole("alert").textContent();
  await drop(page, "broken.png", "not a picture");
  await eventually(alert, /cannot decode it/);
  await drop(page, "vast.gif", vast);
  await eventually(alert, /12000 × 12000 pixels, over the limit/);
  await page.locator("#camera").evaluate((input) => {
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array(50_000_001)], "heavy.jpg"));
    input.files = data.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await eventually(alert, /limit of 50 MB/);
});

test("a chosen file's rotation tag is obeyed", async (t) => {
  const page = await open(t);
  await page.locator("#file").setInputFiles("tests/pictures/tagged.jpg");
  assert.equal(await asRead(page), EASY);
});

for (const [look, options] of Object.entries(LOOKS)) {
  test(`the reading and its layers are accessible: ${look}`, async (t) => {
    const page = await open(t, "", options);
    await pastePicture(page, `53${EASY.slice(2)}`, { blue: [0, 1], blotted: 2 });
    await asRead(page);
    await assertAccessible(page);
    await button(page, "Probabilities").click();
    await dialog(page)
      .getByRole("img", { name: /^Likeliest in .* r1c7 r2c5 / })
      .waitFor();
    await assertAccessible(page);
  });
}
