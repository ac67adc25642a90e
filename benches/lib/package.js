// The npm package as scripts/build made it, ready to call.

import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** @typedef {typeof import("../../npm/sudoku_lp.js")} Package */

/**
 * @param {string} folder
 * @returns {Promise<Package>}
 */
export async function loadPackage(folder) {
  const built = await import(pathToFileURL(resolve(folder, "sudoku_lp.js")).href);
  await built.default();
  return built;
}

export const { check, convert, solve } = await loadPackage(
  fileURLToPath(new URL("../../pkg", import.meta.url)),
);
