#!/bin/bash
# Makes a fuzz target's seeds from the project's own files, and puts the files that they name in
# the current folder.
# Usage: seeds.sh OSDSIM TARGET FOLDER
set -euo pipefail

regress=$(realpath "$(dirname "$0")/..")
osdsim=$1
seeds=$3

# A picture small enough to be changed quickly.
small_scenario() {
    cat >small.osd <<'END'
chip wt6805
modeline 8 200 208 224 256 100 102 104 110 +hsync +vsync
i2c-rate max
i2c 7A 8F 14 84
i2c 7A 82 44 48 49
frame small
END
}

scenario() {
    cp -r "$regress"/suites/osd/inc "$regress"/suites/wt8045/common .
    cp "$regress"/suites/{osd,wt8045}/*.osd "$regress"/demos/*.osd "$seeds"
    small_scenario
    "$osdsim" render small.osd --out .
    "$osdsim" export small.osd >small.vcd
    printf '@12 FFF 801\n' >font.hex
    { cat small.osd && echo 'expect frame small.png'; } >"$seeds/expect-frame"
    printf 'chip wt6803\nfont font.hex\nrepeat 2\nframe a 2\nend\n' >"$seeds/font"
    printf 'chip wt8045\nsync-capture small.vcd h=HS v=VS\nwait 1ms\n' >"$seeds/capture"
}

font() {
    for format in hex mcm png txt; do
        "$osdsim" font builtin "whole.$format"
        head -c 1500 "whole.$format" >"$seeds/start.$format"
    done
    cp whole.png "$seeds"
    head -n 129 whole.mcm >"$seeds/short.mcm"
    for art in "$regress"/../csim/font/art/*.txt; do
        head -n 45 "$art" >"$seeds/${art##*/}"
    done
    # shellcheck disable=SC2016
    printf '// two glyphs\r\n@12 0xFFF, $801 /* and */ 801h\r\n' >"$seeds/typed.hex"
}

frame() {
    printf 'chip wt6805\nmodeline 8 40 48 56 64 12 14 16 20 +hsync +vsync\n' >tiny.osd
    printf 'frame blank\ni2c 7A 8F 14 84\nframe red\nframe two 2\n' >>tiny.osd
    for format in png pgm hex gif; do
        "$osdsim" render tiny.osd --out "$seeds/plain" --format $format
        "$osdsim" render tiny.osd --out "$seeds/styled" --format $format --crop --scale 2
    done
    local header='osdsim frame 2x2 v1 scale 2 at 1,1 in 8x4 of 00'
    printf '// %s\n0c 0c\n0c 0c\n' "$header" >"$seeds/least.hex"
    printf 'P5\n# %s\n2 2\n255\n\f\f\f\f' "$header" >"$seeds/least.pgm"
    "$osdsim" render tiny.osd --out "$seeds/bars" --background bars
}

capture() {
    printf 'chip wt6805\nmodeline 2 200 208 224 256 20 22 24 30 +hsync +vsync\n' >short.osd
    printf 'i2c 7A 8F 14 84\ni2c 7A 82 44 48\n' >>short.osd
    "$osdsim" export short.osd >bus.vcd
    printf 'chip wt8045\nvideo 640x480@60\nwait 2ms\n' >syncs.osd
    "$osdsim" export syncs.osd >syncs.vcd
    local read=(sigrok-cli -i bus.vcd -I vcd:downsample=2000)
    "${read[@]}" -o bus.sr
    "${read[@]}" -C SCL,SDA -O csv >plain.csv
    "${read[@]}" -O csv:time=true:dedup=true:label=channel >timed.csv
    "${read[@]}" -P i2c:scl=SCL:sda=SDA -A i2c=addr-data --protocol-decoder-samplenum >decoded.txt
    "${read[@]}" -P i2c:scl=SCL:sda=SDA >bits.txt
    {
        printf '[global]\n[device 1]\ncapturefile=logic-1\ntotal probes=4\nsamplerate=500 kHz\n'
        printf 'probe1=HS\nprobe2=VS\nprobe3=SCL\nprobe4=SDA\nunitsize=1\n\0'
        "${read[@]}" -O binary | tail -n +2
    } >session.txt
    printf 'Time [s];SCL;SDA\n0,0;1;1\n0,00001;1;0\n0,00002;0;0\n' >raw.csv
    cat >table.csv <<'END'
name,type,start_time,duration,ack,address,read,data
"I2C","start",0.001,0.000001,,,,
"I2C","address",0.00101,0.00008,true,0x3D,false,
"I2C","data",0.0011,0.00008,true,,,0x8F
"I2C","stop",0.0012,0.000001,,,,
END
    cat >packets.csv <<'END'
Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK
0.001,0,0x7A,0x8F,Write,ACK
0.0011,0,0x7A,0x14,Write,ACK
0.003,1,0x7B,0x00,Read,NAK
END
    # The target picks the chip and the options by the input's size.
    for file in *.vcd *.sr *.csv *.txt; do
        for padding in '' '\n' '\n\n' '\n\n\n'; do
            { cat "$file" && printf '%b' "$padding"; } >"$seeds/${#padding}-$file"
        done
    done
}

plan() {
    for file in "$regress"/plan/*.plan; do
        head -n 24 "$file" >"$seeds/${file##*/}"
    done
}

options() {
    for file in "$regress"/clones/*/clone.f; do
        cp "$file" "$seeds/$(basename "${file%/*}").f"
    done
    echo '--param "NAME=a b" -DFAST=1 -I. --clock-ratio 4' >inner.f
    cat >"$seeds/every.f" <<'END'
-f inner.f --sim=icarus --latency 3,1 // a comment
--tie mode=8'h7A --pin 'R,G=rgb[2:1]' --pin B_OE=none --param DEPTH=-3 \
--font font.hex clone.sv --pin CLK=dotclk
END
}

results() {
    "$osdsim" regress --sim icarus --chip wt6805 --filter smoke-pins --shard 1/1 --out out
    cp out/*.json "$seeds"
    printf 'chip wt8045\nwait 1ms\nexpect PM1=0\nexpect PM1=1\n' >fails.osd
    "$osdsim" regress fails.osd --sim icarus --out failed || cp failed/*.json "$seeds"
    printf 'osdsim-accepted 1\n# why\nwt6804 position.h-origin # later\n' >"$seeds/accepted"
}

ports() {
    local clone=$regress/clones/crt_osd
    cp "$regress"/clones/sync_decoder/*.vhd "$seeds"
    cat >top.sv <<'END'
module top #(parameter FONT = "") (input clk, rst_n, hs, vs, scl, inout sda, input [0:3] mode,
                                   output logic [1:0][2:0] rgb, output fbkg);
endmodule
END
    iverilog -g2012 -o "$seeds/top.vvp" top.sv
    iverilog -o clone.vvp "$clone"/*.v
    grep -E '^S_0x|\.port_info|\.param' clone.vvp >"$seeds/clone.vvp"
    sed -i 's/input \[0:3\] mode/input struct packed { logic a; logic [2:0] b; } mode/' top.sv
    verilator --xml-only -Wno-lint --xml-output "$seeds/top.xml" top.sv || true # it may be too new
    cp "$regress"/fuzz/verilator_top.json "$seeds"
}

"$2"
