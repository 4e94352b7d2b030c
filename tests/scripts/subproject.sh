#!/bin/sh
# Builds the example that has quelim as a Meson subproject.
set -eu
source=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cp "$source/docs/examples/subproject/meson.build" "$source/docs/examples/quadratic.c" "$scratch"
mkdir -p "$scratch/subprojects/quelim"
for part in meson.build meson_options.txt include lib pkgconfig tools docs; do
    cp -R "$source/$part" "$scratch/subprojects/quelim"
done
meson setup --force-fallback-for=quelim --buildtype=plain "$scratch/build" "$scratch" >/dev/null
ninja -C "$scratch/build" quadratic >/dev/null
[ "$("$scratch/build/quadratic")" = 'a != 0 or b != 0 or c = 0' ]
