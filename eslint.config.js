import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "pkg", "target"] },
  js.configs.recommended,
  // Tests and benchmarks run in Node and hand functions to the browser. The package runs in both.
  {
    files: ["benches/**", "npm/**", "scripts/**", "tests/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ["www/js/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["www/js/workers/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.serviceworker, wasm_bindgen: "readonly" },
    },
  },
];
