#!/usr/bin/env bash
# The Debian packages build offline from the source archive, satisfy lintian, and work.
source tests/system/packaging.sh

unpack_archive "$scratch/source"
build_quickly
DPKG_DEB_COMPRESSOR_LEVEL=0 quietly offline make -C "$scratch/source" deb
packages=("$CARGO_TARGET_DIR"/deb/*.deb)
expect "the packages" "$(for package in "${packages[@]}"; do dpkg-deb --field "$package" Package; done | LC_ALL=C sort | xargs)" \
    "cartree-tools libcartree-dev libcartree0"
# It is slow, so it runs beside the checks that follow.
lintian --allow-root --fail-on error "$CARGO_TARGET_DIR"/deb/*.changes &
lintian=$!

for package in "${packages[@]}"; do dpkg-deb --extract "$package" "$scratch/root"; done
for file in cartree-tools/NOTICES.command libcartree0/NOTICES.library libcartree-dev/NOTICES.library; do
    cmp "packaging/${file#*/}" "$scratch/root/usr/share/doc/$file"
    cmp debian/copyright "$scratch/root/usr/share/doc/${file%/*}/copyright"
done
pass "the Debian packages, built offline, with their notices"
check_unpacked "$scratch/root" "/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)" /usr/share/doc/libcartree-dev

# A distribution would go on to make a source package of the archive, which must lose no file.
cd "$scratch" || exit
quietly make -C source -f debian/rules clean
quietly dpkg-source --build --compression=gzip --compression-level=1 source
expect "what the source package lacks" \
    "$(comm -23 <(tar -tf "$archive" | cut -d/ -f2- | sort) <(tar -tf cartree_*.tar.gz | cut -d/ -f2- | sort))" ""
wait "$lintian" || fail "lintian found an error"
pass "the Debian source package, and lintian"
