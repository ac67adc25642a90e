// What wasm-bindgen makes of src/bin/package.rs, so that index.js can be checked before a build.

export default function load(source: unknown): Promise<unknown>;
export function initSync(source: unknown): unknown;
export function solve(text: string, options: string): string;
export function check(text: string, options: string): string;
export function explain(text: string, options: string): string;
export function verify(proof: string): string;
export function generate(options: string, chance: number): string;
export function convert(text: string, format: string, options: string): string;
