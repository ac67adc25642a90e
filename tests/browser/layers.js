// Reading values back from what the layers draw.

import assert from "node:assert/strict";
import { command } from "./page.js";

/** The command line's interior point of a puzzle. */
export const centreOf = (line) =>
  JSON.parse(command(["solve", "--method", "interior", "--layers", "--json", "-"], line)).x;

export const oneHot = (line, digit) => [...line].map((symbol) => Number(symbol === `${digit}`));

export function assertNear(found, expected, slack = 0.005) {
  assert.equal(found.length, expected.length);
  const off = found.findIndex((value, i) => !(Math.abs(value - expected[i]) <= slack));
  assert.equal(off, -1, `value ${off} is ${found[off]}, not ${expected[off]}`);
}

/** The 81 values of a flat drawing, from the areas of its squares. A 1 has side 17.2 of 20. */
export async function drawn(sheet) {
  const paths = sheet.locator("svg.values path[fill]:not([fill='#ffffff'])");
  const data = await paths.evaluateAll((all) => all.map((one) => one.getAttribute("d")).join(""));
  const values = new Array(81).fill(0);
  for (const [, left, top, side] of data.matchAll(/M(\S+) (\S+?)h(\S+?)v/g)) {
    values[Math.floor(top / 20) * 9 + Math.floor(left / 20)] += (side / 17.2) ** 2;
  }
  return values;
}

export const layer = (page, digit) => page.locator(`[data-layer="${digit}"] .sheet`);
