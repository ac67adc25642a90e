#!/usr/bin/env bash
# Replaces the page that Trunk has staged for a release by its two halves, each made small.
source "$(dirname "$0")/tools.sh"
source scripts/lib/wasm.sh

need_node_modules
need_splitter
built=${CARGO_TARGET_DIR:-target}/$WASM_TARGET/page
split-page "$built/page.wasm" "$built/halves"
cp "$built/halves/page.js" "$TRUNK_STAGING_DIR"
shrink() {
  wasm-opt -Oz --enable-simd --enable-bulk-memory --enable-nontrapping-float-to-int \
    --reorder-functions-by-name --strip-debug "$built/halves/$1" -o "$TRUNK_STAGING_DIR/$2"
}
shrink page_bg.wasm page_bg.wasm
shrink split_rest.wasm rest_bg.wasm
