#!/usr/bin/env bash
# The part of the ARM tests that CI has time for. `make test-arm-quick` runs this.
source tests/system/common.sh

# An optimized build keeps only one core busy, so it runs beside the others.
make lib >"$scratch/make.log" 2>&1 &
building=$!
trap 'wait; rm -rf "$scratch"' EXIT
${CARGO:-cargo} clippy --locked --lib -- -D warnings
${CARGO:-cargo} test --locked --manifest-path tests/kernels/Cargo.toml
pass "clippy, and each kernel against its oracles"
wait "$building" || fail "make lib: $(cat "$scratch/make.log")"

find_kernels
expect "the kernels" "${kernels[*]}" "neon portable"
expect "the default kernel" "$(kernel_taken env -u CARTREE_KERNEL)" neon
echo "kernel: $(kernel_taken)"

compile tests/c/golden.c
for kernel in "${kernels[@]}"; do
    CARTREE_KERNEL=$kernel "$EMULATOR" "$scratch/golden" tests/golden
    pass "the golden files from C on $kernel"
done

static=$("${CROSS_COMPILE}nm" --extern-only --defined-only --format=just-symbols "$dist/libcartree.a")
expect "the static library's symbols" "$(sort <<<"$static")" "$(exported_functions | sort)"
expect "foreign symbols" "$(grep -v '^cartree_' <<<"$static")" ""
expect_match "the code" "$("${CROSS_COMPILE}objdump" -d "$dist/libcartree.so" | grep -m1 prfm)" pldl1keep
pass "both libraries export cartree_* only, and prefetch"
