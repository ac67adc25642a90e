// A worker. It gets its compiled module from the page, then runs each job that it is sent.

/// <reference path="./bindings.d.ts" />
// Its name starts with that of its module.
importScripts(`${self.name.split(" ")[0]}.js`);

/** Tells the page that this worker has started, and whether it holds the lock that boot.js watches. */
const locked = new Promise((resolve) => {
  const hold = () => {
    resolve(true);
    return new Promise(() => {});
  };
  if (navigator.locks) navigator.locks.request(self.name, hold).catch(() => resolve(false));
  else resolve(false);
}).then((holds) => self.postMessage(holds));

/** @type {unknown[]} Jobs that came before the module did. */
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
