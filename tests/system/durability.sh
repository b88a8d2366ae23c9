#!/usr/bin/env bash
# Saving under real faults: a kill at every step, failing calls, a size limit and a full disk.
source tests/system/common.sh
compile tests/c/save.c
save=$scratch/save
folder=$scratch/folder
index=$folder/index.ctr
mkdir "$folder"

# expect_untouched WHEN
expect_untouched() {
    expect "the index after $1" "$("$save" "$index")" 10
    expect "the folder after $1" "$(ls -A "$folder")" index.ctr
}

(umask 027 && "$save" "$index" 10)
expect "a new file's mode" "$(stat -c %a "$index")" 640
pass "a new file has ordinary permissions under the umask"

strace -qq -y -o "$scratch/calls" -e trace=write,fsync,/^rename "$save" "$index" 10
steps=$(sed -E "s|^fsync\([0-9]+<$folder>.*|fsync-folder|; s/^rename.*/rename/; s/\(.*//" "$scratch/calls" | xargs)
expect "the order of calls" "$steps" "write write fsync rename fsync-folder"
pass "the file is synced, then renamed, then the folder is synced"

# Each is a call, which of its kind, and how many nodes the index has if the process dies there.
for step in write:1:10 write:2:10 fchmod:1:10 fsync:1:10 linkat:1:10 /^rename:1:10 fsync:2:1000000; do
    IFS=: read -r call nth len <<<"$step"
    status=0
    { strace -qq -o /dev/null -e "inject=$call:signal=KILL:when=$nth" "$save" "$index" 1000000; } 2>/dev/null || status=$?
    expect "the status after a kill at $step" "$status" 137
    expect "the index after a kill at $step" "$("$save" "$index")" "$len"
    # The temporary file has a name only between the link and the rename.
    [[ $call != /^rename ]] || rm "$folder"/.cartree-*.tmp
    "$save" "$index" 10
    expect_untouched "a kill at $step"
done
pass "a kill at any step leaves the old index or the new"

for call in write fchmod fsync linkat /^rename; do
    message=$(strace -qq -o /dev/null -e "inject=$call:error=EIO:when=1" "$save" "$index" 1000000) && fail "$call: saved"
    expect_match "a failing $call" "$message" "index.ctr: Input/output error"
    expect_untouched "a failing $call"
done
pass "a failing call leaves the old index and no litter"

# faulty FAULT...: saves 20 nodes over 10, with strace injecting each FAULT.
faulty() {
    strace -qq -o "$scratch/calls" "${@/#/--inject=}" "$save" "$index" 20
}

# expect_saved WHEN: checks a call of faulty, and puts the old index back.
expect_saved() {
    expect_match "the calls with $1" "$(<"$scratch/calls")" INJECTED
    expect "the index after $1" "$("$save" "$index")" 20
    "$save" "$index" 10
    expect_untouched "$1"
}

for call in statx getxattr write fchown fremovexattr fchmod fsync linkat /^rename; do
    faulty "$call:error=EINTR:when=1+2" || fail "an interrupted $call failed the save"
    expect_saved "an interrupted $call"
done
pass "an interrupted call is made again"

for error in EINVAL EROFS EOPNOTSUPP; do
    for nth in 1 2; do
        faulty "fsync:error=$error:when=$nth" || fail "$error from sync $nth failed the save"
        expect_saved "$error from sync $nth"
        expect_match "what follows $error" "$(grep -A1 INJECTED "$scratch/calls")" 'syncfs\([0-9]+\) += 0'
    done
done
pass "what cannot be synced alone is synced with its file system"

for faults in fsync:error=EIO:when=2 "fsync:error=EINVAL:when=2 syncfs:error=EIO"; do
    # shellcheck disable=SC2086 # Each word is a fault.
    message=$(faulty $faults) && fail "$faults: no error"
    expect_match "$faults" "$message" "Input/output error.*the index is saved, but may not survive a crash"
    expect_saved "$faults"
done
pass "a save that may not be durable says just that"

"${CC:-cc}" -shared -fPIC "${warnings[@]}" tests/c/odd_file_system.c -o "$scratch/odd.so"
message=$(LD_PRELOAD=$scratch/odd.so MODE=644 "$save" "$index" 20) && fail "saved with a wider mode"
expect_match "a wider mode" "$message" "index.ctr: Operation not permitted"
expect_untouched "a wider mode"
LD_PRELOAD=$scratch/odd.so MODE=640 "$save" "$index" 20 || fail "a save that happened was reported as failed"
expect "the index after a rename that only seemed to fail" "$("$save" "$index")" 20
"$save" "$index" 10
pass "the result follows what the file system did, not what it said"

message=$(ulimit -f 100 && "$save" "$index" 1000000) && fail "saved past the size limit"
expect_match "a size limit" "$message" "index.ctr: File too large"
expect_untouched "a size limit"
pass "a file-size limit is an error, not a signal"

# In a mount namespace of its own. Hiding /proc forces the temporary file to have a name.
full_disk() {
    mount -t tmpfs -o size=128k tmpfs "$folder"
    for proc in present hidden; do
        [[ $proc == present ]] || mount -t tmpfs tmpfs /proc
        "$save" "$index" 10
        message=$("$save" "$index" 1000000) && fail "saved to a full disk"
        expect_match "a full disk" "$message" "index.ctr: No space left on device"
        expect_untouched "a full disk, /proc $proc"
    done
    pass "a full disk leaves the old index and no litter"
}
if unshare --map-root-user --mount true 2>/dev/null; then
    export save folder index
    export -f full_disk expect_untouched expect expect_match fail pass
    unshare --map-root-user --mount bash -euc full_disk
else
    [[ -z ${CI:-} ]] || fail "the full-disk test needs a mount namespace"
    echo "SKIPPED: the full-disk test needs a mount namespace"
fi
