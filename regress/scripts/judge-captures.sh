#!/bin/bash
# Imports every capture in a folder, plays the scenario, and compares its bytes and acknowledges
# with those that sigrok-cli's decoder reads from the channels that the import chose.
# Usage: judge-captures.sh OSDSIM FOLDER
set -euo pipefail

osdsim=$1
folder=${2:-}
[ -d "$folder" ] || { echo "name a folder of captures, as CAPTURES=DIR" >&2 && exit 2; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Both give a line a byte, such as "address 7A ack". Where the model and the real chip answer
# differently, the scenario's comments have the capture's side.
scenario_bytes() {
    awk '
    function flush(  i) { for (i = 1; i <= n; i++) if (kind[i]) print kind[i], byte[i], ack[i]; n = 0 }
    /^(# )?i2c / {
        flush()
        line = $0; sub(/^(# )?i2c /, "", line); sub(/ *#.*/, "", line)
        words = split(line, word, " "); next_kind = "address"; reading = 0
        for (i = 1; i <= words; i++) {
            if (word[i] == "restart") { next_kind = "address"; reading = 0 }
            else if (word[i] == "nostart") next_kind = "data"
            else if (word[i] == "read") reading = 1
            else if (word[i] ~ /^n?ack$/) ack[n] = word[i]
            else if (word[i] != "nostop") {
                n++; kind[n] = word[i] ~ /\// ? "" : next_kind; byte[n] = word[i]; next_kind = "data"
                ack[n] = reading && (i == words || word[i + 1] == "restart") ? "nack" : "ack"
            }
        }
    }
    /^(i2c |    # )/ {
        for (rest = $0; match(rest, /bytes? [0-9]+( to [0-9]+)? w[a-z]+ [^ ]+/); ) {
            count = split(substr(rest, RSTART, RLENGTH), word, " "); rest = substr(rest, RSTART + RLENGTH)
            for (i = word[2] + 0; i <= word[count - 2] + 0; i++) {
                if (word[count] == "not") ack[i] = "nack"
                else if (word[count] == "acknowledged") ack[i] = "ack"
                else byte[i] = substr(word[count], 1, 2)
            }
        }
    }
    END { flush() }' "$1"
}

sigrok_bytes() {
    awk '
    function digit(c) { return index("0123456789ABCDEF", c) - 1 }
    function flush(ack) { if (held) print held, ack; held = "" }
    { sub(/\r$/, "") }
    /: Address (read|write): / {
        flush("ack")
        address = 16 * digit(substr($NF, 1, 1)) + digit(substr($NF, 2, 1))
        held = sprintf("address %02X", 2 * address + ($(NF - 1) == "read:"))
    }
    /: Data (read|write): / { flush("ack"); held = "data " $NF }
    /: N?ACK$/ { flush(tolower($NF)) }
    END { flush("ack") }'
}

# Prints the decoder's text for a file; fails for a kind that sigrok-cli does not read as we do.
sigrok_text() {
    local file=$1 scl sda input=()
    scl=$(sed -n "s/^# SCL is '\(.*\)' and SDA is .*/\1/p" "$work/scenario.osd")
    sda=$(sed -n "s/^# SCL is .* and SDA is '\(.*\)'.*/\1/p" "$work/scenario.osd")
    case $(head -n 1 "$work/scenario.osd") in
    *"decoded text.") cat "$file" && return ;;
    *"a sigrok session.") ;;
    *"a VCD.") input=(-I vcd:compress=1000) scl=${scl##*.} sda=${sda##*.} ;;
    *"a CSV of samples.")
        grep -q '^logic,' "$file" || return
        { sed -n 's/^; Channels ([0-9/]*): //p' "$file" | sed 's/, /,/g' && grep '^[01],' "$file"; } \
            >"$work/samples.csv"
        file=$work/samples.csv input=(-I csv:header=true:samplerate=1000000)
        ;;
    *) return 1 ;;
    esac
    sigrok-cli -i "$file" "${input[@]}" -P "i2c:scl=$scl:sda=$sda" -A i2c=addr-data </dev/null ||
        echo "i2c-1: Data write: sigrok-cli-failed"
}

import() {
    "$osdsim" import "$@" --chip wt6805 >"$work/scenario.osd" 2>"$work/errors"
}

# Prints a verdict. A file may be refused only for having no bus, and then none of its channels may
# be called SCL.
judge() {
    if ! import "$1" && ! { grep -q -e --sample-rate "$work/errors" && import "$1" --sample-rate 1MHz; }; then
        if grep -q 'no pair of them behaves as I2C' "$work/errors" &&
            ! grep -qi 'channels: .*scl' "$work/errors"; then
            echo "NONE  no I2C"
        else
            echo "FAIL  $(head -n 1 "$work/errors")"
        fi
    elif ! "$osdsim" render "$work/scenario.osd" --out "$work" --format pgm >"$work/errors" 2>&1; then
        echo "FAIL  the scenario does not play: $(head -n 1 "$work/errors")"
    elif ! sigrok_text "$1" >"$work/text"; then
        echo "PLAYS sigrok-cli cannot judge this kind"
    elif sigrok_bytes <"$work/text" >"$work/theirs" && [ -s "$work/theirs" ] &&
        scenario_bytes "$work/scenario.osd" | cmp -s - "$work/theirs"; then
        echo "SAME  $(wc -l <"$work/theirs") bytes"
    else
        echo "FAIL  the bytes differ from sigrok-cli's"
    fi
}

same=0 failed=0
while IFS= read -r -d '' file; do
    verdict=$(judge "$file")
    echo "$verdict: $file"
    case $verdict in
    SAME*) same=$((same + 1)) ;;
    NONE* | PLAYS*) ;;
    *) failed=$((failed + 1)) ;;
    esac
done < <(find -H "$folder" -type f \( -iname '*.sr' -o -iname '*.vcd' -o -iname '*.csv' -o \
    -iname '*.txt' \) -print0 | sort -z)

echo "$same captures decode as in sigrok-cli, $failed failed"
[ "$same" -gt 0 ] && [ "$failed" -eq 0 ]
