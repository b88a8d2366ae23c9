#!/usr/bin/env bash
# The C++ wrapper: both compilers and both standards, under ASan and UBSan.
source tests/system/common.sh
cd "$scratch" || exit

# run_tests COMPILER STANDARD
run_tests() {
    mkdir "$1-$2" && cd "$1-$2"
    "$1" -std="$2" "${warnings[@]}" -Wconversion -Wshadow -fsanitize=address,undefined -fno-sanitize-recover=all \
        -I"$root/include" -I"$root/bindings/cpp" "$root/bindings/cpp/tests/wrapper_test.cpp" \
        -L"$dist" -Wl,-rpath,"$dist" -lcartree -o wrapper_test
    ./wrapper_test --minimal
    pass "the C++ wrapper with $1, $2"
}

for standard in c++17 c++20; do
    (run_tests g++ "$standard") &
    (run_tests clang++ "$standard")
    wait $!
done

for function in $(exported_functions); do
    grep -qw "$function" "$root/bindings/cpp/cartree.hpp" || fail "the C++ wrapper lacks $function"
done
pass "the C++ wrapper covers the C API"
