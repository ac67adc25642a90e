//! The `wasm-bindgen` command, with only the flags that Trunk and `scripts/build` pass.
//!
//! It calls the same library as the makers' command. That one also holds a test runner and a web
//! server, and takes several times as long to compile.

use anyhow::{Context, Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let mut bindgen = Bindgen::new();
    bindgen.typescript(true).omit_default_module_path(false);
    let mut folder = None;
    for argument in std::env::args().skip(1) {
        match argument.split_once('=').unwrap_or((&argument, "")) {
            ("--version", "") => {
                println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION"));
                return Ok(());
            }
            ("--target", "web") => _ = bindgen.web(true)?,
            ("--target", "no-modules") => _ = bindgen.no_modules(true)?,
            ("--no-typescript", "") => _ = bindgen.typescript(false),
            ("--out-name", name) => _ = bindgen.out_name(name),
            ("--out-dir", path) => folder = Some(path.to_owned()),
            _ if argument.starts_with('-') => bail!("scripts/bindgen does not know {argument}"),
            _ => _ = bindgen.input_path(&argument),
        }
    }
    bindgen.generate(folder.context("--out-dir=FOLDER is missing")?)
}
