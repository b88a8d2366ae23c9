#!/usr/bin/env bash
# The C++ wrapper: both compilers and both standards, under ASan and UBSan.
source tests/system/common.sh
cd "$scratch" || exit
tests=$root/bindings/cpp/tests
flags=("${warnings[@]}" -Wconversion -Wshadow -I"$root/include" -I"$root/bindings/cpp")
libraries=("$scratch/main.o" -L"$dist" "-Wl,-rpath,$dist" -lcartree)

# run_tests COMPILER STANDARD
run_tests() {
    mkdir "$1-$2" && cd "$1-$2"
    "$1" -std="$2" "${flags[@]}" -fsanitize=address,undefined -fno-sanitize-recover=all \
        "$tests"/{wrapper,ranges,navigation,jobs,newick}_test.cpp "${libraries[@]}" -o tests
    ./tests --minimal
    pass "the C++ wrapper with $1, $2"
}

g++ -c "$tests/main.cpp"
for standard in c++17 c++20; do
    (run_tests g++ "$standard") &
    (run_tests clang++ "$standard")
    wait $!
done

g++ -std=c++17 -O2 "${flags[@]}" "$tests/memory_test.cpp" "${libraries[@]}" -o memory_test
./memory_test --minimal
pass "the C++ wrapper copies no range"

for function in $(exported_functions); do
    grep -rqw "$function" "$root/bindings/cpp/cartree" || fail "the C++ wrapper lacks $function"
done
pass "the C++ wrapper covers the C API"
