#!/usr/bin/env bash
# Gets the tools that the tests need, where they are missing. It is sourced from the root of the clone.

lint_version=2.15.0
apidiff_version=0.0.0-20261121134650-e1094eeca1b5
cache="${XDG_CACHE_HOME:-$HOME/.cache}/banda"
lint="$cache/golangci-lint-$lint_version/golangci-lint"
# apidiff reads what the compiler writes, so each version of Go builds its own.
apidiff="$cache/apidiff-$apidiff_version-$(go env GOVERSION | cut -d' ' -f1)/apidiff"

# Downloads fail now and then.
retry() {
  local pause
  for pause in 5 20 60 120; do
    "$@" && return
    echo "“$*” failed; trying again in $pause s" >&2
    sleep "$pause"
  done
  "$@"
}

# have NAME...: any one of the programs will do.
have() {
  local name
  for name in "$@"; do
    command -v "$name" >/dev/null && return
  done
  return 1
}

# apt_install SECONDS PACKAGE...: only the download is cut short, never the unpacking.
apt_install() {
  local limit=$1
  shift
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends)
  apt+=(-o Acquire::Retries=3 -o Acquire::http::Timeout=30)
  timeout 120 "${apt[@]}" update || true
  timeout "$limit" "${apt[@]}" install --download-only "$@" || return
  "${apt[@]}" install "$@" >/dev/null
}

as_root=(env)
can_install() {
  have apt-get || return 1
  [ "$(id -u)" = 0 ] && return
  as_root=(sudo -n)
  sudo -n true 2>/dev/null
}

# need ADVICE PACKAGE...
need() {
  local advice=$1
  shift
  if ! can_install || ! retry apt_install 600 "$@"; then
    echo "The tests need $advice. On Debian: sudo apt-get install $*" >&2
    exit 1
  fi
}

# want ADVICE SECONDS PACKAGE: a tool that serves a few tests. CI needs it; elsewhere it gets one try.
want() {
  local advice=$1 limit=$2 package=$3
  if [ -n "${CI:-}" ]; then
    need "$advice" "$package"
  elif ! can_install || ! apt_install "$limit" "$package"; then
    echo "Some tests are skipped: they need $advice. On Debian: sudo apt-get install $package" >&2
  fi
}

# The packages are kept outside the clone, so that every clone on a machine downloads them once.
get_node_packages() {
  local dir
  dir="$cache/node-$(cksum <e2e/package-lock.json | cut -d' ' -f1)"
  if [ ! -e "$dir/complete" ]; then
    mkdir -p "$dir"
    cp e2e/package.json e2e/package-lock.json "$dir"
    retry npm ci --prefix "$dir" --prefer-offline --no-audit --no-fund --ignore-scripts
    touch "$dir/complete"
  fi
  rm -rf e2e/node_modules
  ln -s "$dir/node_modules" e2e/node_modules
}

# go_install PROGRAM PACKAGE@VERSION builds a tool into the cache, which leaves go.mod alone.
go_install() {
  [ -x "$1" ] || retry env GOBIN="$(dirname "$1")" go install "$2"
}

get_apidiff() {
  go_install "$apidiff" "golang.org/x/exp/cmd/apidiff@v$apidiff_version"
}

get_tools() {
  retry go mod download
  have npm || need "Node.js with npm, for tsc and axe-core" nodejs npm
  get_node_packages
  go_install "$lint" "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$lint_version"
  get_apidiff
  local mac_chrome="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
  have "${CHROMIUM:-chromium}" chromium-browser google-chrome "$mac_chrome" ||
    need "Chromium or Chrome on the path, or its path in CHROMIUM" chromium fonts-liberation
  have pdftotext || want "poppler, to read the PDF back" 120 poppler-utils
  /usr/bin/python3 -c 'import ezdxf' 2>/dev/null || want "ezdxf, to read the DXF back" 120 python3-ezdxf
  have "${FIREFOX:-firefox-esr}" firefox || want "Firefox on the path, or its path in FIREFOX" 240 firefox-esr
}
