//! `split-page PROGRAM FOLDER` splits the compiled page in two, and binds the first half.
//!
//! It writes `page.js`, `page_bg.wasm` and `split_rest.wasm`. `www/js/rest.js` joins the halves.

use anyhow::{Result, anyhow, bail};
use std::path::Path;
use wasm_bindgen_cli_support::Bindgen;
use wasm_split_cli_support::{Options, transform};

fn main() -> Result<()> {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [flag] if flag == "--version" => println!("split-page {}", env!("CARGO_PKG_VERSION")),
        [program, folder] => split(&std::fs::read(program)?, Path::new(folder))?,
        _ => bail!("usage: split-page PROGRAM FOLDER"),
    }
    Ok(())
}

fn split(program: &[u8], folder: &Path) -> Result<()> {
    let first = folder.join("page.wasm");
    let mut options = Options::new(program);
    (options.output_dir, options.main_out_path, options.link_name) = (folder, &first, "./rest.js");
    transform(options).map_err(|error| anyhow!("{error:#}"))?;
    // The second half imports the table and the stack pointer, which the linker exports.
    let mut bindgen = Bindgen::new();
    bindgen.web(true)?.typescript(false).omit_default_module_path(false).keep_lld_exports(true);
    bindgen.input_path(first).generate(folder)
}
