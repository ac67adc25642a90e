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

# download URL SHA256 FILE. Fails, and leaves no file, unless it has that checksum.
download() {
  local digest='crypto.createHash("sha256").update(fs.readFileSync(0)).digest("hex")'
  if have curl && curl --fail --silent --show-error --location --connect-timeout 10 \
    --speed-limit 1000 --speed-time 30 --output "$3" "$1"; then
    [ "$(node -p "$digest" <"$3")" = "$2" ] && return
    say "$1 does not have the expected checksum, so it is not used."
  fi
  rm -f "$3"
  return 1
}

is_version() { [ "$("$1" --version 2>/dev/null)" = "${1##*/} $2" ]; }

# need_tool COMMAND VERSION ROUTE... Unless the command is at hand in that version, tries each route
# in a scratch folder until one leaves a bin/COMMAND there that runs.
need_tool() {
  local command=$1 version=$2 bin=$CACHE/$1-$2/bin scratch route
  shift 2
  PATH=$bin:$PATH
  is_version "$command" "$version" && return
  say "Installing $command $version in $bin"
  for route in "$@"; do
    scratch=$(mktemp -d "$CACHE/scratch.XXXXXX")
    mkdir -p "$bin" "$scratch/bin"
    if PATH=$PATH:$scratch/bin "$route" "$scratch" >&2 &&
      is_version "$scratch/bin/$command" "$version"; then
      mv -f "$scratch/bin/$command" "$bin"
    fi
    rm -rf "$scratch"
    hash -r
    is_version "$command" "$version" && return
  done
  fail "$command $version could not be installed."
}
