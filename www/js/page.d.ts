// What src/bin/page.rs exports, through wasm-bindgen.

export default function init(): Promise<unknown>;
export function start(spawnWorker: (module: string) => Worker): void;
