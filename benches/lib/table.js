// Results as Markdown, ready for docs/figures.md.

import { cpus } from "node:os";

/**
 * Prints the head of a table, and returns a function that prints a row.
 * @param {string[]} heads
 */
export function startTable(heads) {
  const printRow = (/** @type {unknown[]} */ cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n${cpus()[0]?.model ?? "Unknown processor"}, Node ${process.versions.node}\n`);
  printRow(heads);
  printRow(heads.map(() => "---"));
  return printRow;
}

/**
 * A number to three figures.
 * @param {number} value
 */
export const figure = (value) => value.toLocaleString("en-GB", { maximumSignificantDigits: 3 });

/** @param {number[]} values */
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
