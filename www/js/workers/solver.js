// A worker. It gets the compiled solver from the page, then runs each job that it is sent.

/// <reference path="./worker.d.ts" />
importScripts("worker.js");

/** Settles once this worker holds the lock that boot.js watches, or cannot have one. */
const locked = new Promise((resolve) => {
  const hold = () => {
    self.postMessage(true);
    resolve(undefined);
    return new Promise(() => {});
  };
  if (navigator.locks) navigator.locks.request(self.name, hold).catch(resolve);
  else resolve(undefined);
});

/** @type {unknown[]} Jobs that came before the solver did. */
const waiting = [];
let ready = false;

/** @param {unknown} data */
function receive(data) {
  if (data instanceof WebAssembly.Module) {
    wasm_bindgen.initSync({ module: data });
    ready = true;
  } else {
    waiting.push(data);
  }
  while (ready && waiting.length > 0) wasm_bindgen.run(waiting.shift());
}

// A rejected promise would not reach the page, and a reported error does.
self.onmessage = ({ data }) => locked.then(() => receive(data)).catch(reportError);
