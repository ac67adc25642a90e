// What src/bin/page.rs exports, through wasm-bindgen.

type Exports = WebAssembly.Exports & { __indirect_function_table: WebAssembly.Table };

export default function init(): Promise<Exports>;
export function start(spawnWorker: (module: string) => Worker): void;
export function loadRest(): Promise<void>;
