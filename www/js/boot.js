// Starts the page, and gives it a way to start workers.

import init, { loadRest, start } from "./page.js";
import { recoverFrom } from "./recovery.js";

/** How long fetching ahead waits for the first answer, in milliseconds. */
const PATIENCE = 10_000;

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const modules = new Map();

/**
 * A module is fetched when its first worker starts. It is compiled once and shared, so a worker
 * that replaces a cancelled one starts in milliseconds, with code that is already optimised.
 * @param {string} module
 * @returns {Promise<WebAssembly.Module>}
 */
function compiled(module) {
  let code = modules.get(module);
  if (!code) {
    code = fetch(new URL(`${module}_bg.wasm`, import.meta.url))
      .then((response) => response.arrayBuffer())
      .then((bytes) => WebAssembly.compile(bytes));
    modules.set(module, code);
    // The page asks for another module than the solver once it has given its first answer.
    const wait = module === "solver" ? PATIENCE : 0;
    code.then(
      () => setTimeout(fetchAhead, wait),
      () => modules.delete(module),
    );
  }
  return code;
}

/** Fetches all that may be needed later. Without a service worker, the page only fails offline. */
function fetchAhead() {
  loadRest();
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}

/**
 * A worker that is closed or killed fires no event. So each holds a lock named after it for as long
 * as it lives, and the page takes getting that lock as its death.
 * @param {string} module
 * @returns {Worker}
 */
function spawnWorker(module) {
  const name = `${module} ${Math.random()}`;
  const worker = new Worker(new URL("worker.js", import.meta.url), { name });
  const closed = () => worker.dispatchEvent(new ErrorEvent("error", { message: "it was closed" }));
  const watch = () => navigator.locks.request(name, closed).catch(() => {});
  worker.addEventListener("message", ({ data }) => data === true && watch(), { once: true });
  compiled(module).then(
    (code) => worker.postMessage(code),
    // A browser reports a script that it cannot load in the same way.
    () => worker.dispatchEvent(new Event("error")),
  );
  return worker;
}

const loading = document.getElementById("loading");
try {
  compiled("solver");
  await init();
  start(spawnWorker);
} catch (error) {
  recoverFrom(error);
  loading?.setAttribute("role", "alert");
  loading?.replaceChildren(
    "Sudoku LP could not start. Reload the page, or try a newer browser: it needs Chrome or Edge " +
      `111, Firefox 121 or Safari 16.4. (${error})`,
  );
}
