// Every way in: the paste box, files, dropping, lists and texts with two readings.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EASY, INKALA, LOOKS, PHONE, SHARED, assertAccessible, button, cells } from "./page.js";
import { drop, eventually, paste, shown, usePages, verdict } from "./page.js";

const open = usePages();
const clues = (page) => shown(page, ".clue");
const report = (page) => page.getByRole("group", { name: "How it was read" }).textContent();
const SMALL = "..4.1......3.1..";

test("the paste box keeps a faulty text, and empties once it is read", async (t) => {
  const page = await open(t, "", PHONE);
  const box = page.getByLabel("Paste box");
  const rows = EASY.replace(/.{9}/g, "$&\n");
  const pasteIn = (text) =>
    box.evaluate((field, value) => {
      field.value = value;
      field.dispatchEvent(new InputEvent("input", { inputType: "insertFromPaste", bubbles: true }));
    }, text);
  await pasteIn(rows.replace("68", "6O"));
  assert.match(await page.getByRole("alert").textContent(), /line 2, column 2/);
  assert.deepEqual([await clues(page), (await box.inputValue()).length], [INKALA, 90]);
  await pasteIn(rows);
  await eventually(() => clues(page), EASY);
  assert.match(await report(page), /Read as a grid: 9×9, 36 clues/);
  await eventually(() => box.inputValue(), "");
  assert.equal(await page.getByRole("alert").count(), 0);
  await box.pressSequentially(SMALL);
  await eventually(() => clues(page), SMALL);
});

test("the Import dialog reads text and files, and a file can be dropped", async (t) => {
  const page = await open(t);
  await button(page, "Import").click();
  await page.getByLabel("Text to read").fill("[[0,0,4,0],[1,0,0,0],[0,0,0,3],[0,1,0,0]]");
  await button(page, "Read").click();
  await eventually(() => clues(page), SMALL);

  await button(page, "Import").click();
  const asked = page.waitForEvent("filechooser");
  await button(page, "Choose a file").click();
  const buffer = Buffer.from(`\uFEFF${EASY}`, "utf16le");
  await (await asked).setFiles({ name: "a.txt", mimeType: "text/plain", buffer });
  await eventually(() => clues(page), EASY);

  await drop(page, "<b>.pdf", "%PDF-1.7");
  assert.match(await page.getByRole("alert").textContent(), /^<b>\.pdf could not be read.*PDF/);
  await drop(page, "b.sdm", INKALA);
  await eventually(() => clues(page), INKALA);
});

test("a list steps both ways, and a bad row costs only itself", async (t) => {
  const page = await open(t);
  const rows = [EASY, EASY.slice(1), ...new Array(49).fill(INKALA), SMALL];
  await paste(page, rows.join("\n"));
  await eventually(() => report(page), /Puzzle 1 of 51, on line 1/);
  assert.match(await page.getByRole("alert").textContent(), /1 part could not be read: line 2/);
  for (let number = 2; number <= 51; number++) {
    await button(page, "Next puzzle").click();
    await page.getByText(`Puzzle ${number} of`).waitFor();
  }
  await eventually(() => report(page), /Puzzle 51 of 51, on line 52/);
  assert.equal(await clues(page), SMALL);
  await button(page, "Previous puzzle").click();
  await eventually(() => clues(page), INKALA);
});

for (const [look, options] of Object.entries(LOOKS)) {
  test(`two equal readings are offered, accessibly: ${look}`, async (t) => {
    const page = await open(t, "#p=1...............&method=alldiff", options);
    await paste(page, `A${".".repeat(255)}\n${EASY}\n${EASY.slice(1)}`);
    await button(page, "the symbols are A to P").click();
    await eventually(() => page.getByLabel("Symbols", { exact: true }).inputValue(), "A–P");
    assert.equal(await cells(page).first().getAttribute("data-value"), "A");
    await page.getByRole("alert").waitFor();
    await assertAccessible(page);
    await button(page, "Import").click();
    await assertAccessible(page);
  });
}

test("a file over the limit is refused unread", async (t) => {
  const init = () => Object.defineProperty(File.prototype, "size", { value: 501e6 });
  const page = await open(t, "", { init });
  await drop(page, "huge.csv", EASY);
  assert.match(await page.getByRole("alert").textContent(), /501 MB, and the limit is 500/);
  assert.equal(await clues(page), INKALA);
});

test("every sample file opens, or gives its error", SHARED, async (t) => {
  const page = await open(t, `#p=${INKALA}&method=alldiff`);
  for (const folder of ["public", "typed"].map((name) => `../shared/inputs/${name}`)) {
    const expected = JSON.parse(readFileSync(`${folder}/expected.json`, "utf8"));
    for (const [name, { puzzles, error_matches }] of Object.entries(expected)) {
      await drop(page, name, [...readFileSync(`${folder}/${name}`)]);
      if (puzzles) {
        await eventually(
          () => page.evaluate(() => location.hash.match(/p=([^&]*)/)[1]),
          puzzles[0],
        );
      } else {
        const said = () => page.getByRole("alert").textContent();
        await eventually(said, new RegExp(`^${name} could not be read: .*(${error_matches})`, "i"));
      }
    }
  }
  await paste(page, EASY);
  assert.equal(await verdict(page), "unique");
});

test("a table copied from a web page keeps its empty cells", async (t) => {
  const page = await open(t);
  const rows = EASY.replace(/.{9}/g, (row) => `<tr>${row.replace(/./g, "<td>$&</td>")}</tr>`);
  await page.getByLabel("Paste box").evaluate(
    (field, html) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/html", html);
      clipboardData.setData("text/plain", html.replace(/\D+/g, " "));
      field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    },
    `<table>${rows.replaceAll(".", "")}</table>`,
  );
  await eventually(() => clues(page), EASY);
});

test("a variant opens with its rules, its prose is warned of, and an unknown rule is named", async (t) => {
  const page = await open(t);
  const grid = Array(4).fill(Array(4).fill({}));
  const killercage = [{ cells: ["R1C1", "R1C2"], value: "3" }];
  const ruleset = "Digits on the <b>line</b> add to 7.";
  await paste(page, JSON.stringify({ size: 4, grid, killercage, line: [{}], ruleset }));
  await eventually(() => report(page), /Warning: It has drawings.*the <b>line<\/b> add to 7/);
  await eventually(() => decodeURIComponent(page.url()), /rules=killer:r1c1r1c2:3/);
  await paste(page, ".Quad~R1C1~1~2");
  await page.getByText('the rule "Quad" is not supported').waitFor();
});
