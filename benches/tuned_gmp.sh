#!/usr/bin/env bash
# Builds GMP 6.3 for this processor, in the folder $1. A distribution's build has generic loops, and
# takes up to 1.6 times as long. The source is the copy in the gmp-mpfr-sys crate; it needs m4.
set -euo pipefail
mkdir -p "$1/fetch/src" "$1/build"
cd "$1"
prefix=$PWD

touch fetch/src/lib.rs
cat >fetch/Cargo.toml <<END
[package]
name = "fetch"
edition = "2024"
[dependencies]
gmp-mpfr-sys = "=1.6.8"
[workspace]
END
cargo vendor --quiet --manifest-path fetch/Cargo.toml fetch/vendor >/dev/null

source=$prefix/fetch/vendor/gmp-mpfr-sys/gmp-6.3.0-c
cd build
machine=$(sh "$source/config.guess")
# To a processor newer than itself GMP gives its generic loops, so name the nearest that it knows.
if [[ $machine = x86_64-* ]] && grep -qsw adx /proc/cpuinfo; then
    if grep -q AuthenticAMD /proc/cpuinfo; then nearest=zen3; else nearest=skylake; fi
    machine=$nearest-${machine#*-}
fi
sh "$source/configure" --quiet --build="$machine" --prefix="$prefix" --disable-static \
    CFLAGS="-std=gnu17 -O2 -fomit-frame-pointer -march=native"
make -j"$(nproc)" install >make.log 2>&1 || { tail make.log >&2; exit 1; }
