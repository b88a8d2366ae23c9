#!/usr/bin/env bash
# The notices are those of today's lock files, and name all that the binaries show signs of.
source tests/system/packaging.sh

quietly make check-notices
pass "the notices are current"

# expect_named NOTICES CRATE...
expect_named() {
    local entries crate
    (($# > 1)) || fail "found no crate to look for in $1"
    entries=$(grep -E "^(Crate|In Rust's standard library):" "$1" | tr - _)
    for crate in "${@:2}"; do
        grep -qw -- "${crate//-/_}" <<<"$entries" || fail "$1 does not name $crate"
    done
}

# A crate that can panic leaves the paths of its sources in the binary.
for product in library:libcartree.so command:cartree; do
    mapfile -t crates < <(grep -aoP '/\K[\w-]+(?=-\d+\.\d+\.\d+/src/)' "$dist/${product#*:}" | sort -u)
    expect_named "packaging/NOTICES.${product%:*}" "${crates[@]}"
done
# The crates named rustc_std_workspace_* are only other names for core and alloc.
mapfile -t crates < <(rustc - -o "$scratch/empty" --print link-args <<<'fn main() {}' |
    grep -oP '\blib\K\w+(?=-[0-9a-f]{16})' | grep -v ^rustc_std_workspace_)
expect_named packaging/NOTICES.library "${crates[@]}"
expect "crates that are not in the library" "$(grep -E '^Crate: (clap|proptest|syn) ' packaging/NOTICES.library)" ""
expect_match "the BSD clause of encoding_rs" "$(cat packaging/NOTICES.command)" 'Copyright © WHATWG.*Neither the name'
pass "they name the crates in the binaries, and those of the standard library"

# In a copy, the library comes to need a crate that only the command had.
unpack_archive "$scratch/source"
cd "$scratch/source" || exit
sed -i 's/"dep:anyhow", *//; /^anyhow = /s/, optional = true//' Cargo.toml
each_manifest "${CARGO:-cargo}" fetch --offline
if message=$(make -s check-notices 2>&1); then fail "the check misses a new crate"; fi
expect_match "the check's message" "$message" 'out of date: packaging/NOTICES\.library.*make notices'
quietly make notices
expect_named packaging/NOTICES.library anyhow
quietly make check-notices
pass "the check notices a new crate, and make notices adds it"
