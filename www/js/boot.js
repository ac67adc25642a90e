// Starts the page, and gives it a way to start workers.

import init, { start } from "./page.js";

/** @type {Promise<WebAssembly.Module> | undefined} */
let solver;

/**
 * The solver is compiled once and shared, so a worker that replaces a cancelled one starts in
 * milliseconds, with code that is already optimised.
 * @returns {Promise<WebAssembly.Module>}
 */
function compiledSolver() {
  solver ??= fetch(new URL("worker_bg.wasm", import.meta.url)).then(async (response) => {
    if (!response.ok) throw new Error("its code could not be loaded; reload the page");
    return WebAssembly.compile(await response.arrayBuffer());
  });
  solver.catch(() => (solver = undefined));
  return solver;
}

/**
 * A worker that is closed or killed fires no event. So each holds a lock named after it for as long
 * as it lives, and the page takes getting that lock as its death.
 * @returns {Worker}
 */
function spawnWorker() {
  const name = `solver ${Math.random()}`;
  const worker = new Worker(new URL("solver.js", import.meta.url), { name });
  const fail = (/** @type {string} */ message) =>
    worker.dispatchEvent(new ErrorEvent("error", { message }));
  const watch = () => navigator.locks?.request(name, () => fail("it was closed")).catch(() => {});
  worker.addEventListener("message", ({ data }) => data === true && watch(), { once: true });
  compiledSolver().then(
    (module) => worker.postMessage(module),
    (error) => fail(error.message),
  );
  return worker;
}

const loading = document.getElementById("loading");
try {
  compiledSolver();
  await init();
  start(spawnWorker);
} catch (error) {
  loading?.setAttribute("role", "alert");
  loading?.replaceChildren(
    `Sudoku LP could not start. Reload the page, or try a browser from 2023 or later. (${error})`,
  );
}

// Without a service worker the page works all the same, only not offline.
navigator.serviceWorker?.register("service-worker.js").catch(() => {});
