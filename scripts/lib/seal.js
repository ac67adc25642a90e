// Trunk's last step. It moves all code and styles into one folder named after their content, and
// writes that name and the list of files into the page and the service worker. A page then only
// ever asks for files of its own build, so no cache can pair it with another build's worker.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { writeManual } from "./manual.js";

/** What keeps its address from one build to the next. */
const FIXED = ["index.html", "service-worker.js", "manifest.webmanifest", "icons", "manual"];

/**
 * @param {string} folder
 * @returns {string[]} The files below it, as sorted relative paths.
 */
function filesIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => fs.statSync(join(folder, name)).isFile()).sort();
}

/**
 * @param {string} file
 * @param {string} from
 * @param {string} to
 */
function replaceIn(file, from, to) {
  const text = fs.readFileSync(file, "utf8");
  if (!text.includes(from)) throw new Error(`${file} does not contain ${from}`);
  fs.writeFileSync(file, text.replaceAll(from, to));
}

/**
 * `trunk serve` adds an inline script that reloads the page, which the page's policy would block.
 * @param {string} file
 */
function allowReloading(file) {
  const page = fs.readFileSync(file, "utf8");
  if (!page.includes("__TRUNK_ADDRESS__")) return;
  fs.writeFileSync(file, page.replace("script-src ", "script-src 'unsafe-inline' "));
}

/** @param {string} site */
function seal(site) {
  allowReloading(join(site, "index.html"));
  writeManual(site);
  const sheets = filesIn("www/styles").map((name) => fs.readFileSync(`www/styles/${name}`, "utf8"));
  fs.writeFileSync(join(site, "styles.css"), sheets.join("\n"));

  const hash = createHash("sha256");
  for (const name of filesIn(site)) hash.update(name).update(fs.readFileSync(join(site, name)));
  const build = `build-${hash.digest("hex").slice(0, 12)}`;

  const moving = fs.readdirSync(site).filter((name) => !FIXED.includes(name));
  fs.mkdirSync(join(site, build));
  for (const name of moving) fs.renameSync(join(site, name), join(site, build, name));

  const worker = join(site, "service-worker.js");
  const files = filesIn(site).filter((name) => name !== "service-worker.js");
  replaceIn(join(site, "index.html"), "__BUILD__", build);
  replaceIn(worker, "__BUILD__", build);
  replaceIn(worker, '["__FILES__"]', JSON.stringify(files));
}

const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("TRUNK_STAGING_DIR is not set: run scripts/build");
if (process.env.TRUNK_PROFILE === "release") {
  execFileSync("scripts/lib/split.sh", { stdio: "inherit" });
}
seal(staging);
