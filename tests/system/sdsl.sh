#!/usr/bin/env bash
# cartree, as installed, beside the real SDSL: the wrapper's tests, docs/sdsl.md and the example.
source tests/system/common.sh
install_into "$scratch/prefix"
read -ra flags <<<"$(pkg-config --cflags --libs cartree)"
cd "$scratch" || exit

# build PROGRAM ARGUMENT...
build() {
    c++ -std=c++17 "${warnings[@]}" -o "$@" "${flags[@]}" -lsdsl -ldivsufsort -ldivsufsort64
}

test_wrapper() {
    build sdsl_test -Wconversion -Wshadow "$root"/bindings/cpp/tests/{main,sdsl_test}.cpp
    cat "$root"/{LICENSE-APACHE,include/cartree.h} >real.txt
    ./sdsl_test --minimal
    pass "SDSL's containers, its suffix tree, and the stand-in"
}

# The page is one program: its snippets in order, and then both sides of each row of its table,
# for every range and node.
test_page() {
    local page=$root/docs/sdsl.md
    {
        printf '#include <%s>\n' cartree/sdsl.hpp sdsl/rmq_support.hpp iostream
        echo 'int main() {'
        awk '/^```/ { inside = /cpp/; next } inside' "$page"
        echo 'for (std::size_t r = 0; r < values.size(); r++) for (std::size_t l = 0; l <= r; l++)'
        echo 'for (std::size_t v = 1; v < ordinal.size(); v++) { const std::size_t p = bp.select(v + 1);'
        awk -F'|' '/^\|/ && !/^\| (What|---) / {
            gsub(/`/, "")
            printf "if (std::size_t(%s) != std::size_t(%s)) { std::cout << \"wrong:%s\"; return 1; }\n", $3, $4, $2
        }' "$page"
        echo '} }'
    } >page.cpp
    build page page.cpp
    expect "docs/sdsl.md" "$(./page)" "$(sed -n 's|.*// prints ||p' "$page")"
    pass "docs/sdsl.md, with the $(grep -c wrong: page.cpp) rows of its table"
}

test_example() {
    local example=$root/examples/sdsl/extensions.cpp text=$root/LICENSE-APACHE
    sed 's|^using Rmq = .* // was \(.*\)|using Rmq = \1;|' "$example" >with_sdsl.cpp
    build with_cartree "$example"
    build with_sdsl with_sdsl.cpp

    # Each word is paired with its last occurrence, so that the extensions are long, and with the
    # word before it, so that the ranges are.
    grep -ob '\w\+' "$text" |
        awk -F: '$2 in last { print last[$2], $1 } NR > 1 { print before, $1 } { last[$2] = before = $1 }' >pairs
    ./with_cartree "$text" cartree.index <pairs >cartree.answers
    ./with_sdsl "$text" sdsl.index <pairs >sdsl.answers
    if cmp -s cartree.index sdsl.index; then fail "the typedef did not choose the RMQ"; fi
    cmp cartree.answers sdsl.answers

    LC_ALL=C awk 'NR == FNR { text = text $0 "\n"; next } {
        for (n = 0; substr(text, $1 + n + 1, 1) == substr(text, $2 + n + 1, 1); n++);
        print n
    }' "$text" pairs | cmp - <(cut -d' ' -f1 cartree.answers)
    pass "the example: both RMQs and a direct comparison agree on $(wc -l <pairs) extensions"
}

test_wrapper &
test_page
test_example
wait $!
