#!/bin/bash
# Runs the tests of a build that has sanitizers. A test may expect osdsim to fail, and so overlook
# a report; therefore reports go to files, and any such file is a failure.
# Usage: sanitize.sh BUILD JOBS
set -euo pipefail
build=$(realpath "$1")
jobs=$2

reports=$(mktemp -d)
trap 'rm -rf "$reports"' EXIT
export ASAN_OPTIONS="log_path='$reports/report':detect_leaks=1:detect_stack_use_after_return=1"
export UBSAN_OPTIONS="log_path='$reports/report':print_stacktrace=1"

# A design that calls $finish, or hangs, is left by a long jump past its C++ strings. osdsim is C.
export LSAN_OPTIONS="suppressions='$build/suppressions':print_suppressions=0"
echo 'leak:libstdc++' >"$build/suppressions"

status=0
# shellcheck disable=SC2016
printf '%s\n' regress/unit/test_*.c | sed 's|.*/||' |
    xargs -P "$jobs" -n 1 sh -c 'said=$("$0" "$1" 2>&1) && echo "PASS $1" ||
        { printf "%s\nFAIL %s\n" "$said" "$1" && exit 1; }' "$build/unit" || status=1
"$build/osdsim" regress -j "$jobs" --sim icarus --tag smoke --out "$build/regress" || status=1
"$build/osdsim" regress -j "$jobs" --tag smoke --tag random --seeds 2 --out "$build/regress" || status=1

if [ -n "$(ls "$reports")" ]; then
    cat "$reports"/*
    echo "FAIL: the sanitizers reported the above"
    status=1
fi
exit $status
