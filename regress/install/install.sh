#!/bin/sh
# Copies the product into DESTDIR and PREFIX, or removes it. It runs in the project's root.
# Usage: install.sh install BUILD VERSION LIBRARIES | install.sh uninstall
set -eu
umask 022

case $PREFIX in
/*) root=${DESTDIR:-}$PREFIX ;;
*) echo "PREFIX must be an absolute path, not '$PREFIX'" >&2 && exit 2 ;;
esac

remove() {
    for file in bin/osdsim include/osdsim.h include/osdsim_golden.h lib/libosdsim.a \
        lib/libosdsim_golden.a lib/pkgconfig/osdsim.pc lib/pkgconfig/osdsim_golden.pc \
        share/man/man1/osdsim.1; do
        rm -f "$root/$file"
    done
    rm -rf "$root/lib/osdsim" "$root/share/osdsim" "$root/share/doc/osdsim"
}

# put FOLDER FILE...
put() {
    folder=$root/$1
    shift
    mkdir -p "$folder"
    install -m 644 "$@" "$folder"
}

# put_trees FOLDER PATH...: each keeps its path, and anyone may read it.
put_trees() {
    folder=$root/$1
    shift
    mkdir -p "$folder"
    cp -R --parents "$@" "$folder"
    chmod -R a+rX "$folder"
}

# describe NAME DESCRIPTION LIBRARIES
describe() {
    mkdir -p "$root/lib/pkgconfig"
    cat >"$root/lib/pkgconfig/$1.pc" <<END
prefix=$(printf '%s' "$PREFIX" | sed 's|[^[:alnum:]/._+-]|\\&|g')

Name: $1
Description: $2
Version: $version
Cflags: -I\${prefix}/include
Libs: -L\${prefix}/lib -l$1 $3
END
}

if [ "$1" = uninstall ]; then
    remove
    exit 0
fi
build=$2 version=$3 libraries=$4

# A scenario that an earlier version left behind would still be played.
remove
install -D -m 755 "$build/installed_osdsim" "$root/bin/osdsim"
install -D -m 644 "$build/installed_libosdsim.a" "$root/lib/libosdsim.a"
put lib "$build/libosdsim_golden.a"
put include csim/firmware/osdsim.h golden/osdsim_golden.h
describe osdsim "Runs monitor firmware against simulated Weltrend chips" "$libraries"
describe osdsim_golden "Golden models of Weltrend's WT6802-WT6805 and WT8045" ""
if [ -f "$build/osdsim_icarus.vpi" ]; then
    put lib/osdsim "$build"/osdsim_*.vpi
else
    echo "There is no vpi_user.h here, so this osdsim will not run Icarus or GHDL." >&2
fi

put share/osdsim "$build/font.hex"
put_trees share/osdsim rtl regress/suites regress/plan regress/demos regress/clones/*/ \
    regress/firmware regress/scripts/slurm-array.sh
put share/man/man1 "$build/osdsim.1"
put_trees share/doc/osdsim docs ./*.md

# For the links in the pages.
mkdir -p "$root/share/doc/osdsim/csim/firmware"
ln -s ../../osdsim/regress ../../osdsim/rtl "$root/share/doc/osdsim"
ln -s ../../../../../include/osdsim.h "$root/share/doc/osdsim/csim/firmware"
echo "Installed osdsim $version in $root"
