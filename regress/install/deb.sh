#!/bin/sh
# Makes the Debian package from an installation in BUILD/package/debian/osdsim.
# Usage: deb.sh BUILD VERSION
set -eu
umask 022
version=$2
cd "$1/package"
tree=debian/osdsim

strip --strip-unneeded $tree/usr/bin/osdsim $tree/usr/lib/osdsim/*.vpi
strip --strip-debug $tree/usr/lib/*.a
gzip -9n $tree/usr/share/man/man1/osdsim.1

# osdsim runs g++ and the simulators. Firmware links the libraries that libosdsim.a uses.
mkdir $tree/DEBIAN
printf 'Source: osdsim\n\nPackage: osdsim\nArchitecture: any\n' >debian/control
shared=$(dpkg-shlibdeps -O $tree/usr/bin/osdsim)
architecture=$(dpkg --print-architecture)
cat >$tree/DEBIAN/control <<END
Package: osdsim
Version: $version
Architecture: $architecture
Maintainer: ${DEB_MAINTAINER:-osdsim <osdsim@localhost>}
Installed-Size: $(du -sk $tree/usr | cut -f1)
Depends: ${shared#*=}, g++, verilator (>= 5.006), iverilog (>= 11), pkgconf | pkg-config,
 libpng-dev, libgif-dev, libzip-dev, libjansson-dev, libxxhash-dev, zlib1g-dev
Suggests: ghdl, gtkwave
Section: electronics
Priority: optional
Description: co-simulation of Weltrend's WT6802-WT6805 and WT8045
 Compares Verilog or VHDL clones of these monitor chips with a golden model in
 C, cycle by cycle, on Verilator, Icarus Verilog or GHDL. It also draws what an
 I2C capture put on the screen, and runs monitor firmware against the model.
END
(cd $tree && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build $tree "../osdsim_${version}_$architecture.deb" >/dev/null
echo "Made $1/osdsim_${version}_$architecture.deb"
