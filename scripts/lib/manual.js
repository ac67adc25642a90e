// Makes the site's manual: one page of HTML for each file of docs/, with a list of them all.

import * as fs from "node:fs";
import { join } from "node:path";

/** A plain `trunk serve` installs no npm package. The manual then shows its source. */
const marked = await import("marked").catch(() => undefined);

/** The pages that a user of the site wants first. The others follow in the order of their names. */
const FIRST = ["page.md", "methods.md", "proofs.md", "generate.md", "lab.md", "formats.md"];
const SHEETS = ["www/styles/0-base.css", "www/manual.css"];
const POLICY = "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'";

/** @param {string} name */
const htmlName = (name) => name.replace(/\.md$/, ".html");

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>"]/g, (symbol) => `&#${symbol.charCodeAt(0)};`);

/**
 * The anchor that GitHub gives a heading, so that one link works in both places.
 * @param {string} heading
 */
const anchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/** @type {import("marked").RendererObject} */
const renderer = {
  heading({ tokens, depth, text }) {
    return `<h${depth} id="${anchor(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
  },
  link({ href, tokens }) {
    const text = this.parser.parseInline(tokens);
    // The source is not on the site.
    if (href.startsWith("../")) return text;
    return `<a href="${escaped(href.replace(/^([\w-]+)\.md/, "$1.html"))}">${text}</a>`;
  },
  html: ({ text }) => escaped(text),
};

/**
 * @param {string} markdown
 * @returns {string} Its HTML. What may scroll sideways can be reached by keyboard.
 */
function body(markdown) {
  if (!marked) return `<pre>${escaped(markdown)}</pre>`;
  return new marked.Marked({ renderer })
    .parse(markdown, { async: false })
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
    .replaceAll("<th></th>", "<td></td>");
}

/**
 * Writes `manual/` in a site.
 * @param {string} site
 */
export function writeManual(site) {
  const folder = join(site, "manual");
  const others = fs.readdirSync("docs").filter((name) => name.endsWith(".md"));
  const pages = [...new Set([...FIRST, ...others.sort()])].map((name) => {
    const markdown = fs.readFileSync(join("docs", name), "utf8");
    return { name, markdown, title: escaped(markdown.match(/^# (.*)/)?.[1] ?? name) };
  });
  fs.mkdirSync(folder, { recursive: true });
  const sheets = SHEETS.map((sheet) => fs.readFileSync(sheet, "utf8"));
  fs.writeFileSync(join(folder, "manual.css"), sheets.join("\n"));
  for (const page of pages) {
    const links = pages.map(({ name, title }) => {
      const current = name === page.name ? ' aria-current="page"' : "";
      return `<a href="${htmlName(name)}"${current}>${title}</a>`;
    });
    const html = `<!doctype html>
<html lang="en-GB">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${page.title} · Sudoku LP</title>
<link rel="icon" href="../icons/icon.svg">
<link rel="stylesheet" href="manual.css">
<nav aria-label="Manual"><a href="../"><b>Sudoku LP</b></a>${links.join("")}</nav>
<main>${body(page.markdown)}</main>
</html>
`;
    fs.writeFileSync(join(folder, htmlName(page.name)), html);
  }
}
