# The WebAssembly toolchain. Source it after tools.sh, call need_wasm, then run builds through wasm.

source scripts/lib/trunk.sh

WASM_TARGET=wasm32-unknown-unknown
WASM_TARGET_DIR=$PWD/target/wasm
DEBIAN_RUST="rustc-web cargo-web rust-web-src rust-web-clippy lld-22"

has_wasm_target() {
  [ -d "$(rustc --print target-libdir --target $WASM_TARGET 2>/dev/null)" ]
}

add_wasm_target() {
  have rustup || return 1
  say "Installing the $WASM_TARGET target with rustup"
  rustup target add $WASM_TARGET >&2
}

# Debian ships a recent Rust with its source, from which cargo can build the standard library.
need_debian_rust() {
  # shellcheck disable=SC2086
  dpkg -s $DEBIAN_RUST >/dev/null 2>&1 || apt_install $DEBIAN_RUST ||
    fail "Rust's $WASM_TARGET target is missing. Install rustup from https://rustup.rs, or the Debian packages $DEBIAN_RUST."
  debian_rust=$CACHE/debian-rust
  mkdir -p "$debian_rust"
  local tool
  for tool in cargo rustc cargo-clippy clippy-driver; do
    [ -e "$debian_rust/$tool" ] || ln -sf "/usr/bin/$tool" "$debian_rust/$tool"
  done
}

# Uses an installed target, else rustup, else Debian's Rust. SUDOKU_LP_BUILD_STD=1 forces the last.
need_wasm() {
  need_rust
  need_node_modules
  debian_rust=
  if [ "${SUDOKU_LP_BUILD_STD:-0}" = 1 ] || ! { has_wasm_target || add_wasm_target; }; then
    need_debian_rust
  fi
  # Trunk runs offline, so that it downloads no tool unchecked. Only with a target does cargo also
  # fetch what the standard library needs.
  wasm cargo fetch --quiet
  wasm cargo fetch --quiet --target $WASM_TARGET
}

need_bindgen() { need_bindgen_example wasm-bindgen; }
need_splitter() { need_bindgen_example split-page --features split; }

# need_bindgen_example COMMAND FLAG... The command must have the version of the crate.
need_bindgen_example() {
  local version example=("$@")
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)
  grep -qx "version = \"$version\"" scripts/bindgen/Cargo.toml ||
    fail "scripts/bindgen/Cargo.toml must be brought to wasm-bindgen $version."
  need_tool "$1" "$version" bindgen_from_source
}

bindgen_from_source() {
  cargo install --quiet --locked --debug --path scripts/bindgen --example "${example[@]}" \
    --root "$1" --target-dir "$1/target"
}

# Runs a command with the toolchain for WebAssembly, in a target folder of its own.
wasm() (
  export CARGO_TARGET_DIR=$WASM_TARGET_DIR
  if [ -n "$debian_rust" ]; then
    export PATH=$debian_rust:$PATH RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
  fi
  "$@"
)
