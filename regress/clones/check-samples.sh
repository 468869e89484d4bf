#!/bin/bash
# check-samples.sh OSDSIM FOLDER JOBS: the sample clones must pass, and each planted bug must FAIL
# under its requirement. With WHOLE_VHDL=1 the VHDL sample is checked whole, which is slow.
set -euo pipefail

osdsim=$1 out=$2 jobs=$3
clones=$(dirname "$0")

# expect NAME STATUS PATTERN ARGUMENT...: a check's exit status, and a line of what it prints.
expect() {
    local name=$1 wanted=$2 pattern=$3 status=0
    shift 3
    mkdir -p "$out/$name"
    "$osdsim" check -j 1 --out "$out/$name" "$@" >"$out/$name/log" 2>&1 || status=$?
    if ((status == wanted)) && grep -q -e "$pattern" "$out/$name/log"; then
        echo "ok   $name: $(tail -n 1 "$out/$name/log")"
    else
        echo "BAD  $name: status $status; expected $wanted and '$pattern' in $out/$name/log"
        return 1
    fi
}

expect_pass() {
    local name=$1
    shift
    expect "$name" 0 '^[1-9][0-9]* passed, 0 failed' "$@"
}

expect_bug() {
    local sample=$1 chip=$2 bug=$3 requirement
    requirement=$("$clones/plant.sh" "$clones/$sample" "$bug" "$out/$bug/clone")
    expect "$bug" 1 "^FAIL  *$requirement\b" --chip "$chip" --filter "$requirement" \
        -f "$out/$bug/clone/clone.f"
}

# A correct clone whose z Verilator cannot see.
expect_lost_z() {
    local copy=$out/lost-z/clone
    mkdir -p "$copy" && cp "$clones"/crt_osd/* "$copy"
    sed -i 's/assign gpo *=\(.*\)/wire inner =\1 assign gpo = inner;/' "$copy/crt_osd.v"
    local arguments=(--chip wt6804 --filter output.pout -f "$copy/clone.f")
    expect lost-z-on-verilator 1 'POUT is 0, expected z' "${arguments[@]}" --sim verilator &&
        expect_pass lost-z "${arguments[@]}"
}

running=0 bad=0
await_one() {
    wait -n || bad=$((bad + 1))
    running=$((running - 1))
}

start() {
    ((running < jobs)) || await_one
    "$@" &
    running=$((running + 1))
}

start_bugs() {
    while read -r _ bug _; do
        start expect_bug "$1" "$2" "$bug"
    done < <(grep '^bug ' "$clones/$1/bugs.txt")
}

rm -rf "$out"
part=(--filter sync-range --filter sync-outputs)
[[ -z ${WHOLE_VHDL:-} ]] || part=()
start expect_pass sync_decoder --chip wt8045n28p3 -f "$clones/sync_decoder/clone.f" "${part[@]}"
start_bugs sync_decoder wt8045n28p3
for reading in 0 1 2; do
    start expect_pass "reading-$reading" --chip wt6804 -f "$clones/crt_osd/clone.f" \
        --param "READING=$reading"
done
start expect_lost_z
start_bugs crt_osd wt6804
while ((running > 0)); do await_one; done

echo "$bad of the checks came out wrong"
((bad == 0))
