#!/bin/bash
# Tries every command of an installed osdsim, and both libraries, in an empty home folder. Started
# by root, it goes on as the user nobody.
# Usage: try-installed.sh PREFIX
set -euo pipefail
prefix=$1

if [ "$(id -u)" -eq 0 ]; then
    exec setpriv --reuid nobody --regid "$(id -g nobody)" --clear-groups \
        bash -c "$(cat "$0")" "$0" "$prefix"
fi

HOME=$(mktemp -d "${TMPDIR:-/tmp}/a home.XXXXXX")
trap 'rm -rf "$HOME"' EXIT
export HOME PATH=$prefix/bin:$PATH PKG_CONFIG_PATH=$prefix/lib/pkgconfig
unset OSDSIM_CACHE XDG_CACHE_HOME
cd "$HOME"
data=$prefix/share/osdsim/regress
tried=' '

try() {
    "$@" >said 2>&1 || { cat said && echo "FAIL: $*" && exit 1; }
    [ "$1" != osdsim ] || tried+="$2 "
}

# build SOURCE PACKAGE. pkg-config quotes a path with a space for the shell.
build() {
    eval "try cc $1.c $(pkg-config --cflags --libs "$2") -o $1"
    try "./$1"
}

cat >red.osd <<'END'
chip wt6805
modeline 8 200 208 224 256 100 102 104 110 +hsync +vsync
set HS=4 VS=4 ENOSD=1
text 0 0 "RED" fg=red
frame red
END
printf 'chip wt6805\ni2c-rate max\ni2c 7A 8F 14 84\n' >short.osd
try osdsim render "$data/demos/wt6805.osd" --out frames
try osdsim why "$data/demos/wt6805.osd" 215 163 --frame menu
try osdsim run red.osd --out run --format png
try osdsim run short.osd --sim icarus
try osdsim vectors short.osd --out vectors
try osdsim font builtin font.hex
try cmp font.hex "$prefix/share/osdsim/font.hex"
try osdsim export red.osd
mv said red.vcd
try osdsim import red.vcd --chip wt6805
echo 'expect frame approved.png' >>red.osd
try osdsim approve red.osd
try osdsim diff approved.png run/red.png
try osdsim regress --chip wt6805 --tag smoke --shard 1/1
try osdsim merge out/regress
try osdsim check --chip wt6804 -f "$data/clones/crt_osd/clone.f" --filter bus.address
if [ -n "$(command -v ghdl)" ]; then
    try osdsim check --chip wt8045n28p3 -f "$data/clones/sync_decoder/clone.f" --filter sync-outputs
fi
for command in $(osdsim --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p'); do
    [[ $tried == *" $command "* ]] || { echo "FAIL: osdsim $command was not tried" && exit 1; }
done
try ls .cache/osdsim/*/verilator-*
try ls "$prefix"/share/man/man1/osdsim.1*

# shellcheck disable=SC2016
sed -n '/^```c$/,/^```$/{/^```/!p}' "$prefix/share/doc/osdsim/docs/firmware.md" >red.c
build red osdsim
try test -s red.png
cat >golden.c <<'END'
#include <osdsim_golden.h>
int main(void) { return !osdsim_wt8045_outputs(0); }
END
build golden osdsim_golden
echo "PASS: every command and both libraries in $prefix, as $(id -un)"
