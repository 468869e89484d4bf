#!/bin/sh
# Installs the Debian packages that the named groups need and the machine lacks.
# Usage: setup.sh GROUP...
set -eu

packages_of() {
    case $1 in
    build) echo gcc libc6-dev make libpng-dev libgif-dev libzip-dev libjansson-dev libxxhash-dev ;;
    simulate) echo g++ verilator iverilog ;;
    test) echo libcunit1-dev ghdl sigrok-cli gtkwave ;;
    lint) echo clang-format clang-tidy shellcheck ;;
    fpga) echo yosys nextpnr-ice40 fpga-icestorm ;;
    bench) echo python3-venv libpython3-dev ;;
    fuzz) echo clang libclang-rt-14-dev zlib1g-dev ;;
    package) echo git dpkg-dev pkgconf ;;
    slurm) echo slurmctld slurmd slurm-client munge ;;
    *) echo "setup.sh: no group of packages is called '$1'" >&2 && return 2 ;;
    esac
}

wanted=
for group; do
    wanted="$wanted $(packages_of "$group")"
done

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This system has no apt. Make sure that it has its equivalents of:$wanted"
    exit 0
fi

set --
for package in $wanted; do
    dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
        set -- "$@" "$package"
done
[ $# -gt 0 ] || exit 0

if [ "$(id -u)" -eq 0 ]; then
    as_root='env'
    echo "Installing with apt: $*"
elif command -v sudo >/dev/null; then
    as_root='sudo'
    echo "Installing with apt, through sudo: $*"
else
    echo "Packages are missing and there is no sudo. As root, run: apt-get install $*" >&2
    exit 3
fi
$as_root apt-get -qq update
$as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq -y -o DPkg::Lock::Timeout=300 --no-install-recommends install "$@"
