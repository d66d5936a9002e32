#!/usr/bin/env bash
# Usage: page.sh GOHU. Checks the script of the page that `gohu draw` writes, and drives the page.
set -euo pipefail
GOHU=$(realpath "$1")
export GOHU
export PATH=$PWD/tests/page/node_modules/.bin:$PATH
scripts=(src/bin/gohu/draw/page/script/*.js tests/page/*.js)

npm ci --prefix tests/page --no-audit --no-fund
prettier --check --print-width 100 "${scripts[@]}"
eslint --config tests/page/eslint.config.js --max-warnings 0 "${scripts[@]}"
tsc --project tests/page
node --test --test-reporter spec tests/page/*.test.js
