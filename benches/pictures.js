// How many real pictures are read wholly right, and how long a 12-megapixel photo takes in Chromium.
// Needs: cli site chromium

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { withPage } from "./lib/browser.js";
import { figure, median, startTable } from "./lib/table.js";

/** @typedef {{ puzzle: string, givens?: string }} Label */

const FOLDER = "../shared/pictures";
/** An argument names another build of the command line. */
const program = process.argv[2] ?? `${process.env.CARGO_TARGET_DIR ?? "target"}/release/sudoku-lp`;

/**
 * In order of name, the reader was tuned on the first picture, the third, and so on.
 * @param {string} set
 * @param {number} parity
 * @returns {[string, Label][]}
 */
function half(set, parity) {
  const labels = JSON.parse(readFileSync(`${FOLDER}/${set}/expected.json`, "utf8"));
  const names = Object.keys(labels).sort();
  return names.filter((_, i) => i % 2 === parity).map((n) => [`${FOLDER}/${set}/${n}`, labels[n]]);
}

/** @param {[string, Label]} picture */
function judge([path, label]) {
  const ran = spawnSync(program, ["check", "--json", path], { encoding: "utf8" });
  if (ran.error) throw ran.error;
  /** @type {string} */
  const read = ran.stdout ? JSON.parse(ran.stdout).puzzle : "";
  // Every repair is told with the classifier's own choice, so it can be undone.
  const [alone, size] = [[...read], Math.sqrt(read.length)];
  for (const [, row, column, seen] of ran.stderr.matchAll(/r(\d+)c(\d+).* most like (\w+)/g)) {
    alone[(Number(row) - 1) * size + Number(column) - 1] = seen === "blank" ? "." : seen;
  }
  const isRight = (/** @type {string} */ line) => line === label.puzzle || line === label.givens;
  const isWarned = /^(warning|error):/m.test(ran.stderr);
  return [
    isRight(read),
    isRight(alone.join("")),
    !isRight(read) && !isWarned,
    isRight(read) && isWarned,
  ];
}

const heads = [
  "Right",
  "By the classifier alone",
  "Wrong with no warning",
  "Right, with a warning",
];
const printRow = startTable(["Pictures", "Half", "Count", ...heads]);
for (const set of ["photos", "screenshots"]) {
  for (const [parity, name] of ["tuning", "held out"].entries()) {
    const results = half(set, parity).map(judge);
    const [right, ...others] = heads.map((_, i) => results.filter((result) => result[i]).length);
    const share = figure((100 * right) / results.length);
    printRow([set, name, results.length, `${right} (${share}%)`, ...others]);
  }
}

/**
 * In the page: enlarges a photo to 4000×3000 with a sensor's grain, and pastes it as a JPEG.
 * @param {string} base64
 * @returns {Promise<number>} The milliseconds until its reading is painted.
 */
async function timePhoto(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const photo = await createImageBitmap(new Blob([bytes]));
  const [width, height] = photo.width > photo.height ? [4000, 3000] : [3000, 4000];
  const canvas = new OffscreenCanvas(width, height);
  const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.drawImage(photo, 0, 0, width, height);
  const pixels = pen.getImageData(0, 0, width, height);
  for (let i = 1; i < pixels.data.length; i += 4) pixels.data[i] += 12 * (Math.random() - 0.5);
  pen.putImageData(pixels, 0, 0);
  const jpeg = await canvas.convertToBlob({ type: "image/jpeg", quality: 0.92 });
  const clipboardData = new DataTransfer();
  clipboardData.items.add(new File([jpeg], "photo.jpg", { type: jpeg.type }));
  const start = performance.now();
  document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  while (!document.querySelector(".as-read")) {
    if (document.querySelector(".scan [role=alert]")) throw new Error("the photo was not read");
    await new Promise(requestAnimationFrame);
  }
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

await withPage("", async (page) => {
  const times = [];
  for (const [path] of half("photos", 0).filter((_, index) => index % 10 === 0)) {
    times.push(await page.evaluate(timePhoto, readFileSync(path, "base64")));
    await page.getByRole("button", { name: "Done" }).click();
  }
  const worst = Math.max(...times);
  const printTimes = startTable(["12-megapixel photos", "First, ms", "Median", "Worst"]);
  printTimes([times.length, ...[times[0], median(times), worst].map(figure)]);
});
