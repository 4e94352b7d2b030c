#!/bin/sh
# Installs a build into a scratch folder, and uses it from there as a stranger would.
set -eu
source=$1 build=$2 prefix=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

meson install -C "$build" --no-rebuild --quiet --destdir "$scratch"
pc=$(find "$scratch" -name quelim.pc)
sed -i.staged "s|^prefix=.*|prefix=$scratch$prefix|" "$pc"
PKG_CONFIG_PATH=$(dirname "$pc")
export PKG_CONFIG_PATH
libdir=$(pkg-config --variable=libdir quelim)
[ "$prefix" != /usr ] || export LD_LIBRARY_PATH="$libdir"

checker=''
if command -v valgrind >/dev/null; then
    checker='valgrind -q --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=definite,indirect'
fi

# Each example states its own output, on the lines of its first comment that start with " * > ".
for example in "$source"/docs/examples/*.c; do
    # shellcheck disable=SC2046
    cc -std=c99 -pedantic -Wall -Wextra -Werror "$example" $(pkg-config --cflags --libs quelim) -o "$scratch/example"
    $checker "$scratch/example" >"$scratch/output"
    sed -n 's/^ \* > //p' "$example" | diff - "$scratch/output"
done

# Exactly the calls of the header are exported, and the archive keeps to the prefix.
grep -o 'qe_[a-z0-9_]*(' "$source/include/quelim.h" | tr -d '(' | sort -u >"$scratch/declared"
nm -D --defined-only "$libdir/libquelim.so.0" | awk '$2 != "A" { sub(/@.*/, "", $3); print $3 }' | sort | diff "$scratch/declared" -
if nm -g --defined-only "$libdir/libquelim.a" | awk 'NF == 3 { print $3 }' | grep -v '^qe_'; then
    exit 1
fi

if command -v c++ >/dev/null; then
    # shellcheck disable=SC2046
    echo '#include <quelim.h>' | c++ -x c++ -pedantic -Wall -Werror -fsyntax-only $(pkg-config --cflags quelim) -
fi
[ "$("$scratch$prefix/bin/quelim" --version)" = "quelim $(pkg-config --modversion quelim)" ]
