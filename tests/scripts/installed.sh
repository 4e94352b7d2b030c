#!/bin/sh
# Installs a build into a scratch folder, and uses it from there as a stranger would.
set -eu
source=$1 build=$2 prefix=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

meson install -C "$build" --no-rebuild --quiet --destdir "$scratch"
pc=$(find "$scratch" -name quelim.pc)
sed -i.staged "s|^prefix=.*|prefix=$scratch$prefix|" "$pc"
PKG_CONFIG_PATH=$(dirname "$pc")${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
export PKG_CONFIG_PATH
libdir=$(pkg-config --variable=libdir quelim)
[ "$prefix" != /usr ] || export LD_LIBRARY_PATH="$libdir"

checker=''
if command -v valgrind >/dev/null; then
    checker='valgrind -q --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=definite,indirect'
fi

# Each example states its own output, on the lines of its first comment that start with " * > ".
# check SOURCE PROGRAM
check() {
    $checker "$2" >"$scratch/output"
    sed -n 's/^ \* > //p' "$1" | diff - "$scratch/output"
}

examples=$source/docs/examples
shared=$(pkg-config --cflags --libs quelim)
static=$(pkg-config --cflags --static --libs quelim | sed 's/-lquelim/-l:libquelim.a/')
for flags in "$static" "$shared"; do
    # shellcheck disable=SC2086
    cc -std=c99 -pedantic -Wall -Wextra -Werror "$examples/quadratic.c" $flags -o "$scratch/example"
    check "$examples/quadratic.c" "$scratch/example"
done

# shellcheck disable=SC2046,SC2086
cc "$examples/flint_values.c" $shared $(pkg-config --cflags --libs flint 2>/dev/null || echo -lflint) -lgmp -o "$scratch/example"
check "$examples/flint_values.c" "$scratch/example"

if command -v cmake >/dev/null && command -v c++ >/dev/null; then
    cmake -S "$examples/cmake" -B "$scratch/cmake" -DCMAKE_CXX_FLAGS='-pedantic -Wall -Werror' >/dev/null
    cmake --build "$scratch/cmake" >/dev/null
    check "$examples/cmake/positive.cpp" "$scratch/cmake/positive"
fi

# Exactly the calls of the header are exported, and the archive keeps to the prefix.
grep -o 'qe_[a-z0-9_]*(' "$source/include/quelim.h" | tr -d '(' | sort -u >"$scratch/declared"
nm -D --defined-only "$libdir/libquelim.so.0" | awk '$2 != "A" { sub(/@.*/, "", $3); print $3 }' | sort | diff "$scratch/declared" -
if nm -g --defined-only "$libdir/libquelim.a" | awk 'NF == 3 { print $3 }' | grep -v '^qe_'; then
    exit 1
fi

[ "$("$scratch$prefix/bin/quelim" --version)" = "quelim $(pkg-config --modversion quelim)" ]
[ -s "$scratch$prefix/share/man/man1/quelim.1" ]
