#!/usr/bin/env bash
# The choice of a kernel, the bytes that each writes, and the Rust API on each that plain
# `cargo test` does not take.
source tests/system/common.sh

find_kernels
expect "the last resort" "${kernels[-1]}" portable
for name in "${all_kernels[@]}" "" AVX2 "portable " $'\xff'; do
    expected=${kernels[0]}
    for kernel in "${kernels[@]}"; do
        [[ $kernel != "$name" ]] || expected=$name
    done
    expect "the kernel for '$name'" "$(CARTREE_KERNEL=$name kernel_taken)" "$expected"
done
expect "the default kernel" "$(kernel_taken env -u CARTREE_KERNEL)" "${kernels[0]}"
pass "a kernel is taken by its name, and any other name gives the fastest"

compile tests/c/every_index.c
for kernel in "${kernels[@]}"; do
    CARTREE_KERNEL=$kernel ${EMULATOR:+"$EMULATOR"} "$scratch/every_index" >"$scratch/$kernel"
done
for kernel in "${kernels[@]}"; do
    cmp "$scratch/$kernel" "$scratch/portable" || fail "$kernel writes other bytes than portable"
done
pass "the same bytes for every type, shape and ordering on: ${kernels[*]}"

for kernel in "${kernels[@]}"; do
    if [[ $kernel != "$(kernel_taken)" ]]; then
        CARTREE_KERNEL=$kernel ${CARGO:-cargo} test --locked --features cli --test api
        pass "Rust API on $kernel"
    fi
done
