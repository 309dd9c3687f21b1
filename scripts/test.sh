#!/usr/bin/env bash
# Runs every check. It is "./build.sh test".
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/tools.sh

step() { printf '\n== %s\n' "$1"; }

step "tools"
get_tools

step "gofmt"
unformatted=$(gofmt -l .)
if [ -n "$unformatted" ]; then
  echo "Run gofmt -w on: $unformatted" >&2
  exit 1
fi

step "go vet and golangci-lint, native and js/wasm"
in_browser=(./wasm/... ./web/... ./format/... ./internal/... ./solver/...)
go vet ./...
GOOS=js GOARCH=wasm go vet "${in_browser[@]}"
"$lint" run ./...
GOOS=js GOARCH=wasm "$lint" run "${in_browser[@]}"

step "released Go names"
bash scripts/api.sh check

step "tsc"
tsc=(node e2e/node_modules/typescript/bin/tsc --allowJs --checkJs --noEmit --strict --target es2024 static/types.d.ts)
"${tsc[@]}" --lib es2024,dom,dom.iterable static/{cache,modules,offline,places,shelter,boot}.js
"${tsc[@]}" --lib es2024,webworker --skipLibCheck static/{cache,sw}.js

step "Go tests"
# Go caches a skipped test as a pass, so CI runs each one afresh.
go test -short ${CI:+-count=1} ./...

step "browser tests"
go test -count=1 -timeout 30m ./e2e
