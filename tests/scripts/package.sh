#!/bin/sh
# Tests the Python package's sources with a library that is already built.
set -eu
library=$1 source=$2
# shellcheck source=tests/scripts/python.sh
. "$source/tests/scripts/python.sh"
[ -n "$python" ] || exit 77
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cp -R "$source/tools/python/quelim" "$scratch"
cp "$library" "$scratch/quelim/libquelim.so.0"
PYTHONPATH=$scratch "$python" -B -m unittest discover -s "$source/tests/python"
