// Drives WebKitGTK, which has Safari's engine, through its WebDriver server on a virtual screen.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { eventually } from "./page.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a browser that lasts as long as the test. */
export async function launchWebKit(t, driver) {
  const port = await freePort();
  const options = { detached: true, stdio: "ignore" };
  const server = spawn("xvfb-run", ["--auto-servernum", driver, `--port=${port}`], options);
  t.after(() => process.kill(-server.pid));

  async function send(path, body) {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    assert.ok(response.ok, `${path}: ${JSON.stringify(value)}`);
    return value;
  }
  await eventually(() => send("/status").then(Boolean, String), true);
  const { sessionId } = await send("/session", { capabilities: {} });
  const command = (path, body) => send(`/session/${sessionId}/${path}`, body);
  await command("window/rect", { width: 1280, height: 900 });

  const evaluate = (script, ...args) =>
    command("execute/sync", { script: `return (${script})(...arguments)`, args });
  const element = async (value) =>
    Object.values(await command("element", { using: "css selector", value }))[0];
  return {
    evaluate,
    $$eval: (selector, script, ...args) =>
      evaluate(
        `(css, ...rest) => (${script})([...document.querySelectorAll(css)], ...rest)`,
        selector,
        ...args,
      ),
    goto: (url) => command("url", { url }),
    click: async (selector) => command(`element/${await element(selector)}/click`, {}),
    type: async (selector, text) => command(`element/${await element(selector)}/value`, { text }),
  };
}
