# Finds or installs Trunk. Source it after tools.sh. Every download is checked against a checksum
# below, and any that fails gives way to the next route; the last is to compile Trunk.

TRUNK_PIN=0.21.14
TRUNK_RELEASE=https://github.com/trunk-rs/trunk/releases/download/v$TRUNK_PIN

need_trunk() { need_tool trunk $TRUNK_PIN trunk_from_conda trunk_from_release trunk_from_source; }

# Each route takes the folder whose bin/ is to hold the program.

trunk_from_conda() {
  local sum=557ed80a05771df522f6b5aac9e5cc36c9d1f420508f4dc57a3a8783b8cd2787
  have micromamba && [ "$(uname -sm)" = "Linux x86_64" ] &&
    micromamba create --yes --quiet --no-deps --prefix "$1/conda" --override-channels \
      --channel conda-forge "trunk=$TRUNK_PIN" &&
    # micromamba has checked the package against the sum that it records here.
    grep -q "$sum" "$1"/conda/conda-meta/trunk-*.json &&
    cp "$1/conda/bin/trunk" "$1/bin"
}

trunk_from_release() {
  local system sum
  case $(uname -sm) in
    "Linux x86_64")
      system=x86_64-unknown-linux-gnu
      sum=f2b4680cd239693a646a2795e4633c625328d7b2a044fbe749fa3a2fe9e7036b ;;
    "Linux aarch64")
      system=aarch64-unknown-linux-gnu
      sum=b1d8e60e454f7fc182d9a4d95d1506ffbae947d8ba90f8f6f02da93b60f980f9 ;;
    "Darwin x86_64")
      system=x86_64-apple-darwin
      sum=f1ba0e3bbe24e0ae219c6d22c33e24e2825c1608dd27c2556e323495110f1a95 ;;
    "Darwin arm64")
      system=aarch64-apple-darwin
      sum=764e299dd50d89442a4e96a236349f57961984b701e74d3dbdb39cd1c9f5101e ;;
    *) return 1 ;;
  esac
  download "$TRUNK_RELEASE/trunk-$system.tar.gz" $sum "$1/trunk.tar.gz" &&
    tar -xzf "$1/trunk.tar.gz" -C "$1/bin"
}

trunk_from_source() {
  say "No ready-made Trunk could be had, so it is compiled. This takes a few minutes, once."
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=false \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install trunk --locked --version $TRUNK_PIN --root "$1"
}
