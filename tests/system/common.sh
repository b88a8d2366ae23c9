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

# compile SOURCE [FLAG...]: makes $scratch/NAME, linked to the library as built.
compile() {
    "${CC:-cc}" -std=c99 -g -O1 "${warnings[@]}" -I"$root/include" "$root/$1" "${@:2}" \
        -L"$dist" -Wl,-rpath,"$dist" -lcartree -pthread -o "$scratch/$(basename "$1" .c)"
}

all_kernels=(avx512 avx2 portable) # the fastest first

# kernel_taken [RUNNER...]: the kernel that the library says it takes.
kernel_taken() {
    [[ -x $scratch/kernel ]] || compile tests/c/kernel.c
    "$@" "$scratch/kernel"
}

# Sets `kernels` to those that can run here, and names the others.
find_kernels() {
    local kernel taken
    kernels=()
    for kernel in "${all_kernels[@]}"; do
        taken=$(kernel_taken env CARTREE_KERNEL="$kernel")
        if [[ $taken == "$kernel" ]]; then
            kernels+=("$kernel")
        else
            echo "not run: the $kernel kernel, which this processor or this build lacks"
        fi
    done
}

exported_functions() {
    nm --dynamic --defined-only --format=just-symbols "$dist/libcartree.so"
}

# install_into PREFIX: installs the libraries as built, and points the usual tools at them.
install_into() {
    make -s -C "$root" install-lib PREFIX="$1" CARGO=false LDCONFIG=true
    export PKG_CONFIG_PATH=$1/lib/pkgconfig LD_LIBRARY_PATH=$1/lib CMAKE_PREFIX_PATH=$1
}
