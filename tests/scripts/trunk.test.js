// How the scripts come by Trunk, against a server that stands in for its makers'.

import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { serve } from "../../scripts/lib/static-server.js";

/** Installs a made-up version from an archive with these bytes. Gives the route that it came by. */
async function install(t, change) {
  const folder = fs.mkdtempSync(join(tmpdir(), "sudoku-lp-"));
  const program = (route) =>
    `#!/bin/sh\n[ "$1" = --version ] && echo trunk 0.0.1 || echo ${route}\n`;
  fs.writeFileSync(join(folder, "trunk"), program("downloaded"), { mode: 0o755 });
  fs.writeFileSync(join(folder, "compiled"), program("compiled"), { mode: 0o755 });
  const archive = execFileSync("tar", ["-czf", "-", "-C", folder, "trunk"]);
  const sum = createHash("sha256").update(archive).digest("hex");
  const intercept = (_, response) => {
    const bytes = change(archive);
    return Boolean(response.writeHead(bytes ? 200 : 404).end(bytes));
  };
  const site = await serve(folder, { intercept });
  t.after(() => site.close().then(() => fs.rmSync(folder, { recursive: true })));
  const script = `
    source scripts/lib/tools.sh
    eval "$(sed -E 's/sum=[0-9a-f]{64}/sum=${sum}/' scripts/lib/trunk.sh)"
    TRUNK_PIN=0.0.1 TRUNK_RELEASE=${site.url}release
    trunk_from_conda() { false; }
    trunk_from_source() { cp "$CACHE/compiled" "$1/bin/trunk"; }
    need_trunk
    trunk route`;
  const env = { ...process.env, SUDOKU_LP_CACHE: folder, no_proxy: "127.0.0.1" };
  const { stdout, stderr } = await promisify(execFile)("bash", ["-c", script], { env });
  assert.deepEqual(fs.readdirSync(folder).sort(), ["compiled", "trunk", "trunk-0.0.1"]);
  return { route: stdout.trim(), stderr };
}

test("a download with the pinned checksum is used", async (t) => {
  assert.equal((await install(t, (archive) => archive)).route, "downloaded");
});

test("a download with another checksum gives way to compiling", async (t) => {
  const { route, stderr } = await install(t, (good) => Buffer.concat([good, Buffer.alloc(512)]));
  assert.equal(route, "compiled");
  assert.match(stderr, /does not have the expected checksum/);
});

test("a download that fails gives way to compiling", async (t) => {
  assert.equal((await install(t, () => undefined)).route, "compiled");
});
