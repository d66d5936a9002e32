#!/usr/bin/env bash
# Usage: msrv.sh GOHU. Has clippy check that each submission keeps to its oldest Rust.
set -euo pipefail
gohu=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

check() {
  echo "msrv = \"$1\"" >"$work/clippy.toml"
  "$gohu" submission "${@:2}" >"$work/solution.rs"
  CLIPPY_CONF_DIR=$work clippy-driver --edition 2021 --emit metadata --out-dir "$work" \
    -A clippy::all -D clippy::incompatible_msrv "$work/solution.rs"
}

check 1.63 --plain
check 1.85
if check 1.63 2>/dev/null; then
  echo "clippy does not notice that the fast submission is too new for Rust 1.63" >&2
  exit 1
fi
echo "the plain submission keeps to Rust 1.63, and the fast one to 1.85"
