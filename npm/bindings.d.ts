// What wasm-bindgen makes of src/bin/package.rs, so that index.js can be checked before a build.

export default function load(source: unknown): Promise<unknown>;
export function initSync(source: unknown): unknown;
export function solve(text: string, options: string): string;
export function check(text: string, options: string): string;
