#!/usr/bin/env bash
# What docs/install.md says of glibc, against the symbols that the binaries import.
source tests/system/common.sh
export LC_ALL=C
binaries=("$dist/libcartree.so" "$dist/cartree")

# claimed ROW: the oldest glibc in that row of the manual's table.
claimed() {
    grep -F "| $1" docs/install.md | grep -oP 'glibc \K[0-9.]*[0-9]'
}

# Prints "NAME VERSION" for each symbol of glibc in the output of objdump -T.
glibc_symbols() {
    sed -En 's/.*GLIBC_([0-9.]+)\)? +(\S+)$/\2 \1/p'
}

expect "the libraries needed" \
    "$(readelf -d "${binaries[@]}" | grep -oP 'NEEDED.*\[\K[^]]+' | grep -vE '^(ld-linux|ld64|lib(c|m|dl|pthread)\.so)' | sort -u)" \
    libgcc_s.so.1

if [[ $(getconf GNU_LIBC_VERSION) == "glibc 2.36" ]]; then
    expect "the newest version of a symbol" "$(objdump -T "${binaries[@]}" | glibc_symbols | cut -d' ' -f2 | sort -V | tail -n 1)" \
        "$(claimed 'Built on Debian 12')"
    pass "the glibc that Debian 12's binaries need"
else
    echo "not run: the check of Debian 12's binaries, since this is $(getconf GNU_LIBC_VERSION)"
fi

# A build on an older system takes the older version of each function, and glibc still lists those.
# It does without weak symbols, and it has the stat functions in libc_nonshared.a until 2.33.
mapfile -t glibc < <(ldd "${binaries[@]}" | grep -oP '/\S*/(lib(c|m|dl|pthread)\.so|ld-linux|ld64)\S*' | sort -u)
objdump -T "${glibc[@]}" | glibc_symbols | sort -k2V | awk '!seen[$1]++' | sort >"$scratch/first-versions"
nm -D "${binaries[@]}" | sed -En 's/^ +U (\w+)@GLIBC.*/\1/p' | grep -vxE '[fl]?stat(at)?(64)?' | sort -u >"$scratch/needed"
read -r newest version < <(join "$scratch/needed" "$scratch/first-versions" | sort -k2V | tail -n 1)
printf '%s\n' "$version" "$(claimed 'Built from source')" | sort -V --check=quiet ||
    fail "$newest came with glibc $version, which is later than the manual says"
pass "the oldest glibc in the manual has every function that is needed"
