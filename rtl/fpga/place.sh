#!/bin/sh
# Places and routes STEM.json into STEM.asc, and writes its line of the table to STEM.figures.
# Usage: place.sh STEM TARGET_MHZ GOAL_MHZ NEXTPNR_OPTION...
#
# The clock rate varies with the placer's seed. This tries seeds until one reaches the goal, keeps
# the best, and fails if that misses the target.
set -eu

stem=$1 target=$2 goal=$3
shift 3
chip=${stem##*/} log=$stem.nextpnr.log best=0

figure() {
    sed -n "s|.*$1.*|\\1|p" "$log.try" | tail -n 1 | tr -d ' '
}

below() {
    awk -v a="$1" -v b="$2" 'BEGIN { exit !(a + 0 < b + 0) }'
}

for seed in 1 2 3 4; do
    if ! nextpnr-ice40 "$@" --json "$stem.json" --asc "$stem.asc.try" --freq "$goal" \
        --seed "$seed" --placer-heap-timingweight 25 --timing-allow-fail >"$log.try" 2>&1; then
        mv "$log.try" "$log"
        tail -n 2 "$log" >&2
        echo "$log: $chip cannot be placed and routed" >&2
        exit 1
    fi
    rate=$(figure 'Max frequency for clock .*: \([0-9.]*\) MHz')
    echo "$chip, seed $seed: ${rate:-no} MHz"
    if below "$best" "$rate"; then
        best=$rate
        printf '%-8s %-12s %-11s %-8s %-9s %-9s %s\n' "$chip" \
            "$(figure 'ICESTORM_LC: *\([0-9]*/ *[0-9]*\)')" \
            "$(figure 'ICESTORM_RAM: *\([0-9]*/ *[0-9]*\)')" \
            "$rate" "$target" "$goal" "$seed" >"$stem.figures"
        mv "$stem.asc.try" "$stem.asc"
        mv "$log.try" "$log"
    fi
    below "$best" "$goal" || break
done
rm -f "$stem.asc.try" "$log.try"

if below "$best" "$target"; then
    echo "$log: $chip reaches $best MHz, and must reach $target" >&2
    exit 1
fi
