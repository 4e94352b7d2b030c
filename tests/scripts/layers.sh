#!/bin/sh
# Checks that each folder of lib/ includes only from itself and from the rows before its own.
set -eu
cd "$1"

below=''
faults=0
for row in base field poly 'algebraic matrix formula' 'syntax groebner resultant' ideal cells \
    'project real' driver api; do
    for folder in $row; do
        [ -d "$folder" ] || continue
        allowed=$(echo "$folder$below" | tr ' ' '|')
        if grep -rn '^#include ".*/' "$folder" | grep -Ev "#include \"($allowed)/"; then
            faults=1
        fi
    done
    below="$below $row"
done

for folder in */; do
    case "$below " in
    *" ${folder%/} "*) ;;
    *) echo "$folder is in no layer" && faults=1 ;;
    esac
done
exit $faults
