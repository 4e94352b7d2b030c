#!/bin/sh
# Runs each "$ quelim" of the manual's console blocks, and compares what follows it.
set -eu
quelim=$1 source=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/bin"
ln -s "$(realpath "$quelim")" "$scratch/bin/quelim"

awk -v folder="$scratch" '
    /^```/ { inside = $0 == "```console"; shown = 0; next }
    !inside { next }
    goes_on { print > script; goes_on = /\\$/; next }
    /^\$ / {
        sub(/^\$ tools\/run/, "$ quelim")
        shown = $0 !~ /^\$ tools\//
        if (!shown) next
        script = sprintf("%s/%03d.sh", folder, ++count)
        print substr($0, 3) > script
        printf "" > (script ".out")
        goes_on = /\\$/
        next
    }
    shown { print > (script ".out") }
' "$source/README.md" "$source"/docs/*.md

cd "$scratch"
faults=0
for script in [0-9]*.sh; do
    if ! PATH=$scratch/bin:$PATH sh "$script" 2>&1 </dev/null | diff "$script.out" -; then
        cat "$script"
        faults=1
    fi
done
exit $faults
