#!/usr/bin/env bash
# The C tests and examples: on both kernels, under valgrind, and short of memory.
source tests/system/common.sh
cd "$scratch" || exit

checked() {
    valgrind --quiet --error-exitcode=9 --leak-check=full --errors-for-leak-kinds=definite,indirect,possible "$@"
}

for name in building trees storage; do
    compile "tests/c/$name.c"
    for kernel in "" portable; do
        output=$(CARTREE_KERNEL=$kernel checked "./$name" 2>&1) || fail "$name: $output"
        expect "what $name printed" "$output" ""
    done
    pass "C API: $name"
done

compile tests/c/changed_in_place.c
for kernel in "" portable; do
    output=$(CARTREE_KERNEL=$kernel ./changed_in_place 2>&1) || fail "changed_in_place: $output"
    expect "what changed_in_place printed" "$output" ""
done
pass "C API: bytes that change under a view"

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
