#!/bin/sh
# Places and routes STEM.json into STEM.asc, and writes its line of the table to STEM.figures.
# Usage: place.sh STEM MHZ NEXTPNR_OPTION...
#
# The clock rate varies by several percent with the placer's seed, so a miss tries the next one.
set -eu

stem=$1 target=$2 log=$1.nextpnr.log
shift 2

figure() {
    sed -n "s|.*$1.*|\\1|p" "$log" | tail -n 1 | tr -d ' '
}

for seed in 1 2 3 4 5; do
    if nextpnr-ice40 "$@" --json "$stem.json" --asc "$stem.asc" --freq "$target" --seed "$seed" \
        --placer-heap-timingweight 25 >"$log" 2>&1; then
        printf '%-8s %-12s %-11s %-11s %s\n' "${stem##*/}" \
            "$(figure 'ICESTORM_LC: *\([0-9]*/ *[0-9]*\)')" \
            "$(figure 'ICESTORM_RAM: *\([0-9]*/ *[0-9]*\)')" \
            "$(figure 'Max frequency for clock .*: \([0-9.]*\) MHz') MHz" \
            "$target MHz, met with seed $seed" >"$stem.figures"
        exit
    fi
    grep '^ERROR' "$log" | sed "s|^ERROR|${stem##*/}, seed $seed|" >&2
    grep -q '^ERROR: Max frequency' "$log" || break
done
echo "$log: ${stem##*/} does not fit, or misses $target MHz" >&2
exit 1
