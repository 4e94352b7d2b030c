#!/bin/sh
# Checks that each folder of lib/ includes only from itself and from the rows before its own.
set -eu
cd "$1"

below=''
faults=0
for row in base runtime field poly 'modular algebraic formula sat' 'matrix syntax linear' \
    'groebner resultant' ideal simplify 'closed real' driver api; do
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
# The algebra works over whichever field its values have, and never over the caller's by default.
if grep -rn 'job->field' field poly modular formula matrix groebner resultant ideal closed; then
    faults=1
fi
exit $faults
