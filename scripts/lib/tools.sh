# Finds or installs what the scripts need. Source it; it moves to the project's root.
# Written for bash 3.2, which macOS ships.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Installed tools live outside the checkout, so that every clone reuses them.
CACHE=${SUDOKU_LP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/sudoku-lp}
mkdir -p "$CACHE"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# Installs Debian packages. Fails quietly where there is no apt or no right to use it.
apt_install() {
  local root=
  have apt-get || return 1
  if [ "$(id -u)" != 0 ]; then
    have sudo || return 1
    root=sudo
  fi
  say "Installing with apt: $*"
  if [ -z "${apt_updated:-}" ]; then
    $root apt-get update -qq >&2 || return 1
    apt_updated=1
  fi
  $root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >&2
}

need_rust() {
  have cargo || fail "Rust is missing. Install it from https://rustup.rs and run this again."
}

need_rust_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "Installing rustfmt and clippy"
  rustup component add rustfmt clippy || fail "rustfmt and clippy are missing."
}

need_node_modules() {
  have node && have npm || fail "Node.js 20 or later is missing. Install it from https://nodejs.org."
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] ||
    fail "Node.js 20 or later is needed; this is $(node --version)."
  if ! cmp -s package-lock.json node_modules/.installed-from; then
    say "Installing the npm packages"
    npm ci --no-audit --no-fund >&2
    cp package-lock.json node_modules/.installed-from
  fi
  PATH=$PWD/node_modules/.bin:$PATH
}

# need_cargo_tool COMMAND VERSION OPT_LEVEL CRATE [FLAGS]. A low OPT_LEVEL shortens the first run.
need_cargo_tool() {
  local command=$1 version=$2 level=$3 root=$CACHE/$1-$2
  shift 3
  PATH=$root/bin:$PATH
  [ "$("$command" --version 2>/dev/null)" = "$command $version" ] && return
  say "Installing $command $version in $root. This takes a few minutes, once."
  CARGO_PROFILE_RELEASE_OPT_LEVEL=$level CARGO_PROFILE_RELEASE_LTO=false \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install "$@" --version "$version" --bin "$command" --root "$root" --force
  hash -r
}
