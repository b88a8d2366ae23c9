#!/usr/bin/env bash
# The source archive is reproducible and complete. deb.sh and rpm.sh build from it.
source tests/system/packaging.sh

unpack_archive "$scratch/source"
# The second archive is made from nothing but the sources, with other dates, modes and paths.
cp -r "$scratch/source" "$scratch/a clone"
(
    cd "$scratch/a clone" || exit
    export SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(stat --format=%Y ../source/Cargo.toml)} TZ=Asia/Tokyo
    umask 077
    rm -r vendor .cargo cartree.spec debian/changelog
    chmod -R go= .
    quietly make dist CARGO_TARGET_DIR=target
    cmp "$archive" target/*.tar.gz || fail "a second archive differs from the first"
)
pass "the source archive is reproducible"

cd "$scratch/source" || exit
expect "the files that name this machine" "$(grep -rlF -e "$root/" -e "${CARGO_HOME:-$HOME/.cargo}/" .cargo debian ./*.spec)" ""
expect "the addresses in cargo's settings" "$(grep -r :// .cargo)" ""
each_manifest offline "${CARGO:-cargo}" fetch --locked
expect "the crates in debian/copyright" "$(sed -n 's|^Files: vendor/\(.*\)/\*|\1|p' debian/copyright | sort)" \
    "$(find vendor -mindepth 1 -maxdepth 1 -printf '%f\n' | sort)"
pass "it has every crate, debian/copyright covers each, and it names no host and no path"
