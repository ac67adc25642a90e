// What each worker's program in src/bin exports, through wasm-bindgen.

declare const wasm_bindgen: {
  initSync(options: { module: WebAssembly.Module }): unknown;
  run(message: unknown): void;
};
