#!/bin/bash
# Clones HEAD into a path with a space, and makes the given targets there. Then it installs and
# packages the clone, deletes it, and tries what is left. Nothing outside a temporary folder changes.
# Usage: test-install.sh TARGET...
set -euo pipefail

project=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
clone="$work/a path/osdsim"
prefix="$work/a prefix"
unset MAKEFLAGS MFLAGS PREFIX DESTDIR BUILD OSDSIM_HOME

git clone -q "file://$project" "$clone"
cd "$clone"
make -s
for target; do
    make "$target"
done
make -s install PREFIX="$prefix"
make -s deb dist
[ -z "$(git status --porcelain)" ] || { git status --short && echo "FAIL: untracked files" && exit 1; }
mv build/*.deb "$work/osdsim.deb"
tar -xzf build/*.tar.gz -C "$work"
cd "$work"
rm -rf "$clone"

"$project/regress/install/try-installed.sh" "$prefix"

# Unpacked, the package is not in /usr, where its library would look for the RTL.
apt-get --simulate install ./osdsim.deb >/dev/null
dpkg-deb --extract osdsim.deb unpacked
OSDSIM_HOME=$work/unpacked/usr PKG_CONFIG_SYSROOT_DIR=$work/unpacked \
    "$project/regress/install/try-installed.sh" "$work/unpacked/usr"

# From the source archive, which therefore has a Makefile that works.
make -s -C osdsim-*/ uninstall PREFIX="$prefix"
left=$(find "$prefix" ! -type d -o -name '*osdsim*')
[ -z "$left" ] || { echo "FAIL: uninstall left $left" && exit 1; }
echo "PASS: install, uninstall, deb and dist"
