//! A release build of the page is split in two, by `scripts/lib/split.sh`.

use std::env::var;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(split)");
    let is = |name, value| var(name).is_ok_and(|it| it == value);
    if is("PROFILE", "release") && is("CARGO_CFG_TARGET_FAMILY", "wasm") {
        println!("cargo::rustc-cfg=split");
        // The splitter follows the relocations to learn which code and data each half needs.
        println!("cargo::rustc-link-arg-bin=page=--emit-relocs");
    }
}
