#!/usr/bin/env bash
# The RPM packages build offline from the source archive, follow Red Hat's conventions, and work.
source tests/system/packaging.sh

unpack_archive "$scratch/source"
build_quickly
quietly offline make -C "$scratch/source" rpm
packages=("$CARGO_TARGET_DIR"/rpm/*.rpm)

# ask NAME OPTION...: queries one of the packages.
ask() {
    rpm --dbpath "$scratch/database" --query --package "${@:2}" "$CARGO_TARGET_DIR/rpm/$1"-[0-9]*.rpm
}

expect "how many packages" "${#packages[@]}" 3
expect_match "what the library provides" "$(ask cartree-libs --provides)" 'libcartree\.so\.0\(\)\(64bit\)'
expect_match "what the library needs" "$(ask cartree-libs --requires)" 'libc\.so\.6\(GLIBC_'
expect_match "what the headers need" "$(ask cartree-devel --requires)" 'cartree-libs\(.*\) = '
expect_match "the command's crates" "$(ask cartree --provides)" 'bundled\(crate\(encoding_rs\)\) = '
expect_match "the command's licence" "$(ask cartree --queryformat '%{LICENSE}')" ' AND BSD-3-Clause AND '

mkdir "$scratch/root"
for package in "${packages[@]}"; do rpm2cpio "$package" | cpio --quiet -id -D "$scratch/root"; done
for file in cartree/NOTICES.command cartree-libs/NOTICES.library cartree-devel/NOTICES.library; do
    name=${file%/*} notices=packaging/${file#*/}
    expect_match "the licence files of $name" "$(ask "$name" --licensefiles)" "/usr/share/licenses/$file"
    cmp "$notices" "$scratch/root/usr/share/licenses/$file"
    expect "the licence of $name" "$(ask "$name" --queryformat 'License: %{LICENSE}')" "$(grep -m1 ^License: "$notices")"
done
pass "the RPM packages, built offline, with their notices"
check_unpacked "$scratch/root" /usr/lib64 /usr/share/doc/cartree-devel
