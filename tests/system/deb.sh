#!/usr/bin/env bash
# The Debian packages build, and lintian finds no error in them.
source tests/system/common.sh

make deb >"$scratch/log" 2>&1 || fail "make deb: $(cat "$scratch/log")"
cd "$dist/../deb" || exit
expect "the packages" "$(for package in *.deb; do dpkg-deb --field "$package" Package; done | LC_ALL=C sort | xargs)" \
    "cartree-tools libcartree-dev libcartree0"
lintian --allow-root --fail-on error ./*.changes
pass "the Debian packages"
