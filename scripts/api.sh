#!/usr/bin/env bash
# Holds the exported Go names of each release, which api/RELEASE describes in a file for each package.
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/tools.sh

usage="usage: scripts/api.sh check           fails on a change that breaks any stored release
       scripts/api.sh store RELEASE   describes this tree in api/RELEASE: Go names, flags and JSON fields"

# A folder with nothing but tests cannot be imported.
importable_packages() {
  go list -f '{{if and .GoFiles (ne .Name "main")}}{{.ImportPath}}{{end}}' ./... | grep -vE '/internal(/|$)'
}

store() {
  local release=api/$1 package name
  if [ -e "$release" ]; then
    echo "$release is stored already, and a release never changes." >&2
    exit 1
  fi
  mkdir "$scratch/release"
  for package in $(importable_packages); do
    name=${package#banda/}
    # A description holds file positions, which -trimpath frees of this machine's folders.
    GOFLAGS="$(go env GOFLAGS) -trimpath" "$apidiff" -w "$scratch/description" "$package"
    gzip -9 -n <"$scratch/description" >"$scratch/release/${name//\//-}.gz"
  done
  go test ./cmd/banda/internal/cli -count=1 -run Released -store "$scratch/release"
  mv "$scratch/release" "$release"
}

# A release promises that stop.Auto is the default rule, and not what that rule is.
without_allowed_changes() {
  sed '/^- Auto: value changed from /d'
}

check() {
  local stored package changes status=0
  for stored in api/*/*.gz; do
    gzip -dc "$stored" >"$scratch/description"
    package=$(head -n 1 "$scratch/description")
    # apidiff fails on a package that it cannot load, but exits with 0 whatever changes it finds.
    if ! changes=$("$apidiff" -incompatible "$scratch/description" "$package" | without_allowed_changes); then
      echo "$stored: $package is gone, does not build, or needs a later apidiff in scripts/tools.sh." >&2
      status=1
    elif [ -n "$changes" ]; then
      printf '%s: %s breaks the release:\n%s\n' "$stored" "$package" "$changes" >&2
      status=1
    fi
  done
  return "$status"
}

case "${1:-} $#" in
  "check 1" | "store 2") ;;
  *) echo "$usage" >&2; exit 2 ;;
esac

get_apidiff
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$@"
