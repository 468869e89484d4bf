#!/bin/sh
# Runs cocotb_bench.py on ../top.vvp with Icarus. Usage: cocotb.sh VENV
set -eu
config=$1/bin/cocotb-config
VIRTUAL_ENV=$1 LIBPYTHON_LOC=$("$config" --libpython) PYTHONPATH=$(dirname "$0") \
    PYTHONDONTWRITEBYTECODE=1 MODULE=cocotb_bench TOPLEVEL=bench_top TOPLEVEL_LANG=verilog \
    exec vvp -M "$("$config" --lib-dir)" -m "$("$config" --lib-name vpi icarus)" ../top.vvp
