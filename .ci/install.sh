#!/usr/bin/env bash
# Installs gohu from its package and from git, and uses each away from the checkout.
set -euo pipefail
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# One build folder, so that the dependencies are compiled once.
export CARGO_TARGET_DIR=$checkout/target/ci-install

rm -f "$CARGO_TARGET_DIR"/package/gohu-*.crate
cargo package --quiet --locked --allow-dirty
cp samples/sample-2.in "$work"
cd "$work"
tar -xzf "$CARGO_TARGET_DIR"/package/gohu-*.crate
cargo install --quiet --locked --root from-package --path gohu-*/
rm -r gohu-*/
cargo install --quiet --locked --root from-git --git "file://$checkout"

for gohu in from-package/bin/gohu from-git/bin/gohu; do
  test "$("$gohu" sample-2.in)" = 220
  "$gohu" submission >solution.rs
  rustc --edition 2021 solution.rs
  test "$(./solution <sample-2.in)" = 220
  echo "$gohu solves a sample and prints a submission"
done
