#!/bin/bash
# Runs fuzz targets one after another. Each has a folder in BUILD with its seeds, the corpus that
# it has grown, its log and the inputs that it has found to fail.
# Usage: fuzz.sh OSDSIM BUILD SECONDS TARGET...
set -euo pipefail

root=$(realpath "$(dirname "$0")/../..")
osdsim=$(realpath "$1")
build=$(realpath "$2")
seconds=$3
shift 3

# Short inputs are tried faster, so only the targets with long seeds get more.
longest_input() {
    case $1 in
    font | results) echo 50000 ;;
    ports) echo 16000 ;;
    *) echo 4096 ;;
    esac
}

sources_of() {
    case $1 in
    scenario) echo scenario chip stimulus ;;
    font) echo font formats ;;
    frame) echo formats ;;
    capture) echo capture ;;
    plan) echo plan chip ;;
    options) echo cli chip ;;
    results) echo report check ;;
    ports) echo sim ;;
    esac
}

# The short strings in the readers' own sources.
dictionary() {
    for folder in $(sources_of "$1"); do
        grep -hv '^#include' "$root/csim/$folder"/*.c | grep -oE '"([^"\\]|\\.)*"'
    done | LC_ALL=C grep -E '^"[ -~]{2,24}"$' | grep -v '[%\]' | sort -u
    printf '"%s"\n' 2147483647 4294967296 18446744073709551615 1e308 1e-308 nan inf -1 8192 \
        '\xEF\xBB\xBF' '\x0D\x0A'
}

status=0
TIMEFORMAT='%U %S'
for target; do
    folder=$build/$target
    rm -rf "$folder/seeds" "$folder/scratch"
    mkdir -p "$folder"/{seeds,corpus,scratch,found}
    cd "$folder/scratch"
    "$root/regress/fuzz/seeds.sh" "$osdsim" "$target" ../seeds >../seeds.log
    dictionary "$target" >../words
    if { time "$build/fuzz_$target" -max_total_time="$seconds" -timeout=60 -print_final_stats=1 \
        -max_len="$(longest_input "$target")" -dict=../words -artifact_prefix=../found/ \
        -close_fd_mask=1 ../corpus ../seeds >../log 2>&1; } 2>../time; then
        runs=$(sed -n 's/^stat::number_of_executed_units: *//p' ../log)
        awk '{ printf "%s: %s inputs in %d s of CPU time, no fault\n", target, runs, $1 + $2 }' \
            target="$target" runs="$runs" ../time
    else
        echo "$target: FAULT; see $folder/log, and the input in $folder/found"
        status=1
    fi
done
exit $status
