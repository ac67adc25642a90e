// The workflow that publishes the site.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

test("the site is published only after the whole of scripts/test has passed", () => {
  const workflow = readFileSync(".github/workflows/pages.yml", "utf8");
  assert.match(workflow, /scripts\/test\n +- uses: actions\/upload-pages-artifact/);
  assert.doesNotMatch(workflow, /continue-on-error|\bif:/);
});
