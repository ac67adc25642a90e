// A worker. It gets the compiled solver from the page, then runs each job that it is sent.

/// <reference path="./worker.d.ts" />
importScripts("worker.js");

/** @type {unknown[]} Jobs that came before the solver did. */
const waiting = [];
let ready = false;

self.onmessage = ({ data }) => {
  if (data instanceof WebAssembly.Module) {
    wasm_bindgen.initSync({ module: data });
    ready = true;
  } else {
    waiting.push(data);
  }
  while (ready && waiting.length > 0) wasm_bindgen.run(waiting.shift());
};
