# shellcheck shell=bash
# What the system tests share. `make test` runs each from the project's root, after building.
set -euo pipefail

root=$PWD
dist=$(realpath "${DIST:-target/dist}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
warnings=(-Wall -Wextra -Wpedantic -Werror)

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

pass() {
    echo "ok: $*"
}

# expect WHAT ACTUAL EXPECTED
expect() {
    [[ $2 == "$3" ]] || fail "$1: got '$2', expected '$3'"
}

# expect_match WHAT ACTUAL REGEX
expect_match() {
    [[ $2 =~ $3 ]] || fail "$1: got '$2', expected a match of '$3'"
}

# compile SOURCE: makes $scratch/NAME, linked to the library as built.
compile() {
    "${CC:-cc}" -std=c99 -g -O1 "${warnings[@]}" -I"$root/include" "$root/$1" \
        -L"$dist" -Wl,-rpath,"$dist" -lcartree -pthread -o "$scratch/$(basename "$1" .c)"
}
