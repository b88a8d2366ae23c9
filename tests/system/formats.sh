#!/usr/bin/env bash
# The command on vectors that SDSL wrote, on outsize headers, and when it is refused a thread.
source tests/system/common.sh
export PATH=$dist:$PATH
cd "$scratch" || exit

"${CXX:-c++}" -std=c++17 "${warnings[@]}" "$root/tests/system/write_vectors.cpp" -lsdsl -o write_vectors
./write_vectors >values.txt
cartree build values.txt -q -o expected.ctr
for input in packed.sdsl buffered.sdsl "fixed16.sdsl -t u16" "fixed32.sdsl -t u32" "fixed64.sdsl -t u64"; do
    read -r file flag type <<<"$input"
    flags=(${flag:+"$flag" "$type"} -o actual.ctr)
    expect_match "$file" "$(cartree build "$file" -j 2 "${flags[@]}" 2>&1)" 'SDSL version 2'
    cmp expected.ctr actual.ctr || fail "$file gives another index"
    gzip -1 <"$file" | cartree build - --format sdsl -q "${flags[@]}"
    cmp expected.ctr actual.ctr || fail "$file gives another index from a pipe"
done
pass "vectors that SDSL wrote"

/usr/bin/python3 - <<'PYTHON'
import struct
def write(name, header, length=None):
    with open(name + '.npy', 'wb') as file:
        file.write(b'\x93NUMPY\2\0' + struct.pack('<I', length or len(header)) + header.encode())
write('deep', "{'descr': " + '[' * 1_000_000)
write('bushy', "{'shape': (1,), 'descr': [" + ('[' * 14 + ']' * 14 + ',') * 36_000 + ']}')
write('wide', "{'descr': '<i8', 'shape': (" + '1,' * 500_000 + ')}')
write('long', '{', length=2**32 - 1)
write('vast', "{'descr': '<i8', 'shape': (1000000000000000,)}")
PYTHON
for case in "deep:16 deep" bushy:records "wide:its shape" "long:1 MiB" "vast:but 0 follow"; do
    for input in "${case%:*}.npy" -; do
        status=0
        message=$(ulimit -v 150000 && timeout 20 cartree build "$input" -o actual.ctr 2>&1 < <(cat "${case%:*}.npy")) || status=$?
        expect_match "$case from $input" "$status $message" "^1 .*${case#*:}"
    done
done
pass "outsize NumPy headers"

# The file is long enough for a progress bar, which `script` gives a terminal to appear on.
truncate -s 16M zeros
cartree build zeros -t u64 -q -o expected.ctr
refused="strace -f -o trace -e trace=clone,clone3 -e inject=clone,clone3:error=EAGAIN cartree build zeros -t u64 -o actual.ctr"
for flags in "" "-j 2" "-j 2 -q"; do
    rm actual.ctr
    TERM=xterm script -qec "$refused $flags" /dev/null </dev/null >screen || fail "without threads: $(cat screen)"
    grep -q INJECTED trace || fail "no thread was asked for with '$flags'"
    cmp expected.ctr actual.ctr || fail "another index without threads"
done
pass "a build that is refused every thread"
