#!/usr/bin/env bash
# The C tests and examples: on each kernel, under valgrind, and short of memory.
source tests/system/common.sh
cd "$scratch" || exit

checked() {
    valgrind --quiet --error-exitcode=9 --leak-check=full --errors-for-leak-kinds=definite,indirect,possible "$@"
}

# silent COMMAND...: it must succeed and print nothing.
silent() {
    local output
    output=$("$@" 2>&1) || fail "$*: $output"
    expect "what $* printed" "$output" ""
}

find_kernels
for kernel in "${kernels[@]}"; do
    export CARTREE_KERNEL=$kernel
    runner=(checked) flags=()
    if [[ $(kernel_taken checked) != "$kernel" ]]; then
        echo "not run under valgrind, which hides it: the $kernel kernel; sanitizers stand in"
        runner=() flags=("-fsanitize=address,undefined" -fno-sanitize-recover=all)
    fi
    for name in "${c_tests[@]}"; do
        compile "tests/c/$name.c" "${flags[@]}"
        silent "${runner[@]}" "./$name"
        pass "C API on $kernel: $name"
    done
    compile tests/c/changed_in_place.c "${flags[@]}"
    silent ./changed_in_place
    pass "C API on $kernel: bytes that change under a view"
done
unset CARTREE_KERNEL

compile tests/c/out_of_memory.c
(ulimit -v 200000 && ./out_of_memory)
pass "C API: out of memory"

compile tests/c/last_error.c
checked --show-leak-kinds=all --errors-for-leak-kinds=all ./last_error
pass "C API: each thread's last error"

# Not linked to the library, which it loads itself.
"${CC:-cc}" -std=c99 "${warnings[@]}" -I"$root/include" "$root/tests/c/loaded.c" -pthread -ldl -o loaded
(ulimit -v 200000 && ./loaded "$dist/libcartree.so")
pass "C API: loaded by dlopen, with no memory left, and unloaded"

compile examples/c/listing.c
printf 'one banana' >a && printf 'bandana\0ban' >b && : >c && printf 'na' >d
output=$(checked ./listing ana a b c d)
expect listing "$(grep '^  ' <<<"$output" | xargs)" "a b"
pass "the document-listing example"
