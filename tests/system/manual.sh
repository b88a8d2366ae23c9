#!/usr/bin/env bash
# Runs the manual's C, C++, Go and console snippets. (Its Rust runs as doctests.)
#
# A snippet without a main function gets one, and must print what its `// prints` comments say.
source tests/system/common.sh
install_into "$scratch/prefix"
read -ra flags <<<"$(pkg-config --cflags --libs cartree)"
export PATH=$dist:$PATH GOCACHE=$scratch/cache

# Each fenced block becomes a file, named for its page, its line and its language.
mkdir "$scratch/snippets"
awk -v folder="$scratch/snippets" '
    /^```/ { page = FILENAME; sub(/.*\//, "", page); file = file ? "" : folder "/" page "-" FNR "." substr($0, 4); next }
    file { print >file }' README.md docs/*.md

check_links README.md docs/*.md
cmp "$scratch"/snippets/README.md-*.c examples/c/minimum.c || fail "the README does not show examples/c/minimum.c"

cd "$scratch/snippets" || exit
rm README.md-*.c sdsl.md-*.cpp # sdsl.sh runs those, with SDSL.
printed_by() { sed -n 's|.*// prints ||p' "$1"; }

for snippet in *.c; do
    { printf '#include <%s>\n' cartree.h math.h stdio.h && echo 'int main(void) {' && cat "$snippet" && echo '}'; } |
        cc -x c -std=c99 "${warnings[@]}" - "${flags[@]}" -o program
    expect "$snippet" "$(./program)" "$(printed_by "$snippet")"
done

for snippet in *.cpp; do
    { printf '#include <%s>\n' cartree.hpp array deque iostream sstream && echo 'int main() {' && cat "$snippet" && echo '}'; } |
        c++ -x c++ -std=c++17 "${warnings[@]}" - "${flags[@]}" -o program
    expect "$snippet" "$(./program)" "$(printed_by "$snippet")"
done

mkdir module
(cd module && go mod init snippet 2>/dev/null && bash ../go.md-*.sh)
for snippet in *.go; do
    {
        echo 'package main'
        for package in cartree errors fmt io/fs log; do
            if grep -q "\b${package#*/}\.[A-Z]" "$snippet"; then echo "import \"$package\""; fi
        done
        echo 'func main() {' && cat "$snippet" && echo '}'
    } >module/main.go
    expect "$snippet" "$(cd module && go run .)" "$(printed_by "$snippet")"
done

for snippet in *.console; do
    output=$(bash -euo pipefail -c "$(sed -n 's/^\$ //p' "$snippet")" 2>&1) || fail "$snippet: $output"
    expect "$snippet" "$output" "$(grep -v '^\$ ' "$snippet")"
done
pass "the manual's snippets and links"

expect_match "make demo" "$(make -s -C "$root" demo)" 'bits per element.*agree with a direct search'
pass "make demo"
